// A mass formula [HP03, Chapter 9] gives the number of distinct codes that meet given constraints,
// with equivalent codes counted separately. It checks a classification: that number must equal the
// sum of |G| / |Aut(C)| over one code C from each class, where G is the group of isometries that
// defines equivalence and Aut(C) is the stabilizer of C in G.
#pragma once

#include "base/big_int.hpp"
#include "problem/problem.hpp"

namespace codeclass {

// Returns whether this file has a mass formula for the problem, that is, a formula for the number
// of distinct codes that meet its constraints. There is one for all codes, those of minimum
// distance d >= 2, Euclidean or Hermitian self-orthogonal codes, and even and doubly even binary
// codes, each with or without zero columns. Up to length 64 there is also one for projective codes,
// for d >= 3, and for even binary codes with d >= 4. The families that have a formula at every
// length may also be narrowed to one dimension of the hull, such as 0 for LCD codes, if min(k, n -
// k) <= 32. For additive, stabilizer and CSS codes there is one if no constraint but that on zero
// coordinates is given.
bool has_mass_formula(const Problem& problem);

// Returns the number of distinct codes (not classes) of length cell.n and dimension cell.k that
// meet the problem's constraints. has_mass_formula(problem) must hold.
BigInt number_of_codes(const Problem& problem, Cell cell);

}  // namespace codeclass
