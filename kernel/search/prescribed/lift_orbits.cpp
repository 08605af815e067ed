#include "search/prescribed/lift_orbits.hpp"

#include <algorithm>
#include <unordered_set>

#include "base/orbit.hpp"
#include "search/prices.hpp"

namespace codeclass {

LiftOrbits::LiftOrbits(const Field& field, const Lifts& lifts,
                       const std::vector<Isometry>& generators)
    : prime_field_(Field::of(field.characteristic())), coefficients_(lifts.directions().rows()) {
  const int dimension = lifts.directions().rows();
  Matrix identity(dimension + 1, dimension);
  for (int i = 0; i < dimension; ++i) identity(i, i) = 1;
  std::vector<Element> moved(lifts.origin().size());
  for (const Isometry& generator : generators) {
    Matrix map(dimension + 1, dimension);
    for (int i = 0; i <= dimension; ++i) {
      map_word(field, generator, i < dimension ? lifts.directions().row(i) : lifts.origin(), moved);
      lifts.find_coefficients(moved, map.row(i));
    }
    if (map != identity && std::ranges::count(maps_, map) == 0) maps_.push_back(std::move(map));
  }
}

std::uint64_t LiftOrbits::image_of(std::uint64_t number, const Matrix& map) {
  const int p = prime_field_.order();
  std::ranges::copy(map.row(map.rows() - 1), coefficients_.begin());
  for (int i = 0; number != 0; ++i, number /= p) {
    add_multiple(prime_field_, coefficients_, number % p, map.row(i));
  }
  for (std::size_t i = coefficients_.size(); i-- > 0;) number = number * p + coefficients_[i];
  return number;
}

bool LiftOrbits::is_representative(std::uint64_t number, WorkMeter& meter) {
  // To test whether a candidate word is the least of its orbit, at most this many members of the
  // orbit are listed. If none of them is smaller, the word is accepted. That bounds the memory and
  // the time, and at worst makes the search meet a class of codes twice.
  constexpr std::size_t max_listed_orbit = 1 << 18;
  orbit_ = {number};
  std::unordered_set<std::uint64_t> known;
  const auto act = [&](std::uint64_t lift, const Matrix& map) {
    meter.charge(price::lift_image(coefficients_.size()));
    return image_of(lift, map);
  };
  const auto is_new = [&](std::uint64_t lift) {
    return lift != number && known.insert(lift).second;
  };
  const auto is_less = [&](std::uint64_t lift) { return lift < number; };
  return !search_orbit(orbit_, maps_, act, is_new, is_less, max_listed_orbit);
}

}  // namespace codeclass
