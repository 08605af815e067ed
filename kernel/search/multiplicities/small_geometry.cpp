#include "search/multiplicities/small_geometry.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <unordered_set>

#include "base/bits.hpp"
#include "base/orbit.hpp"
#include "code/constructions.hpp"
#include "code/form.hpp"
#include "code/words/words.hpp"
#include "formula/burnside/conjugacy_classes.hpp"

namespace codeclass {
namespace {

BigInt collineation_count(const Field& field, int k, IsometryGroup group) {
  return general_linear_order(field.order(), k) / (field.order() - 1) * group.field_automorphisms;
}

// Returns the image of a point of PG(k - 1, q) under one generator of the collineation group,
// scaled so that its first non-zero coordinate is 1. Generators 0 to 3 are a scaling of one
// coordinate, a transvection and two permutations of the coordinates, which generate GL(k, q).
// Generator 4 is the Frobenius map.
std::vector<Element> generator_image(const Field& field, int generator,
                                     std::vector<Element> point) {
  if (generator == 0) point[0] = field.multiply(point[0], field.exp(1));
  if (generator == 1) point[0] = field.add(point[0], point[1]);
  if (generator == 2) std::swap(point[0], point[1]);
  if (generator == 3) std::rotate(point.begin(), point.begin() + 1, point.end());
  for (Element& entry : point) entry = field.frobenius(entry, generator == 4 ? 1 : 0);
  scale(field, point, field.invert(point[leading_position(point)]));
  return point;
}

}  // namespace

bool SmallGeometry::exists(const Field& field, int k, IsometryGroup group) {
  return k >= 2 && projective_word_count(field, k) <= 64 &&
         collineation_count(field, k, group) <= 1 << 18;
}

SmallGeometry::SmallGeometry(const Field& field, int k, IsometryGroup group) : points(0, k) {
  std::map<std::vector<Element>, std::uint8_t> numbers;
  for_each_projective_word(repeated_identity(field, k, k), [&](std::span<const Element> point) {
    numbers[{point.begin(), point.end()}] = size();
    points.append_row(point);
  });
  supports.resize(size());
  for (int h = 0; h < size(); ++h) {
    for (int i = 0; i < size(); ++i) {
      if (inner_product(field, Form::euclidean, points.row(h), points.row(i)) != 0)
        supports[h] |= bit(i);
    }
  }

  std::vector generators(group.field_automorphisms > 1 ? 5 : 4, Permutation(size(), 0));
  for (int g = 0; g < generators.size(); ++g) {
    for (const auto& [point, number] : numbers)
      generators[g][number] = numbers.at(generator_image(field, g, point));
  }

  // This lists all collineations, as permutations of the points. It starts from the identity and
  // multiplies by the generators until no new permutation appears.
  collineations.emplace_back(size(), 0);
  std::iota(collineations[0].begin(), collineations[0].end(), 0);
  std::unordered_set<Permutation> known = {collineations[0]};
  const auto multiply = [](Permutation product, const Permutation& generator) {
    for (char8_t& point : product) point = generator[point];
    return product;
  };
  orbit(collineations, generators, multiply,
        [&](const Permutation& product) { return known.insert(product).second; });
  ensure(collineation_count(field, k, group) == to_big(collineations.size()),
         "the generators give all collineations");
}

}  // namespace codeclass
