// The constraints permutations, automorphisms, cyclic and quasiCyclic each ask that certain
// isometries fix the code. This file builds the "prescribed group" that all these isometries
// generate. An equivalence class is wanted if the group fixes one of its codes, and such a code
// must represent the class in the output. So the checks of these constraints test a code as it is,
// and not up to equivalence. Only search/prescribed/ supports them.
#pragma once

#include <algorithm>
#include <array>
#include <string_view>
#include <vector>

#include "problem/checked_code.hpp"
#include "problem/problem.hpp"

namespace codeclass {

constexpr std::array<std::string_view, 4> group_constraints = {"permutations", "automorphisms",
                                                               "cyclic", "quasiCyclic"};

// Returns whether the problem has a constraint that asks that given isometries fix the code:
// permutations, automorphisms, cyclic or quasiCyclic.
bool has_prescribed_group(const Problem& problem);
// Returns the prime order with which some automorphism of each code must permute the coordinates
// (the constraint automorphismOrder), or 0 if the problem does not have that constraint.
int prescribed_order(const Problem& problem);

// Returns generators of the group of isometries that, by the problem's constraints, must fix the
// codes of this length. The list is never empty.
std::vector<Isometry> prescribed_generators(const Problem& problem, int length);

// These two functions convert a list of isometries to the list of numbers that a constraint holds
// as its value, and back. An isometry on fewer than `length` coordinates is extended by the
// identity on the others.
Numbers isometries_as_numbers(const std::vector<Isometry>& isometries);
std::vector<Isometry> isometries_in(const Numbers& value, int length = 0);

// `value` encodes the isometries that the user gave for the option `name`. This throws InputError
// unless they fit the problem's lengths and lie in the group that defines its equivalence. It may
// multiply an isometry by a scalar, which does not change the codes that the isometry fixes.
void accept_isometries(std::string_view name, Numbers& value, const Problem& problem);

// Returns the permutation that moves coordinate i to i + `places` modulo `length`.
Isometry cyclic_shift(int length, int places);
// Returns a list of one cyclic shift, by value[0] places or, if the value is empty, by one place.
std::vector<Isometry> cyclic_shift_in(const Numbers& value, int length);

// Returns whether each of the isometries that prescribes(value, n) lists maps the code, of length
// n, to itself. It serves as Constraint::check for the constraints that prescribe automorphisms.
template <auto prescribes>
bool is_fixed_by(const Problem& /*problem*/, const Numbers& value, CheckedCode& checked) {
  const LinearCode& code = checked.code;
  const std::vector<Isometry> isometries = prescribes(value, code.length());
  checked.work += isometries.size() * code.generator().entries().size() * code.dimension();
  return std::ranges::all_of(isometries,
                             [&](const Isometry& each) { return image(code, each) == code; });
}

}  // namespace codeclass
