// This file excludes parameters of additive and stabilizer codes by linear programming on their
// weight distributions.
#pragma once

#include "problem/constraint.hpp"

namespace codeclass {

// Returns why no code of the problem's kind has the length and dimension `cell` and the problem's
// minimum distance, or nothing if the bounds do not show that.
Reason why_no_additive_code(const Problem& problem, Cell cell);

}  // namespace codeclass
