// This file writes a classification problem as JSON text. The text is stored in checkpoints, and in
// the results of shards, which are shares of one classification that run separately. It must not
// change, because it enters the hash by which shards are recognised as belonging together.
// store/stored_json.hpp reads it back.
#pragma once

#include <string>

#include "problem/constraint.hpp"

namespace codeclass {

// Returns the problem as a JSON object whose members have the names of the options, in alphabetical
// order. Two problems give the same text exactly if they are equal. The members "noBounds" and
// "constraints" (for other_constraints) are present only if they are set.
std::string problem_json(const Problem& problem);

// Returns, as JSON, the member of problem.constraints that holds the value of the constraint, or an
// empty string if no member holds it.
std::string field_json(const Constraint& constraint, const Problem& problem);

}  // namespace codeclass
