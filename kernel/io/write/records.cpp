#include "io/write/records.hpp"

#include <algorithm>

namespace codeclass {

std::string_view stop_name(Stop reason) {
  return reason == Stop::limit ? "limit" : reason == Stop::time_limit ? "timeLimit" : "signal";
}

JsonObject record_of_type(std::string_view type) { return JsonObject().add("type", type); }

JsonObject last_record(const Ending& ending) {
  JsonObject record = record_of_type(ending.stop ? "stopped" : "finished");
  if (ending.stop)
    record.add("reason", stop_name(ending.stop->reason)).add("message", ending.stop_message);
  return record.add_members(ending.details);
}

JsonObject group_record(Equivalence equivalence, IsometryGroup group) {
  return JsonObject()
      .add("equivalence", equivalence_names[static_cast<int>(equivalence)])
      .add("scalars", group.scalars)
      .add("fieldAutomorphisms", group.field_automorphisms);
}

JsonObject isometry_record(const Isometry& isometry) {
  std::vector<int> positions = isometry.permutation;
  for (int& position : positions) ++position;
  return JsonObject()
      .add("permutation", positions)
      .add("scalars", isometry.scalars)
      .add("frobenius", isometry.frobenius);
}

JsonObject automorphism_members(const Labelling& labelling) {
  std::vector<JsonObject> generators(labelling.generators.size());
  std::ranges::transform(labelling.generators, generators.begin(), isometry_record);
  std::vector<std::vector<int>> orbits(labelling.orbits.size());
  for (int i = 0; i < std::ssize(orbits); ++i) orbits[labelling.orbits[i]].push_back(i + 1);
  std::erase(orbits, std::vector<int>());
  JsonObject members;
  members.add("order", labelling.group_order).add("generators", generators).add("orbits", orbits);
  return members;
}

}  // namespace codeclass
