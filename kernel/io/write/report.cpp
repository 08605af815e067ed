#include "io/write/report.hpp"

#include <algorithm>

#include "base/wording.hpp"
#include "formula/mass/mass.hpp"
#include "io/additive/additive_writer.hpp"
#include "io/write/records.hpp"
#include "problem/bounds/literature.hpp"
#include "problem/prescribed_group.hpp"
#include "problem/request.hpp"
#include "problem/stored_problem.hpp"

namespace codeclass {
namespace {

constexpr const char* filter_explanation =
    "\nThe caller keeps only the classes that pass this filter, and gives their number in"
    "\nthe last section, \"Result\". If that is missing, the filter has not seen them all.\n";

// Writes each isometry as the images of the coordinates, which count from 1. The scalars and the
// power of the Frobenius map follow, unless they are trivial.
std::string isometries_text(const std::vector<Isometry>& isometries) {
  std::string line;
  for (const Isometry& isometry : isometries) {
    line += " [images";
    for (const int image : isometry.permutation) line += text(' ', image + 1);
    if (std::ranges::count(isometry.scalars, 1) < std::ssize(isometry.scalars)) {
      line += "; scalars";
      for (const int scalar : isometry.scalars) line += text(' ', scalar);
    }
    line += isometry.frobenius == 0 ? "]" : text("; Frobenius ", isometry.frobenius, ']');
  }
  return line;
}

// Writes a permutation in cycle notation, as in (1,3,5)(2,4,6). Coordinates count from 1.
std::string cycles_text(const std::vector<int>& images) {
  std::string cycles;
  std::vector<bool> is_shown(images.size());
  for (int first = 0; first < std::ssize(images); ++first) {
    if (is_shown[first] || images[first] == first) continue;
    for (int i = first; !is_shown[i]; i = images[i]) {
      cycles += text(i == first ? '(' : ',', i + 1);
      is_shown[i] = true;
    }
    cycles += ')';
  }
  return cycles.empty() ? "the identity" : cycles;
}

// If the problem prescribes automorphisms, this returns a sentence on which classes are counted. If
// a constraint prescribes a cyclic shift of the coordinates, that permutation follows for each
// length.
std::string prescribed_group_text(const Problem& problem) {
  if (!has_prescribed_group(problem)) return "";
  std::string lines =
      "A class is counted if one of its codes is fixed by all that is prescribed.\n";
  for (const auto& [name, value] : problem.other_constraints) {
    if (constraint_named(name)->prescribes != cyclic_shift_in) continue;
    const int places = value.empty() ? 1 : first_int(value);
    lines += text(name, " prescribes the permutation that moves coordinate i to i + ", places,
                  " modulo n\n");
    for (const int n : axes_of(problem.cells).lengths)
      lines += text("  for n = ", n, ": ", cycles_text(cyclic_shift(n, places).permutation), '\n');
  }
  return lines;
}

// Returns the name of a constraint's option, followed by its value.
std::string option_text(const Constraint& constraint, const Numbers& value,
                        const Problem& problem) {
  const ValueType type = constraint.option.type;
  std::string words = text(constraint.option.name, constraint.is_lower_bound ? " at least" : "");
  if (type == ValueType::permutations || type == ValueType::isometries)
    return words + isometries_text(isometries_in(value));
  const std::string field = field_json(constraint, problem);
  if (type == ValueType::form) return words + (field == "0" ? " euclidean" : " hermitian");
  if (!field.empty()) words += ' ' + field;
  for (const BigInt& number : value) words += ' ' + number.get_str();
  const bool is_hermitian = problem.constraints.hull_form == Form::hermitian;
  return constraint.uses_hull_form && is_hermitian ? words + " under the Hermitian form" : words;
}

std::string problem_text(const Problem& problem) {
  std::vector<std::string> cells;
  for (const Cell cell : problem.cells)
    cells.push_back(problem.kind.parameters_text(*problem.field, cell.n, cell.k));
  if (cells.empty()) cells = {"no length and dimension of"};
  if (cells.size() > 4) cells = {cells[0], cells[1], "...", cells.back()};
  std::vector<std::string> constraints;
  for (const Constraint* constraint : all_constraints()) {
    if (const Numbers* const value = constraint->value_in(problem))
      constraints.push_back(option_text(*constraint, *value, problem));
  }
  return text(listed(cells), ' ', problem.kind.noun(), "s over GF(",
              problem.kind.field_order(*problem.field), "), up to ", group_name(problem),
              " equivalence\n", constraints.empty() ? "" : "with " + listed(constraints) + '\n',
              prescribed_group_text(problem));
}

// Returns whether the search algorithm of this name builds codes from whole orbits of columns under
// a prescribed group of automorphisms.
bool adds_orbits(const std::string& search_name) { return search_name.ends_with("-orbits"); }

// Gives the checksum of the list of codes and a command that recomputes it, or else the reason why
// there is none.
std::string checksum_text(const Job& job, const Report& report, const ReportedCall& call) {
  if (!job.sink) return "none: the classes were counted, and no list of codes was made\n";
  if (report.count == 0) return "none: the list of codes is empty\n";
  if (!call.checksum) return "none: find lists its codes in no fixed order, unlike classify\n";
  const CodeKind kind = job.problem.kind;
  return text("SHA-256 ", *call.checksum,
              "\nIt is that of the list in the format plain. If FILE holds the list, run\n",
              "codeclass convert FILE -q ", kind.field_order(*job.problem.field),
              kind.is_linear() ? "" : text(" --", kind.name()), " --format plain | sha256sum\n");
}

// Describes each check of a classification's result that was made, such as the mass formula. For
// each check of the option `verify` that could not be made, it gives the reason.
std::string checks_text(const Job& job, const Report& report) {
  const std::vector<Check> checks = checks_of(job, report);
  std::string lines;
  for (const Check& check : checks) lines += check_text(check) + '\n';
  const auto add_absence = [&](std::string_view name, std::string_view reason) {
    if (std::ranges::count(checks, name, &Check::name) == 0)
      lines += text("no ", name, ": ", reason, '\n');
  };
  if (!job.options.verify) return lines + "nothing was verified: the shards ran without verify\n";
  add_absence("mass formula", job.extends_codes ? "none applies to the extensions of given codes"
                              : job.problem.cells.empty() ? "the problem has no cell"
                              : has_mass_formula(job.problem)
                                  ? "the run began under a release that had none"
                                  : "CodeClass has none for this problem");
  if (report.method == "bounds")
    return lines + "no check of a search: none was needed; see noBounds\n";
  add_absence(
      "double counting",
      std::ranges::any_of(report.searches, adds_orbits)
          ? "a search by orbits met no extension, or began under a release that counted none"
          : "the search recorded no flags between its levels");
  add_absence("recheck", report.count == 0 ? "there is no code to test"
                                           : "the run began under a release that recorded none");
  return lines;
}

}  // namespace

std::vector<Check> checks_of(const Job& job, const Report& report) {
  std::vector<Check> checks = report.verification.value_or(Verification()).checks;
  if (const auto& other = report.confirmation; other && !other->searches.empty()) {
    checks.push_back({"confirmation",
                      text("agrees, by ", listed(other->searches), " with the canonizer ",
                           canonizer_identity(other->canonizer)),
                      job.problem.uses_bounds ? "the bounds, which both runs share"
                                              : "the code that all searches share"});
  }
  return checks;
}

std::string check_text(const Check& check) {
  return text(check.name, ' ', check.result, "\n  on trust: ", check.trusts);
}

JsonObject group_record(Equivalence equivalence, const Problem& problem) {
  return problem.kind.is_linear() ? group_record(equivalence, problem.group)
                                  : group_record(problem.kind);
}

JsonObject report_members(const Job& job, const Report& report, Equivalence equivalence) {
  JsonObject members;
  members.add("count", *report.count).add("method", report.method);
  members.add("group", group_record(equivalence, job.problem)).add("search", report.searches);
  if (const std::optional<Verification>& verification = report.verification) {
    JsonObject identity = JsonObject().add("identity", verification->identity);
    identity.add("left", verification->left.get_str()).add("right", verification->right.get_str());
    members.add("verification", std::vector{identity});
  }
  if (const auto& other = report.confirmation; other && !other->searches.empty()) {
    const std::string canonizer = canonizer_identity(other->canonizer);
    members.add("confirmation",
                JsonObject().add("search", other->searches).add("canonizer", canonizer));
  }
  std::vector<JsonObject> checks;
  for (const auto& [name, result, trusts] : checks_of(job, report))
    checks.push_back(JsonObject().add("name", name).add("result", result).add("trusts", trusts));
  if (report.verification || report.confirmation) members.add("checks", checks);
  if (const std::optional<Shard>& shard = job.options.shard) {
    members.add("shard", std::vector{shard->index, shard->count}).add("state", report.shard_state);
    if (job.options.confirm) members.add("confirmingState", report.confirming_shard_state);
  }
  return members;
}

Document report_document(const Job& job, const Report& report, const ReportedCall& call) {
  std::string deductions = job.problem.uses_bounds ? "" : "none, under noBounds\n";
  for (const std::string& step : report.deductions) deductions += with_citations(step) + '\n';
  std::string search = report.method == "bounds" ? "none was needed" : listed(report.searches);
  // In release 1.0.0, the shards (processes) of a divided run did not store the names of their
  // search algorithms, but only the family of these, such as "rows". That is then shown instead.
  if (search.empty()) search = report.method;
  if (!report.searches.empty())
    search += ", with the canonizer " + canonizer_identity(job.options.canonizer);
  if (job.options.canonizer != CanonizerKind::nauty &&
      std::ranges::any_of(report.searches, adds_orbits)) {
    search += ", and " + canonizer_identity(CanonizerKind::nauty) + " for the orbits";
  }
  const std::string problem =
      problem_text(job.problem) + (job.extends_codes ? "that extend the given codes\n" : "");
  const std::string filter = call.filter ? *call.filter + filter_explanation : "";
  const std::string scope = call.filter ? "before the filter" : "";
  const std::string suffix = call.filter ? ", " + scope : "";
  const Table found = {{}, report.rows, call.axes, scope, call.shows_zeros};
  std::optional<Table> expanded;
  if (!report.parents.empty()) expanded = Table{.rows = report.parents, .scope = "expanded in all"};
  return {text("Report of CodeClass ", call.version),
          {{.title = "Command" + suffix, .lines = call.command_line + '\n', .is_literal = true},
           {"Problem" + suffix, problem},
           {.title = "Filter", .lines = filter, .is_literal = true},
           {.title = "Classes found" + suffix, .table = found},
           {"Deductions", deductions},
           {"Search", search + '\n'},
           {.title = "Classes expanded on the way, by length and dimension", .table = expanded},
           {"Checks" + suffix, checks_text(job, report)},
           {"Checksum" + suffix, checksum_text(job, report, call), /*is_literal=*/true},
           {"References", references_cited_in(deductions)}}};
}

}  // namespace codeclass
