// This file lists the "free" points of a set in PG(k - 1, q): those that can be added to it without
// bringing the dual distance of its code below a given s. A point is free if it lies outside the
// span of every s - 2 members of the set.
#pragma once

#include <span>
#include <vector>

#include "base/work.hpp"
#include "search/arcs/projection.hpp"

namespace codeclass {

class FreePoints {
 public:
  // Prepares to list the points of PG(dimension - 1, q) that can be added to a set while its code
  // keeps a dual distance of at least s = `dual_distance`. It requires 4 <= s <= dimension + 1.
  FreePoints(const Field& field, int dimension, int dual_distance);

  // Returns the points that can be added to the set without making the dual distance too small, in
  // ascending order of point_number(). The set must start with the unit vectors, and the result is
  // valid until the next call. The results for the initial segments of the set are cached, because
  // successive sets of a search share them.
  const std::vector<ArcPoint>& of(std::span<const ArcPoint> set, WorkMeter& meter);

  // Sets `after` to the points that can be added to `set` without making the dual distance too
  // small. They are picked from `before`, which must list the points that can be added to the set
  // without its last member.
  void filter(std::span<const ArcPoint> set, std::span<const ArcPoint> before,
              std::vector<ArcPoint>& after, WorkMeter& meter);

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
