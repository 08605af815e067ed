// Brings a row that is added to a parent code to the normal form of row_problem.hpp, by adding
// words of the parent, scaling, and permuting equal columns. Here the row is followed by its
// entries in the added columns (the "new entries"), and then by zeros up to a multiple of 16
// entries. In normal form the new entries ascend, and each has the least discrete logarithm among
// its multiples by the scalars that isometries may use.
#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "base/integers.hpp"
#include "code/isometry.hpp"
#include "field/padded_matrix.hpp"
#include "search/rows/row_problem.hpp"

namespace codeclass {

class RowNormaliser {
 public:
  RowNormaliser(const Parent& parent, IsometryGroup group)
      : parent_(parent),
        coset_leaders_(parent.field().order()),
        has_all_scalars_(group.scalar_step(parent.field()) == 1) {
    const Field& field = parent.field();
    for (int a = 1; a < field.order(); ++a) {
      coset_leaders_[a] = field.exp(field.log(a) % group.scalar_step(field));
    }
  }

  // Prepares for normalising the rows that `problem` allows to be added, with some columns, to the
  // parent code. Only the number of added columns matters here, and not the entries that the
  // problem prescribes in them.
  void start(const RowProblem& problem) {
    new_columns_ = problem.new_columns();
    row_.reset(parent_.field(), 1, 16 * divide_up(parent_.length() + new_columns_, 16));
    scaled_columns_ = problem.scalars > 1 ? parent_.simple_columns() : std::span<const int>();
    has_tables_ = false;
  }

  // The caller writes here a row that is to be added to the code, and translate() and normalise()
  // change it in place.
  std::span<Element> row() { return row_.row(0); }

  // Adds to row() the word of the parent code that is `constant` times row number `basis_point` of
  // its systematic generator matrix.
  void translate(int basis_point, Element constant) {
    if (!has_tables_) tabulate();
    row_.assign_sum(0, 0, multiples_, basis_point * parent_.field().order() + constant);
  }

  // Returns whether the normal form of added rows (row_problem.hpp) picks one among the scalar
  // multiples of this row. It does so by the row's first non-zero entry in scaled_columns_, so if
  // there is none, it does not distinguish the row from its multiples.
  bool is_scaled(const Element* row) const { return leader(row) != 0; }

  void normalise() {
    if (!has_tables_) tabulate();
    const Field& field = parent_.field();
    const std::span<Element> entries = row().first(parent_.length());
    // Find the multiple of each row of the parent's generator matrix that must be added to the new
    // row to bring it to the normal form of row_problem.hpp. The first k points are the unit
    // vectors, and only row i is non-zero at the i-th, so each factor depends on one point alone.
    std::array<Element, max_basis_points> constants;
    for (int point = 0; point < parent_.dimension(); ++point) {
      const std::span<Element> at_point = parent_.at(point, entries);
      if (at_point.size() > 1) sort_entries(at_point);
      constants[point] =
          at_point.size() > 1 ? least_translation(field, at_point) : field.negate(at_point[0]);
    }
    for (int point = 0; point < parent_.dimension(); ++point) translate(point, constants[point]);
    if (const Element first = leader(entries.data()); first != coset_leaders_[first]) {
      scale(field, entries, field.divide(coset_leaders_[first], first));
    }
    for (const int point : multiple_points_) sort_entries(parent_.at(point, entries));

    const std::span<Element> new_entries = row().subspan(entries.size(), new_columns_);
    for (Element& entry : new_entries) entry = coset_leaders_[entry];
    if (!has_all_scalars_) sort_entries(new_entries);
  }

 private:
  // Sorts the entries that a row has in the equal columns of one point. Most points have few
  // columns, and for them a bubble sort without branches beats std::sort.
  static void sort_entries(std::span<Element> entries) {
    if (entries.size() > 6) return std::sort(entries.begin(), entries.end());
    for (std::size_t end = entries.size(); end > 1; --end) {
      Element largest = entries[0];
      for (std::size_t i = 1; i < end; ++i) {
        const Element next = entries[i];
        entries[i - 1] = std::min(largest, next);
        largest = std::max(largest, next);
      }
      entries[end - 1] = largest;
    }
  }

  Element leader(const Element* row) const {
    for (const int column : scaled_columns_) {
      if (row[column] != 0) return row[column];
    }
    return 0;
  }

  void tabulate() {
    const Field& field = parent_.field();
    const int q = field.order();
    multiples_.reset(field, parent_.dimension() * q, row_.columns());
    multiple_points_.clear();
    for (int point = 0; point < parent_.point_count(); ++point) {
      if (parent_.multiplicity(point) > 1) multiple_points_.push_back(point);
      for (int i = 0; i < parent_.dimension(); ++i) {
        for (int factor = 1; factor < q; ++factor) {
          std::fill_n(&multiples_(i * q + factor, parent_.start(point)),
                      parent_.multiplicity(point),
                      field.multiply(factor, parent_.code().points(i, point)));
        }
      }
    }
    has_tables_ = true;
  }

  const Parent& parent_;
  // coset_leaders_[a] is the element of least logarithm among the multiples of a by the scalars
  // that isometries may use.
  std::vector<Element> coset_leaders_;
  bool has_all_scalars_;

  int new_columns_ = 0;
  PaddedMatrix row_;
  // The first non-zero entry of an added row in these columns of the parent code decides which of
  // its scalar multiples is in normal form. They are the columns that are neither repeated nor unit
  // vectors, or none if the normal form does not scale rows.
  std::span<const int> scaled_columns_;
  bool has_tables_ = false;
  // Row i q + c of this matrix is c times row i of the parent's generator matrix, for each field
  // element c.
  PaddedMatrix multiples_;
  // These are the parent code's points of multiplicity above 1. The normal form of an added row
  // sorts its entries in the equal columns of each.
  std::vector<int> multiple_points_;
};

}  // namespace codeclass
