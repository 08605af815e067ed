// Equivalence of cyclic codes of prime length p under permutations, without a canonizer.
//
// The multiplier μ_a is the permutation i -> a i of the coordinates modulo p. Two cyclic codes C
// and D of length p are permutation equivalent exactly if a multiplier maps C to D. To prove it,
// let the permutation π map C to D. The group H of the cyclic shifts is a Sylow p-subgroup of S_p,
// so H and π H π^-1 are Sylow subgroups of Aut(D), and are conjugate by some α in Aut(D). Then α π
// maps C to D and normalizes H, so it is a multiplier times a shift.
#pragma once

#include "problem/problem.hpp"

namespace codeclass {

// Returns whether the problem, which must have one length, asks for cyclic codes of prime length up
// to permutations, and prescribes nothing but the cyclic shift.
bool is_classified_by_multipliers(const Problem& problem);

// Returns whether no multiplier i -> a i (mod p) maps this cyclic code of prime length p to one
// whose reduced generator matrix is lexicographically smaller. Exactly one cyclic code in each
// class under permutations of the coordinates passes this test.
bool is_least_under_multipliers(const LinearCode& code);

}  // namespace codeclass
