// A child in the search by lengthening: the code that results from adding a new row and new columns
// to the generator matrix of a smaller code, its parent (row_problem.hpp).
#pragma once

#include <span>
#include <vector>

#include "problem/problem.hpp"
#include "search/rows/row_problem.hpp"
#include "search/rows/zero_counter.hpp"

namespace codeclass {

// A point (P | a) of a code that was made by adding a row to a parent code. It consists of those
// `count` copies of the parent's column P = `point` in which the new row has the entry a = `value`.
// The added columns, which are zero in the parent's rows, have no ChildPoint.
struct ChildPoint {
  int point;
  Element value;
  int count;
  // This is the multiplicity of the projective point that these columns span: the sum of `count`
  // over all ChildPoints of the code that are scalar multiples of this one, itself included.
  int multiplicity;
};

// A code that is given as a parent code with one more row and some more columns. The search rejects
// most such codes at once, so their points and the weights of their words are computed only on
// demand.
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

  // Makes this the code whose new row has the entries `row` in the parent's columns and
  // `new_entries` in the added columns. `zeros` is null, or holds for each word w of the parent the
  // number of zeros of row + w in the parent's columns. All arguments must stay valid while the
  // child is in use.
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

  // Returns the points (distinct columns) (P | a) of the lengthened code, where P is a point of the
  // parent code and a is an entry of the new row at P. They are ordered by P and then by a. The
  // point of the added columns is not among them.
  std::span<const ChildPoint> points() {
    if (!has_points_) find_points();
    return {points_.data(), point_count_};
  }
  int index_of(const ChildPoint& wanted) {
    int index = wanted.point;
    while (points()[index].point != wanted.point || points()[index].value != wanted.value) ++index;
    return index;
  }

  // Returns the whole lengthened code as a multiset of points. The points that extend columns of
  // the parent code come first, as in points(). They are followed by one point for each run of
  // equal entries that the new row has in the added columns.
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

  // Returns, for each word w of the parent code, the number of zeros of (new row) + w in the
  // parent's columns.
  const Line* zeros() {
    if (zeros_ == nullptr) zeros_ = counter_.count(row_, counted_zeros_);
    return zeros_;
  }
  // Returns, for each word w of the parent (the code before the row is added), the number of zeros
  // of w.
  const Line* parent_zeros() {
    if (std::exchange(has_parent_zeros_, true)) return parent_zeros_.data();
    for (int point = 0; point < parent_->point_count(); ++point)
      counter_.add(point, 0, parent_->multiplicity(point));
    return counter_.count_added(parent_zeros_);
  }

  // Returns the ZeroCounter that can read the packed numbers of zeros, one for each word of the
  // parent code, which zeros() and parent_zeros() return.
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
  // merge_proportional_points() counts here the columns of each projective point (P | a) of the
  // lengthened code, at the index P q + a. Here P is the index of a point of the parent code, and a
  // is the new row's entry, after both are scaled alike for proportional points. All entries are
  // zero between its calls.
  std::vector<int> merged_counts_;
  const Line* zeros_ = nullptr;
  std::vector<Line> counted_zeros_;
  PointMultiset code_;
};

}  // namespace codeclass
