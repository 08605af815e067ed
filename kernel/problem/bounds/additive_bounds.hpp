// This file draws conclusions about additive and stabilizer codes by linear programming on their
// weight distributions.
#pragma once

#include "problem/bounds/bounds.hpp"
#include "problem/constraint.hpp"

namespace codeclass {

// Returns why no code of the problem's kind has the length and dimension `cell` and the problem's
// minimum distance, or nothing if the bounds do not show that.
Reason why_no_additive_code(const Problem& problem, Cell cell);

// The checks of a code are its stabilizers, or the words of the dual of an additive code. If the
// bounds show that every wanted code of each length n has a non-zero check with at least z zeros,
// this adds the constraint maxDualDistance with the value N - z, where N is the greatest length.
void bound_lightest_check(Problem& problem, Deductions* deductions);

}  // namespace codeclass
