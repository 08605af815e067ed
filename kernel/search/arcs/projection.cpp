#include "search/arcs/projection.hpp"

namespace codeclass {

std::uint32_t point_number(const Field& field, int dimension, const ArcPoint& point) {
  if (is_zero(point)) return 0;
  int first = 0;
  while (point[first] == 0) ++first;
  const Element factor = field.invert(point[first]);
  std::uint32_t number = 0;
  for (int i = dimension - 1; i >= 0; --i)
    number = number * field.order() + field.multiply(factor, point[i]);
  return number;
}

ArcPoint numbered_point(const Field& field, std::uint32_t number) {
  ArcPoint point{};
  for (int i = 0; number != 0; ++i, number /= field.order()) point[i] = number % field.order();
  return point;
}

// Projects the points from the vector `centre`. Let j be the last coordinate at which the centre is
// not zero. A multiple of the centre is added to each point to make its coordinate j zero, and its
// last coordinate is then moved to position j.
void project(const Field& field, int dimension, ArcPoint centre, std::span<const ArcPoint> points,
             std::vector<ArcPoint>& images) {
  int pivot = dimension - 1;
  while (centre[pivot] == 0) --pivot;
  const Element factor = field.negate(field.invert(centre[pivot]));
  for (int i = 0; i < pivot; ++i) centre[i] = field.multiply(factor, centre[i]);
  images.assign(points.begin(), points.end());
  for (ArcPoint& point : images) {
    const Element multiple = point[pivot];
    for (int i = 0; i < pivot; ++i)
      point[i] = field.add(point[i], field.multiply(centre[i], multiple));
    point[pivot] = point[dimension - 1];
    point[dimension - 1] = 0;
  }
}

}  // namespace codeclass
