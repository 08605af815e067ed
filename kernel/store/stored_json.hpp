// These functions convert a problem, and the counts that a run has accumulated (its tally), to and
// from the JSON in stored runs. The functions that read throw InputError or
// nlohmann::json::exception if the JSON is damaged.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "tally/tally.hpp"

namespace codeclass {

// Reads a classification problem from the JSON that problem_json() has written. It ignores members
// that do not belong to a problem, but refuses a constraint that this version does not know.
Problem read_problem(const nlohmann::json& json);

// Converts to JSON a run's counts of classes, and the sums that the option `verify` checks. Each
// table becomes a list of entries, and an entry gives an index, such as n and k, followed by its
// sums. Numbers that may be large are decimal strings, and fractions are in lowest terms. The sums
// for the check by double counting are stored under the name "links".
nlohmann::json tally_json(const TallySums& sums);
// Reads the counts of classes and the sums for the option `verify` that tally_json() has written.
// `invariants` is the number of invariants, such as the minimum distance, by whose values the run
// splits its counts, and `kind` is that of its codes.
TallySums read_tally(const nlohmann::json& stored, std::size_t invariants,
                     const CodeKind& kind = {});

}  // namespace codeclass
