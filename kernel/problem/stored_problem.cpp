#include "problem/stored_problem.hpp"

#include "base/json_writer.hpp"

namespace codeclass {
namespace {

std::string json_of(Form form) { return std::to_string(static_cast<int>(form)); }

template <class Value>
std::string json_of(const Value& value) {
  std::string json;
  append_json(json, value);
  return json;
}

template <class Value>
std::string json_of(const std::optional<Value>& value) {
  return value ? json_of(*value) : "null";
}

}  // namespace

std::string field_json(const Constraint& constraint, const Problem& problem) {
  std::string json;
  constraint.with_field([&](auto member) { json = json_of(problem.constraints.*member); });
  return json;
}

std::string problem_json(const Problem& problem) {
  std::vector<std::vector<int>> cells;
  for (const Cell cell : problem.cells) cells.push_back({cell.n, cell.k});
  JsonObject others;
  for (const auto& [name, value] : problem.other_constraints) others.add(name, value);
  // A member whose text is empty is left out.
  std::map<std::string_view, std::string> members = {
      {"q", json_of(problem.field->order())},
      {"cells", json_of(cells)},
      {"form", json_of(problem.constraints.hull_form)},
      {"equivalence",
       json_of(std::vector{problem.group.scalars, problem.group.field_automorphisms})},
      {"constraints", problem.other_constraints.empty() ? "" : json_of(others)},
      {"kind", problem.kind.is_linear()
                   ? ""
                   : json_of(std::vector{static_cast<int>(problem.kind.family), problem.kind.digits,
                                         static_cast<int>(problem.kind.gates)})},
      {"noBounds", problem.uses_bounds ? "" : "true"}};
  for (const Constraint* constraint : all_constraints())
    members[constraint->option.name] = field_json(*constraint, problem);
  JsonObject sorted;
  for (const auto& [name, json] : members) {
    if (!json.empty()) sorted.add_json(name, json);
  }
  return json_of(sorted);
}

}  // namespace codeclass
