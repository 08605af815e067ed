#include "canon/additive/local_group.hpp"

#include <algorithm>
#include <bitset>

#include "base/integers.hpp"

namespace codeclass {
namespace {

const Field& checked_alphabet(const Field& field, int digits) {
  const std::uint64_t symbols = saturated_power(field.order(), digits);
  if (symbols > max_symbols)
    throw LimitError("groups and canonical forms of stabilizer codes need q <= 13");
  return Field::of(static_cast<int>(symbols));
}

// Returns a number for the orbit of the symbol (x, z) under a group of maps of a qudit.
int orbit_number(const Field& field, LocalMaps maps, Element x, Element z) {
  const int p = field.order();
  // The maps (x, z) -> (a x, z / a) keep x z, and the Hadamard gate changes its sign.
  const Element invariant = field.multiply(x, z);
  if (maps == LocalMaps::monomial) return std::min(invariant, field.negate(invariant));
  int least = x + p * z;
  for (int turn = 0; turn < 3 && maps != LocalMaps::identity; ++turn) {
    x = field.negate(std::exchange(z, x));
    least = std::min(least, x + p * z);
  }
  return least;
}

}  // namespace

LocalMaps local_maps(CodeKind kind) {
  constexpr LocalMaps of_gates[] = {LocalMaps::symplectic, LocalMaps::hadamard,
                                    LocalMaps::common_hadamard, LocalMaps::identity};
  return kind.is_quantum() ? of_gates[static_cast<int>(kind.gates)] : LocalMaps::invertible;
}

LocalMaps css_local_maps(CodeKind kind) {
  return kind.gates == Gates::clifford ? LocalMaps::monomial : local_maps(kind);
}

LocalGroup::LocalGroup(const Field& field, int digits, LocalMaps maps)
    : alphabet_(checked_alphabet(field, digits)),
      maps_(maps),
      colours_(alphabet_.order()),
      products_(colours_.size() * colours_.size()) {
  if (maps == LocalMaps::invertible) return;
  const int p = field.order();
  for (int a = 0; a < p * p; ++a) {
    if (maps != LocalMaps::symplectic) colours_[a] = orbit_number(field, maps, a % p, a / p);
    for (int b = 0; b < p * p; ++b) {
      products_[a * p * p + b] =
          field.subtract(field.multiply(a % p, b / p), field.multiply(a / p, b % p));
    }
  }
}

// The picked map sends a basis e_1, ..., e_m of the symbols to the unit vectors. Each e_j is the
// first symbol of the list that some map of the group sends to unit vector j, given its images of
// the earlier ones. That is so if e_j is outside their span and in the orbit of that unit vector,
// and, for a qudit, if e_1 and e_2 have the symplectic product 1.
void LocalGroup::pick_map(std::span<const Element> symbols, std::span<Element> images) const {
  std::array<Element, max_symbols> preimages;
  std::bitset<max_symbols> is_spanned = 1;
  preimages[0] = images[0] = 0;
  for (int unit = 1; unit < alphabet_.order(); unit *= alphabet_.characteristic()) {
    const Element next = *std::ranges::find_if(symbols, [&](Element symbol) {
      return !is_spanned[symbol] && colours_[symbol] == colours_[unit] &&
             (unit == 1 || product(preimages[1], symbol) == product(1, unit));
    });
    for (int image = unit; image < unit * alphabet_.characteristic(); ++image) {
      preimages[image] = alphabet_.add(preimages[image - unit], next);
      images[preimages[image]] = image;
      is_spanned[preimages[image]] = true;
    }
  }
}

}  // namespace codeclass
