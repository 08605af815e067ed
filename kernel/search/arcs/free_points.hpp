// This file lists the "free" points of a set in PG(k - 1, q): those that can be added to it without
// bringing the dual distance of its code below a given s. A point is free if it lies outside the
// span of every s - 2 members of the set.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "base/integers.hpp"
#include "base/work.hpp"
#include "code/words/words.hpp"
#include "search/arcs/projection.hpp"
#include "search/prices.hpp"

namespace codeclass {

class FreePoints {
 public:
  // Prepares to list the points of PG(dimension - 1, q) that can be added to a set while its code
  // keeps a dual distance of at least s = `dual_distance`. It requires 4 <= s <= dimension + 1.
  FreePoints(const Field& field, int dimension, int dual_distance)
      : field_(field),
        dimension_(dimension),
        dual_distance_(dual_distance),
        projections_(field),
        is_taken_(saturated_power(field.order(), dimension - 1)) {}

  // Returns the points of PG(k - 1, q) that can be added to the arc or cap `set` without making the
  // dual distance too small, in ascending order of point_number(). The set must start with the unit
  // vectors, and the result is valid until the next call. The results for the initial segments of
  // the set are cached, because successive sets of a search share them.
  const std::vector<ArcPoint>& of(std::span<const ArcPoint> set, WorkMeter& meter) {
    if (kept_lists_.empty()) {
      std::vector<ArcPoint> list;
      for (std::uint32_t number = 0; number < is_taken_.size() * field_.order(); ++number) {
        const ArcPoint point = numbered_point(field_, number);
        if (weight_of(point) > dual_distance_ - 2 && point[leading_position(point)] == 1)
          list.push_back(point);
        meter.charge(price::point_image(dimension_));
      }
      kept_lists_.push_back(std::move(list));
      kept_set_.assign(set.begin(), set.begin() + dimension_);
    }
    kept_set_.erase(std::ranges::mismatch(kept_set_, set).in1, kept_set_.end());
    kept_lists_.resize(std::max(kept_lists_.size(), set.size() - dimension_ + 1));
    while (kept_set_.size() < set.size()) {
      const std::size_t size = kept_set_.size();
      filter(set.first(size + 1), kept_lists_[size - dimension_],
             kept_lists_[size - dimension_ + 1], meter);
      kept_set_.push_back(set[size]);
    }
    return kept_lists_[set.size() - dimension_];
  }

  // Sets `after` to the points that can be added to `set` without making the dual distance too
  // small. They are picked from `before`, which must list the points that can be added to the set
  // without its last member.
  //
  // For the dual distance s, a point is lost if it lies in the span of the last member and s - 3
  // other members. After projection from the last member and s - 4 of those others, such a point is
  // zero or coincides with the image of a member.
  void filter(std::span<const ArcPoint> set, std::span<const ArcPoint> before,
              std::vector<ArcPoint>& after, WorkMeter& meter) {
    const int members = static_cast<int>(set.size());
    points_.assign(set.begin(), set.end());
    points_.insert(points_.end(), before.begin(), before.end());
    project(field_, dimension_, set.back(), points_, images_);
    is_spanned_.assign(before.size(), 0);
    const int dimension = dimension_ - (dual_distance_ - 3);
    const auto mark_spanned = [&](std::span<const int> /*subset*/,
                                  std::span<const ArcPoint> images) {
      taken_.clear();
      for (int i = 0; i < members; ++i)
        taken_.push_back(point_number(field_, dimension, images[i]));
      for (const std::uint32_t number : taken_) is_taken_[number] = 1;
      for (std::size_t i = 0; i < before.size(); ++i) {
        is_spanned_[i] |= is_taken_[point_number(field_, dimension, images[members + i])];
      }
      for (const std::uint32_t number : taken_) is_taken_[number] = 0;
      meter.charge(2 * price::projection(images.size(), dimension_));
    };
    projections_.for_each(images_, dimension_ - 1, members - 1, dual_distance_ - 4, mark_spanned);
    after.clear();
    for (std::size_t i = 0; i < before.size(); ++i) {
      if (is_spanned_[i] == 0) after.push_back(before[i]);
    }
  }

 private:
  const Field& field_;
  int dimension_;
  int dual_distance_;
  Projections projections_;
  std::vector<ArcPoint> kept_set_;
  // kept_lists_[i] lists the points that can be added to the first dimension_ + i members of
  // kept_set_, the set that was last given to of().
  std::vector<std::vector<ArcPoint>> kept_lists_;

  std::vector<ArcPoint> points_;
  std::vector<ArcPoint> images_;
  // During filter(), is_taken_[x] says whether the current projection maps some member of the set
  // to the point whose point_number() is x.
  std::vector<char> is_taken_;
  std::vector<std::uint32_t> taken_;
  // During filter(), is_spanned_[i] says whether the i-th point of its argument `before` has been
  // found in the span of dual_distance_ - 2 members of the set, so that it can no longer be added.
  std::vector<char> is_spanned_;
};

}  // namespace codeclass
