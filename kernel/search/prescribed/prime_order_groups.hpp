// The option automorphismOrder asks for codes with an automorphism of a given prime order. This
// file lists cyclic groups such that each of those codes is equivalent to one that a listed group
// fixes.
#pragma once

#include <optional>
#include <vector>

#include "code/isometry.hpp"

namespace codeclass {

// This describes an isometry that permutes the coordinates in some cycles of one prime length, and
// fixes the remaining coordinates. The cycles come first.
struct PrimeOrderType {
  // The isometry multiplies the first coordinate of cycle i by cycle_scalars[i], and the other
  // coordinates of that cycle by 1. It multiplies the j-th fixed coordinate by fixed_scalars[j].
  std::vector<Element> cycle_scalars;
  std::vector<Element> fixed_scalars;
  int frobenius = 0;

  Isometry isometry(int prime) const;
};

// Returns a list of isometries with this property: if a code has an automorphism whose permutation
// of the coordinates has order `prime`, then it is equivalent to a code that one of them fixes. It
// returns nothing if the list would be too long.
std::optional<std::vector<PrimeOrderType>> prime_order_types(const Field& field,
                                                             IsometryGroup group, int length,
                                                             int prime);

}  // namespace codeclass
