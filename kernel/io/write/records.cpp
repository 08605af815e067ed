#include "io/write/records.hpp"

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

std::vector<std::vector<int>> listed_orbits(const std::vector<int>& leaders) {
  std::vector<std::vector<int>> orbits(leaders.size());
  for (int i = 0; i < std::ssize(orbits); ++i) orbits[leaders[i]].push_back(i + 1);
  std::erase(orbits, std::vector<int>());
  return orbits;
}

JsonObject automorphism_members(const Labelling& labelling) {
  std::vector<JsonObject> generators;
  for (const Isometry& generator : labelling.generators)
    generators.push_back(isometry_record(generator));
  JsonObject members = JsonObject().add("order", labelling.group_order);
  return members.add("generators", generators).add("orbits", listed_orbits(labelling.orbits));
}

}  // namespace codeclass
