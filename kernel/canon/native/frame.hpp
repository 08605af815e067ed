// Once the order of the coordinates of a code is fixed, this file picks one generator matrix, the
// normal form, among all that differ by row operations and by scaling the columns. The coordinates
// are called points here.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "canon/native/point_structure.hpp"
#include "code/isometry.hpp"
#include "field/padded_matrix.hpp"

namespace codeclass {

// A Frame does the linear algebra in the search for the canonical form of a code. As in
// [Feulner09], that search branches only on the order of the coordinates, and not on their scalars.
// For a given order, row operations make the first independent columns of the generator matrix the
// unit vectors. Rows and columns can then still be scaled, and each of these scalars is determined
// by normalising the first entry that it changes.
class Frame {
 public:
  // Starts work on the code that `basis` spans, which must not be a direct sum of shorter codes.
  // Later calls change `basis` by row operations.
  void assign(PaddedMatrix& basis, IsometryGroup group);

  // Goes through the columns of the generator matrix that `points` lists. By row operations, it
  // makes each one that is independent of those before it the next unit vector.
  void fix(std::span<const int> points);

  // Sets `form` to the generator matrix with its columns in the order `points`, with x ->
  // x^(p^frobenius) applied to its entries, and with its rows and columns scaled in a standard way.
  // fix(points) must have been called, and `points` must list all columns.
  void normal_form(std::span<const int> points, int frobenius, NormalForm& form);

  // Sets hashes[j] to a hash of the coefficients that express column j of the generator matrix in
  // the columns listed in `points`. The hash is unchanged if columns are scaled as the equivalence
  // allows. All columns outside the span of the listed ones get one common value. fix(points) must
  // have been called.
  void hash_coordinates(std::span<const int> points, std::span<std::uint32_t> hashes);

 private:
  Element entry(int row, int point) const { return (*basis_)(row, point); }
  bool is_in_span(int point) const { return basis_->find_pivot(rank_, point) == basis_->rows(); }
  void join_trees(int top, int row, Element factor);
  void scale_rows(std::span<const int> points, int frobenius, int scalar_step);
  void scale_rows_by_sums();
  void hash_column(int point, std::uint32_t* hashes);

  PaddedMatrix* basis_ = nullptr;
  const Field* field_ = nullptr;
  int scalar_step_ = 1;
  int conjugates_ = 1;
  // This is the rank of the columns of the generator matrix that were last given to fix().
  int rank_ = 0;
  // unit_point_[i] is the index of a column of the generator matrix that is the i-th unit vector,
  // or -1 if none is known.
  std::vector<int> unit_point_;
  std::vector<Element> row_scalars_;
  // To normalise the generator matrix, row i is multiplied by row_scalars_[i]. This records which
  // ratios of these scalars have been chosen so far. A column that is non-zero in rows i and j can
  // be used to fix the ratio of their scalars. The pairs {i, j} used in this way are the edges of a
  // forest on the rows, and trees_[i] names the tree that contains row i.
  std::vector<int> trees_;
  std::vector<Element> tree_factors_;
  // If the equivalence allows e field automorphisms, entry j e + f is the hash of column j of the
  // generator matrix under the automorphism x -> x^(p^f).
  std::vector<std::uint32_t> column_hashes_;
};

}  // namespace codeclass
