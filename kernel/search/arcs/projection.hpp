// This file has the points of a projective space of small dimension, and the projections from sets
// of such points.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "field/field.hpp"

namespace codeclass {

constexpr int max_arc_dimension = 8;

// A point of PG(k - 1, q) is stored as its k coordinates, followed by zeros. The zero vector is
// allowed too, as the image of a point that lies in the centre of a projection.
using ArcPoint = std::array<Element, max_arc_dimension>;

inline bool is_zero(const ArcPoint& point) { return std::bit_cast<std::uint64_t>(point) == 0; }

// Returns sum_i x_i q^i, where x is the multiple of the point whose first non-zero coordinate is 1.
// The zero vector has the number 0.
std::uint32_t point_number(const Field& field, int dimension, const ArcPoint& point);
ArcPoint numbered_point(const Field& field, std::uint32_t number);

// Computes the images of the points in the quotient space by the non-zero vector `centre`. The
// images have one coordinate fewer.
void project(const Field& field, int dimension, ArcPoint centre, std::span<const ArcPoint> points,
             std::vector<ArcPoint>& images);

// This class projects a list of points of a projective space from each of its subsets of a given
// size, that is, it maps the points to the quotient space by the span of the subset. Subsets that
// start with the same members share the work of projecting from those members.
class Projections {
 public:
  explicit Projections(const Field& field) : field_(field) {}

  // Calls visit(subset, images) for each independent subset of this size among the first `choices`
  // points. `images` holds the projections of all points from that subset. In the recursive calls,
  // the subset has `chosen` members already, and the points have been projected from those.
  template <class Visit>
  void for_each(std::span<const ArcPoint> points, int dimension, int choices, int size,
                const Visit& visit, int chosen = 0) {
    if (chosen == size) return visit(std::span<const int>(subset_).first(size), points);
    for (int i = chosen == 0 ? 0 : subset_[chosen - 1] + 1; i < choices; ++i) {
      if (is_zero(points[i])) continue;
      subset_[chosen] = i;
      project(field_, dimension, points[i], points, images_[chosen]);
      for_each(images_[chosen], dimension - 1, choices, size, visit, chosen + 1);
    }
  }

 private:
  const Field& field_;
  std::array<int, max_arc_dimension> subset_{};
  std::array<std::vector<ArcPoint>, max_arc_dimension> images_;
};

}  // namespace codeclass
