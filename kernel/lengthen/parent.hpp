#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "code/linear_code.hpp"
#include "field/counters.hpp"

namespace codeclass {

// A code without zero columns, as distinct columns with multiplicities. The columns are called
// points, though two may be proportional when the group lacks the scalar that makes them equal.
struct PointMultiset {
  Matrix points;  // one a column; the rows are independent
  std::vector<int> multiplicities;

  // Each point repeated, in order.
  Matrix expanded() const;
};

// A code laid out for adding a row to it. Its first k points are the unit vectors, and the others
// ascend by multiplicity. Word u is the combination of its rows whose coefficients are the base-q
// digits of u, the lowest first.
class Parent {
 public:
  explicit Parent(const Field& field) : field_(&field) {}

  // Reorders the points and changes the basis. It takes q^k bytes a point.
  void assign(const PointMultiset& code);

  const Field& field() const { return *field_; }
  const PointMultiset& code() const { return code_; }
  int dimension() const { return code_.points.rows(); }
  int point_count() const { return code_.points.columns(); }
  int length() const { return starts_.back(); }
  int multiplicity(int point) const { return code_.multiplicities[point]; }
  // The columns of a point are start(point) .. start(point + 1) - 1.
  int start(int point) const { return starts_[point]; }

  // The part of a row that lies at one point.
  template <class Entry>
  std::span<Entry> at(int point, std::span<Entry> row) const {
    return row.subspan(start(point), multiplicity(point));
  }

  int word_count() const { return word_count_; }
  // The word count rounded up to whole vectors. The spare lanes repeat the zero word.
  int lanes() const { return lanes_; }
  // The entry of each word at a point.
  const Element* entries(int point) const {
    return reinterpret_cast<const Element*>(entries_.data()) + std::size_t(point) * lanes_;
  }

 private:
  void choose_basis(const PointMultiset& code);
  void tabulate_entries();

  const Field* field_;
  PointMultiset code_;
  PointMultiset reduced_;  // a workspace
  std::vector<int> starts_;
  int word_count_ = 1;
  int lanes_ = 0;
  std::vector<Line> entries_;
};

}  // namespace codeclass
