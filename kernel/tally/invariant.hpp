// This file has the invariants of a code by whose values a count of classes can be split.
// Checkpoint files identify an invariant by its position in the enumeration, so a new one must go
// at the end.
#pragma once

#include <algorithm>
#include <array>
#include <string_view>
#include <vector>

#include "base/work_limit.hpp"
#include "code/additive/additive_code.hpp"
#include "search/tree.hpp"

namespace codeclass {

enum class Invariant {
  // This is the minimum distance, which is taken to be 0 for the zero code.
  distance,
  // This is the minimum distance of the dual code, which is taken to be 0 for the whole space.
  dual_distance,
  group_order,
  // The hull is the intersection of the code with its dual, under the problem's inner product
  // hull_form.
  hull_dimension,
  weight_distribution,
  // This is the number of minimal codewords, up to scalars.
  minimal_codewords,
  covering_radius,
  // This is the list d_1, ..., d_k of the generalized Hamming weights, or a single 0 for the zero
  // code.
  generalized_weights,
  // These are the X distance and the Z distance of a CSS code.
  distance_x,
  distance_z,
};

// These are the names by which users ask for the invariants, in the order of the enumeration.
constexpr std::array<std::string_view, 10> invariant_names = {
    "distance",           "dualDistance",     "groupOrder",     "hullDimension",
    "weightDistribution", "minimalCodewords", "coveringRadius", "generalizedWeights",
    "distanceX",          "distanceZ"};

constexpr std::string_view invariant_name(Invariant invariant) {
  return invariant_names[static_cast<int>(invariant)];
}

// The value of an invariant is one number, or a list for a weight distribution and for the
// generalized weights.
using InvariantValue = std::vector<BigInt>;

// This is one row of a table of counts. It gives the number of classes with one length and
// dimension, and with the given values of the invariants that the user asked for.
struct CountRow {
  Cell cell;
  std::vector<InvariantValue> values;
  BigInt count;

  bool operator==(const CountRow&) const = default;
};

// Returns whether one of the invariants depends on the inner product. If so, equivalence must be
// restricted to the isometries that preserve that product.
inline bool depends_on_form(const std::vector<Invariant>& invariants) {
  return std::ranges::count(invariants, Invariant::hull_dimension) > 0;
}

// Throws InputError unless the invariant is defined for the codes of this kind.
void check_invariant(Invariant invariant, CodeKind kind);

// Returns the value of an invariant that applies to an additive or stabilizer code. The weight
// distribution of a stabilizer code is that of its stabilizer.
InvariantValue additive_invariant(const AdditiveCode& code, Invariant invariant,
                                  const WorkLimit& limit = {});

// Sets `values` to the values of the invariants for the class. On entry, `values` must be empty or
// the result of an earlier call with the same invariants. `limit` applies to the distances and
// weights.
void measure_invariants(FoundClass& found, const std::vector<Invariant>& invariants, Form hull_form,
                        std::vector<InvariantValue>& values, const WorkLimit& limit = {},
                        CodeKind kind = {});

}  // namespace codeclass
