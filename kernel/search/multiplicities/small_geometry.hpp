// This file describes a projective space that is small enough for all its collineations to be
// listed.
#pragma once

#include <cstdint>
#include <vector>

#include "code/isometry.hpp"

namespace codeclass {

// A set of points of a projective space with at most 64 points, as a mask in which bit i stands for
// point i.
using PointSet = std::uint64_t;

struct SmallGeometry {
  // A permutation of the points of the space, in which entry i is the index of the image of point
  // i. It is a string so that the standard library can hash it.
  using Permutation = std::u8string;

  // Returns whether k >= 2 and PG(k - 1, q) has at most 64 points and at most 2^18 collineations.
  static bool exists(const Field& field, int k, IsometryGroup group);
  SmallGeometry(const Field& field, int k, IsometryGroup group);

  int size() const { return points.rows(); }

  // Row i has the coordinates of point i.
  Matrix points;
  // supports[h] is the set of the points that are not on hyperplane h.
  std::vector<PointSet> supports;
  // These are all elements of PGL(k, q), as permutations of the points. If the equivalence of codes
  // allows field automorphisms, they are all elements of PΓL(k, q).
  std::vector<Permutation> collineations;
};

}  // namespace codeclass
