// These functions convert problems and tallies to and from the JSON of checkpoints and shards. The
// readers throw InputError or nlohmann::json::exception if it is damaged.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "tally/tally.hpp"

namespace codeclass {

// Reads what problem_json() has written. It ignores members that do not belong to a problem, but
// refuses an unknown member of "constraints".
Problem read_problem(const nlohmann::json& json);

// A stored tally has lists of entries, and each entry is a key followed by its sums. Numbers that
// may be large are decimal strings, and fractions are in lowest terms. The sums of flags are stored
// under the name "links".
nlohmann::json tally_json(const TallySums& sums);
// Reads a tally whose classes are counted by this number of invariants.
TallySums read_tally(const nlohmann::json& stored, std::size_t invariants);

}  // namespace codeclass
