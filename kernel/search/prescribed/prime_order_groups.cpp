// This file lists the types of automorphism that a search for codes with an automorphism of prime
// order p must try. Let g be an automorphism of a code that permutes the coordinates with order p.
// Some power of g has the same effect on the coordinates and an order that is a power of p. So, up
// to conjugation, its scalars lie in the Sylow p-subgroup P of the group of allowed scalars, and
// each cycle has at most one scalar other than 1.
//
// Suppose that g is linear. If it moves an indecomposable summand of the code, then the code has p
// equivalent summands, and is equivalent to a code in which a permutation without scalars permutes
// them. Otherwise let g act on one summand alone. There g^p is diagonal, and hence a scalar a. If a
// is a p-th power in P, then g may be scaled so that a = 1: all scalars on its cycles are 1, and
// those on its fixed coordinates are p-th roots of unity. If not, then g fixes no coordinate of the
// summand, and a power of g may be scaled so that a generates P. This is the analysis of monomial
// automorphisms in the method of Huffman and Yorgov.
//
// If g has a field automorphism f, then all choices of scalars are listed. Conjugation changes the
// scalar of a fixed coordinate by any s / f(s), and that of a cycle by any s / f^p(s).
#include "search/prescribed/prime_order_groups.hpp"

#include <algorithm>
#include <numeric>

#include "base/integers.hpp"
#include "problem/bounds/classical_bounds.hpp"

namespace codeclass {
namespace {

using Scalars = std::vector<Element>;

constexpr std::size_t max_types = 20'000;

// Returns the multisets of `size` elements of `members`. The list is cut off at max_types + 1
// entries, from which the caller sees that there are too many.
std::vector<Scalars> multisets_of(const Scalars& members, int size) {
  std::vector<Scalars> multisets;
  for (std::vector<int> places(size); multisets.size() <= max_types;) {
    Scalars& multiset = multisets.emplace_back();
    for (const int place : places) multiset.push_back(members[place]);
    const auto last = std::ranges::find(places, std::ssize(members) - 1);
    if (last == places.begin()) break;
    std::fill(last - 1, places.end(), *(last - 1) + 1);
  }
  return multisets;
}

Scalars powers_of(const Field& field, int logarithm, int count) {
  Scalars powers;
  for (int i = 0; i < count; ++i) powers.push_back(field.exp(i * logarithm));
  return powers;
}

}  // namespace

Isometry PrimeOrderType::isometry(int prime) const {
  const int moved = static_cast<int>(cycle_scalars.size()) * prime;
  Isometry result = Isometry::identity(moved + static_cast<int>(fixed_scalars.size()));
  for (int i = 0; i < moved; ++i) result.permutation[i] = i - i % prime + (i + 1) % prime;
  for (int i = 0; i < moved; i += prime) result.scalars[i] = cycle_scalars[i / prime];
  std::ranges::copy(fixed_scalars, result.scalars.begin() + moved);
  result.frobenius = frobenius;
  return result;
}

std::optional<std::vector<PrimeOrderType>> prime_order_types(const Field& field,
                                                             IsometryGroup group, int length,
                                                             int prime) {
  const int units = field.order() - 1;
  const int sylow_order = static_cast<int>(saturated_power(prime, valuation(prime, group.scalars)));
  const int sylow_step = units / sylow_order;
  // Let P be the Sylow p-subgroup of the allowed scalars, for p = `prime`, and let f be the
  // Frobenius map applied `times` times. This returns coset representatives of P modulo its
  // subgroup of the elements s / f(s) with s in P.
  const auto classes_under = [&](int times) {
    const int exponent =
        static_cast<int>(saturated_power(field.characteristic(), times % field.degree()));
    return powers_of(field, sylow_step, std::gcd(exponent - 1, sylow_order));
  };
  const Scalars roots = sylow_order > 1 ? powers_of(field, units / prime, prime) : Scalars{1};

  std::vector<PrimeOrderType> types;
  for (int cycles = length / prime; cycles > 0; --cycles) {
    const int fixed = length - cycles * prime;
    const std::vector<Scalars> multisets = multisets_of(roots, fixed);
    if (multisets.size() > max_types) return std::nullopt;
    for (const Scalars& scalars : multisets) {
      // Multiplying an automorphism with cycles of prime length p by a p-th root of unity does not
      // change the product of its scalars on any cycle. So it is enough to list the automorphisms
      // in which 1 is a most frequent scalar on the fixed coordinates.
      const auto count = [&](Element root) { return std::ranges::count(scalars, root); };
      if (count(1) == count(std::ranges::max(roots, {}, count)))
        types.push_back({Scalars(cycles, 1), scalars});
    }
    if (sylow_order > 1)
      types.push_back({Scalars(cycles, field.exp(sylow_step)), Scalars(fixed, 1)});

    for (int order = prime; group.field_automorphisms % order == 0; order *= prime) {
      const int frobenius = field.degree() / order;
      for (const Scalars& on_cycles : multisets_of(classes_under(frobenius * prime), cycles)) {
        for (const Scalars& on_fixed : multisets_of(classes_under(frobenius), fixed)) {
          types.push_back({on_cycles, on_fixed, frobenius});
          if (types.size() > max_types) return std::nullopt;
        }
      }
    }
    if (types.size() > max_types) return std::nullopt;
  }
  return types;
}

}  // namespace codeclass
