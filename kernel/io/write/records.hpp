// A record is a JSON object on a line of its own. These functions make the records, and parts of
// records, that occur both in the replies to JSON requests and in files of the format jsonl.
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

// In every format but jsonl, the file of a run that stopped early ends with a comment that starts
// with this word.
constexpr std::string_view incomplete_mark = "INCOMPLETE:";

// Returns "limit", "timeLimit" or "signal", the word by which JSON output says why a command
// stopped early.
std::string_view stop_name(Stop reason);

// An Ending says how a command has ended, if it was not by an error.
struct Ending {
  // These JSON members, such as count and method, go into the last line of a jsonl file or of the
  // reply to a JSON request.
  JsonObject details;
  // If the command stopped before its work was done, these give the reason and a message for the
  // user.
  std::optional<Stopped> stop = std::nullopt;
  std::string stop_message = {};
  // This is set if the command stopped early and has saved its progress in a checkpoint file.
  bool is_saved = false;
  // This is set if the command equiv has found two codes inequivalent, or if the command find has
  // shown that no code exists.
  bool answered_no = false;
};

// Returns an object whose first member is "type", with this value.
JsonObject record_of_type(std::string_view type);
// Returns the JSON object that ends a jsonl file or the reply to a JSON request. Its type is
// "finished" or "stopped".
JsonObject last_record(const Ending& ending);

// Describes the group of isometries under which codes were compared. `equivalence` is the kind of
// equivalence that the user asked for. `group` is the group that was used, which may be smaller if
// it must preserve an inner product.
JsonObject group_record(Equivalence equivalence, IsometryGroup group);
// Describes an isometry by its permutation, with coordinates counted from 1, its scalars, and its
// power of the Frobenius map.
JsonObject isometry_record(const Isometry& isometry);
// Lists the orbits on the coordinates, counted from 1, given the least coordinate in the orbit of
// each.
std::vector<std::vector<int>> listed_orbits(const std::vector<int>& leaders);
// Describes the automorphism group of a code by its order, its generators, and its orbits on the
// coordinates, which are counted from 1.
JsonObject automorphism_members(const Labelling& labelling);

}  // namespace codeclass
