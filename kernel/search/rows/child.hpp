// The code that results from adding a new row and new columns to a parent (row_problem.hpp).
#pragma once

#include <span>
#include <vector>

#include "problem/problem.hpp"
#include "search/rows/row_problem.hpp"
#include "search/rows/zero_counter.hpp"

namespace codeclass {

// A point (P | a) of a child, other than its new point. It consists of the `count` columns at the
// parent's point P = `point` in which the new row has the entry a = `value`.
struct ChildPoint {
  int point;
  Element value;
  int count;
  // This is the sum of `count` over all points that are proportional to this one, itself included.
  int multiplicity;
};

// Most children are rejected at once, so whatever follows from the row is computed only on demand.
class Child {
 public:
  void set_parent(const Parent& parent) {
    parent_ = &parent;
    counter_.assign(parent.field(), parent.words(), parent.code().multiplicities);
    room_for(points_, parent.length());
    if (parent.has_proportional_points())
      merged_counts_.assign(parent.point_count() * parent.field().order(), 0);
    has_parent_zeros_ = false;
  }

  // `row` and `zeros` are as in RowSink::take. All arguments must stay valid while the child is in
  // use.
  void assign(std::span<const Element> row, std::span<const Element> new_entries,
              const Line* zeros) {
    row_ = row;
    new_entries_ = new_entries;
    zeros_ = zeros;
    has_points_ = false;
  }

  const Parent& parent() const { return *parent_; }
  Cell cell() const { return {parent_->length() + new_columns(), parent_->dimension() + 1}; }
  std::span<const Element> row() const { return row_; }
  std::span<const Element> new_entries() const { return new_entries_; }
  int new_columns() const { return static_cast<int>(new_entries_.size()); }

  // Returns all points but the new one, ordered by the parent's point and then by value.
  std::span<const ChildPoint> points() {
    if (!has_points_) find_points();
    return {points_.data(), point_count_};
  }
  int index_of(const ChildPoint& wanted) {
    int index = wanted.point;
    while (points()[index].point != wanted.point || points()[index].value != wanted.value) ++index;
    return index;
  }

  // Returns the whole child. Its points are those of points(), followed by one for each run of
  // equal new columns.
  const PointMultiset& code() {
    const int k = parent_->dimension();
    code_.multiplicities.clear();
    for (const ChildPoint& p : points()) code_.multiplicities.push_back(p.count);
    for_each_run(new_entries_,
                 [&](Element /*value*/, int count) { code_.multiplicities.push_back(count); });
    code_.points.reset(k + 1, static_cast<int>(code_.multiplicities.size()));
    int column = 0;
    for (const ChildPoint& p : points()) {
      for (int i = 0; i < k; ++i) code_.points(i, column) = parent_->code().points(i, p.point);
      code_.points(k, column++) = p.value;
    }
    for_each_run(new_entries_,
                 [&](Element value, int /*count*/) { code_.points(k, column++) = value; });
    return code_;
  }

  // Returns, for each word w of the parent, the number of zeros of row + w in the parent's columns.
  const Line* zeros() {
    if (zeros_ == nullptr) zeros_ = counter_.count(row_, counted_zeros_);
    return zeros_;
  }
  // Returns, for each word w of the parent, the number of zeros of w itself.
  const Line* parent_zeros() {
    if (std::exchange(has_parent_zeros_, true)) return parent_zeros_.data();
    for (int point = 0; point < parent_->point_count(); ++point)
      counter_.add(point, 0, parent_->multiplicity(point));
    return counter_.count_added(parent_zeros_);
  }

  // Returns the object that can read the vectors zeros() and parent_zeros().
  const ZeroCounter& counter() const { return counter_; }

 private:
  void find_points() {
    has_points_ = true;
    ChildPoint* next = points_.data();
    for (int point = 0, end = parent_->point_count(); point < end; ++point) {
      for_each_run(parent_->at(point, row_), [&](Element value, int count) {
        *next++ = {point, value, count, count};
      });
    }
    point_count_ = next - points_.data();
    if (parent_->has_proportional_points()) merge_proportional_points();
  }

  void merge_proportional_points() {
    const Field& field = parent_->field();
    const auto count_of = [&](const ChildPoint& p) -> int& {
      const auto [first, factor] = parent_->projective_point(p.point);
      return merged_counts_[first * field.order() + field.divide(p.value, factor)];
    };
    for (const ChildPoint& p : points()) count_of(p) += p.count;
    for (ChildPoint& p : std::span(points_).first(point_count_)) p.multiplicity = count_of(p);
    for (const ChildPoint& p : points()) count_of(p) = 0;
  }

  const Parent* parent_ = nullptr;
  ZeroCounter counter_;
  bool has_parent_zeros_ = false;
  std::vector<Line> parent_zeros_;

  std::span<const Element> row_;
  std::span<const Element> new_entries_;
  bool has_points_ = false;
  std::vector<ChildPoint> points_;
  std::size_t point_count_ = 0;
  // This workspace is indexed by projective point and value, and is all zero between uses.
  std::vector<int> merged_counts_;
  const Line* zeros_ = nullptr;
  std::vector<Line> counted_zeros_;
  PointMultiset code_;
};

}  // namespace codeclass
