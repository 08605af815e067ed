// This folder computes the numbers of inequivalent codes by Burnside's lemma, without listing any
// code. The method is due to Slepian [Slepian60], and for all fields to Fripertinger and Kerber
// [BBFKKW06]. Its files are these:
//
//   formula            turns a problem into a count of multisets of projective points
//   burnside           counts their orbits by Burnside's lemma
//   conjugacy_classes  lists the classes of (semi)linear maps, with the numbers of fixed points
//   spectrum           finds the eigenvalues that these numbers depend on
#pragma once

#include <map>
#include <optional>
#include <string>

#include "base/big_int.hpp"
#include "problem/problem.hpp"

namespace codeclass {

// Returns the reason why Burnside's lemma cannot count the problem's classes of codes, or would
// take too long, or nothing if it can. Pass the problem as the user stated it. If constraints that
// follow from the user's have been added, it may be refused for one of those, although the formula
// applies.
std::optional<std::string> formula_unsupported_reason(const Problem& problem);

// Estimates the seconds that count_by_formula would take for a problem that it supports. The
// estimate comes from a count of operations, so it is the same on every machine.
double formula_seconds(const Problem& problem);

// Returns the number of equivalence classes of codes, by Burnside's lemma, for each length and
// dimension of the problem for which it is not 0. formula_unsupported_reason(problem) must return
// nothing.
std::map<Cell, BigInt> count_by_formula(const Problem& problem);

}  // namespace codeclass
