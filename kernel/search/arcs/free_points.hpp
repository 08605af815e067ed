// This file lists the free points of a set: those that can be added to it without bringing its dual
// distance below a given s. A point is free if it lies outside the span of every s - 2 members of
// the set.
#pragma once

#include <span>
#include <vector>

#include "base/work.hpp"
#include "search/arcs/projection.hpp"

namespace codeclass {

class FreePoints {
 public:
  // The dual distance s must satisfy 4 <= s <= dimension + 1.
  FreePoints(const Field& field, int dimension, int dual_distance);

  // Returns the free points of a set that starts with the unit vectors, in ascending order of
  // point_number(). The result is valid until the next call. The lists for the initial segments of
  // the set are kept, because nodes that are close in the tree share them.
  const std::vector<ArcPoint>& of(std::span<const ArcPoint> set, WorkMeter& meter);

  // `before` must list the free points of the set without its last member. `after` receives those
  // of them that are free for the whole set.
  void filter(std::span<const ArcPoint> set, std::span<const ArcPoint> before,
              std::vector<ArcPoint>& after, WorkMeter& meter);

 private:
  const Field& field_;
  int dimension_;
  int dual_distance_;
  Projections projections_;
  std::vector<ArcPoint> kept_set_;
  // kept_lists_[i] lists the free points of the first dimension_ + i members of kept_set_.
  std::vector<std::vector<ArcPoint>> kept_lists_;

  std::vector<ArcPoint> points_;
  std::vector<ArcPoint> images_;
  // is_taken_[x] says whether a member projects to the point with number x.
  std::vector<char> is_taken_;
  std::vector<std::uint32_t> taken_;
  // is_spanned_[i] says whether the i-th point of `before` has been found to be no longer free.
  std::vector<char> is_spanned_;
};

}  // namespace codeclass
