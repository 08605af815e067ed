// This file has the invariants by which classes can be counted. Stored runs identify an invariant
// by its position in the enumeration, so a new one must go at the end.
#pragma once

#include <algorithm>
#include <array>
#include <string_view>
#include <vector>

#include "search/tree.hpp"

namespace codeclass {

enum class Invariant {
  // The zero code is given the distance 0.
  distance,
  // The whole space is given the dual distance 0.
  dual_distance,
  group_order,
  // The hull is taken under the problem's hull_form.
  hull_dimension,
  weight_distribution,
  // This is the number of minimal codewords, up to scalars.
  minimal_codewords,
  covering_radius,
};

// These are the names that users give, in the order of the enumeration.
constexpr std::array<std::string_view, 7> invariant_names = {
    "distance",           "dualDistance",     "groupOrder",    "hullDimension",
    "weightDistribution", "minimalCodewords", "coveringRadius"};

constexpr std::string_view invariant_name(Invariant invariant) {
  return invariant_names[static_cast<int>(invariant)];
}

// The value of an invariant is one number, or for a weight distribution the list A_0, ..., A_n.
using InvariantValue = std::vector<BigInt>;

// A row counts the classes of one cell that have the same values of the invariants by
// which they are counted.
struct CountRow {
  Cell cell;
  std::vector<InvariantValue> values;
  BigInt count;

  bool operator==(const CountRow&) const = default;
};

// Whether one of the invariants depends on the form, which the isometries must then preserve.
inline bool depends_on_form(const std::vector<Invariant>& invariants) {
  return std::ranges::count(invariants, Invariant::hull_dimension) > 0;
}

// Sets `values` to the values of the invariants for the class. On entry, `values` must be empty or
// the result of an earlier call with the same invariants.
void measure_invariants(FoundClass& found, const std::vector<Invariant>& invariants, Form hull_form,
                        std::vector<InvariantValue>& values);

}  // namespace codeclass
