// This file writes a problem as the JSON text that checkpoints and shards store. The text must not
// change, because the fingerprint of a shard's plan is computed from it. store/stored_json.hpp
// reads it back.
#pragma once

#include <string>

#include "problem/constraint.hpp"

namespace codeclass {

// Returns an object whose members have the names of the options, in alphabetical order. Two
// problems give the same text exactly if they are equal. The members "noBounds" and "constraints"
// (for other_constraints) are present only if they are set.
std::string problem_json(const Problem& problem);

// Returns the value of the constraint's field as JSON, or an empty string if it has no field.
std::string field_json(const Constraint& constraint, const Problem& problem);

}  // namespace codeclass
