// These are the JSON records that occur both in the protocol's replies and in jsonl files.
#pragma once

#include <array>
#include <optional>
#include <string>

#include "base/json_writer.hpp"
#include "canon/equivalence.hpp"

namespace codeclass {

// The names are in the order of the enumeration Equivalence.
constexpr std::array<std::string_view, 3> equivalence_names = {"semilinear", "monomial",
                                                               "permutation"};

// In every format but jsonl, the file of a run that stopped early ends with this comment.
constexpr std::string_view incomplete_mark = "INCOMPLETE:";

// An EarlyStop says why a run ended before its work was done.
struct EarlyStop {
  // The reason is "limit", "timeLimit" or "signal".
  std::string reason;
  std::string message;
  // This is set if a checkpoint holds what was done.
  bool is_saved = false;
};

// An Ending says how a command ended, unless it ended by an exception.
struct Ending {
  // These are further members of the last record, such as count, method and group.
  JsonObject details;
  std::optional<EarlyStop> stop = std::nullopt;
  // This is set if the codes are inequivalent, or if the command find has shown that no code
  // exists.
  bool answered_no = false;
  bool listed_nothing = false;
};

// Returns an object whose first member is "type", with this value.
JsonObject record_of_type(std::string_view type);
// Returns the record that ends a reply or a file. Its type is "finished" or "stopped".
JsonObject last_record(const Ending& ending);

JsonObject group_record(Equivalence equivalence, IsometryGroup group);
JsonObject isometry_record(const Isometry& isometry);
// Returns the members order, generators and orbits. Coordinates are counted from 1.
JsonObject automorphism_members(const AutomorphismGroup& group);

}  // namespace codeclass
