// These are the JSON records that occur both in the protocol's replies and in jsonl files.
#pragma once

#include <array>
#include <optional>
#include <string>

#include "base/json_writer.hpp"
#include "base/stop.hpp"
#include "canon/equivalence.hpp"

namespace codeclass {

// The names are in the order of the enumeration Equivalence.
constexpr std::array<std::string_view, 3> equivalence_names = {"semilinear", "monomial",
                                                               "permutation"};

// In every format but jsonl, the file of a run that stopped early ends with this comment.
constexpr std::string_view incomplete_mark = "INCOMPLETE:";

// Returns "limit", "timeLimit" or "signal", as records give the reason for a stop.
std::string_view stop_name(Stop reason);

// An Ending says how a command ended, unless it ended by an exception.
struct Ending {
  // These are further members of the last record, such as count, method and group.
  JsonObject details;
  // If the command ended before its work was done, these say why, in a record and in words.
  std::optional<Stopped> stop = std::nullopt;
  std::string stop_message = {};
  // This is set if a checkpoint holds what was done before the stop.
  bool is_saved = false;
  // This is set if the codes are inequivalent, or if the command find has shown that no code
  // exists.
  bool answered_no = false;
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
