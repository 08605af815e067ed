#include "store/stored_json.hpp"

#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/hex.hpp"
#include "base/names.hpp"
#include "problem/constraint.hpp"

namespace codeclass {
namespace {

using Json = nlohmann::json;

const Json& stored_list(const Json& stored) {
  if (!stored.is_array()) throw InputError("a stored tally has ", stored.dump(), " for a list");
  return stored;
}

Rational stored_fraction(const Json& stored) {
  Rational value;
  if (value.set_str(stored.get<std::string>(), 10) != 0 || value.get_num() < 0 ||
      value.get_den() <= 0) {
    throw InputError("a stored tally has ", stored.dump(), " for a number");
  }
  return value;
}

BigInt stored_integer(const Json& stored) {
  const Rational value = stored_fraction(stored);
  if (value.get_den() != 1) throw InputError("a stored tally has ", value, " for an integer");
  return value.get_num();
}

std::uint64_t stored_count(const Json& stored) {
  const BigInt count = stored_integer(stored);
  if (count == 0 || !count.fits_ulong_p()) {
    throw InputError("a stored tally has ", count, " for a count");
  }
  return count.get_ui();
}

// The k of a cell may be the rank of a matrix with `kind.digits` columns for each coordinate.
Cell stored_cell(const Json& entry, const CodeKind& kind) {
  const Cell cell = {entry.at(0).get<int>(), entry.at(1).get<int>()};
  if (cell.n < 1 || cell.k < 0 || cell.k > std::int64_t{kind.digits} * cell.n) {
    throw InputError("a stored tally has the cell [", cell.n, ",", cell.k, "]");
  }
  return cell;
}

std::vector<InvariantValue> stored_values(const Json& stored, std::size_t invariants) {
  std::vector<InvariantValue> values;
  for (const Json& numbers : stored_list(stored)) {
    InvariantValue value;
    for (const Json& number : stored_list(numbers)) value.push_back(stored_integer(number));
    if (!value.empty()) values.push_back(std::move(value));
  }
  if (invariants == 0 || values.size() != invariants) {
    throw InputError("a stored tally has a row for other invariants");
  }
  return values;
}

void add_stored_fraction(ReciprocalSum& sum, const Json& stored) {
  const Rational value = stored_fraction(stored);
  sum.add(value.get_num(), value.get_den());
}

std::map<Cell, std::uint64_t> stored_counts(const Json& stored, const CodeKind& kind) {
  std::map<Cell, std::uint64_t> counts;
  for (const Json& entry : stored_list(stored))
    counts[stored_cell(entry, kind)] += stored_count(entry.at(2));
  return counts;
}

Json counts_json(const std::map<Cell, std::uint64_t>& counts) {
  Json entries = Json::array();
  for (const auto& [cell, count] : counts)
    entries.push_back({cell.n, cell.k, std::to_string(count)});
  return entries;
}

void read_field(const Json& object, int& value) { value = object; }
// read_problem() selects the argument `value` by a pointer to a member of Constraints. If this
// function is inlined there, GCC 12 mistakes that pointer for one to the first member, and gives a
// false warning.
template <class Value>
[[gnu::noinline]] void read_field(const Json& object, std::optional<Value>& value) {
  if (!object.is_null()) value = object.get<Value>();
}

}  // namespace

Problem read_problem(const Json& object) {
  Problem problem = {.field = &Field::of(object.at("q")),
                     .constraints = {.hull_form = object.at("form")},
                     .group = {object.at("equivalence").at(0), object.at("equivalence").at(1)},
                     .uses_bounds = !object.contains("noBounds")};
  if (const Json kind = object.value("kind", Json()); !kind.is_null())
    problem.kind = {kind.at(0), kind.at(1), kind.at(2)};
  for (const Json& cell : object.at("cells")) problem.cells.push_back({cell.at(0), cell.at(1)});
  for (const Constraint* constraint : all_constraints()) {
    const std::string name(constraint->option.name);
    constraint->with_field(
        [&](auto member) { read_field(object.at(name), problem.constraints.*member); });
  }
  for (const auto& [name, numbers] : object.value("constraints", Json::object_t())) {
    const Constraint* const constraint = constraint_named(name);
    if (!constraint || !constraint->is_among_others()) {
      throw InputError("the stored problem has the constraint ", in_quotes(name),
                       ", which this version of CodeClass does not know");
    }
    Numbers& value = problem.other_constraints[name];
    for (const Json& digits : numbers) {
      if (value.emplace_back().set_str(digits.get<std::string>(), 10) != 0)
        throw InputError("the stored value of ", name, " is damaged");
    }
  }
  return problem;
}

Json tally_json(const TallySums& sums) {
  Json stored = {{"counts", counts_json(sums.counts)}, {"parents", counts_json(sums.parents)}};
  stored["rows"] = stored["masses"] = stored["links"] = Json::array();
  for (const auto& [key, count] : sums.counts_by_invariants) {
    Json values;
    for (const InvariantValue& value : key.second) {
      Json& numbers = values.emplace_back();
      for (const BigInt& number : value) numbers.push_back(number.get_str());
    }
    stored["rows"].push_back({key.first.n, key.first.k, values, std::to_string(count)});
  }
  for (const auto& [cell, mass] : sums.masses)
    stored["masses"].push_back({cell.n, cell.k, mass.value().get_str()});
  for (const auto& [key, flags] : sums.flags) {
    stored["links"].push_back(
        {key.tree, key.level, flags.parents.value().get_str(), flags.children.value().get_str()});
  }
  for (const auto member : CheckCounts::members)
    stored["checks"].push_back(std::to_string(sums.checks.*member));
  for (const std::string_view key : sums.keys.keys()) stored["classes"].push_back(to_hex(key));
  return stored;
}

TallySums read_tally(const Json& stored, std::size_t invariants, const CodeKind& kind) {
  TallySums sums = {.counts = stored_counts(stored.at("counts"), kind),
                    .parents = stored_counts(stored.value("parents", Json::array()), kind)};
  for (const Json& entry : stored_list(stored.at("rows"))) {
    const TallySums::RowKey key = {stored_cell(entry, kind),
                                   stored_values(entry.at(2), invariants)};
    sums.counts_by_invariants[key] += stored_count(entry.at(3));
  }
  for (const Json& entry : stored_list(stored.at("masses")))
    add_stored_fraction(sums.masses[stored_cell(entry, kind)], entry.at(2));
  for (const Json& entry : stored_list(stored.at("links"))) {
    FlagSums& flags = sums.flags[{entry.at(0).get<int>(), entry.at(1).get<int>()}];
    add_stored_fraction(flags.parents, entry.at(2));
    add_stored_fraction(flags.children, entry.at(3));
  }
  for (const std::string& key : stored.value("classes", std::vector<std::string>()))
    sums.keys.insert(from_hex(key));
  if (!stored.contains("checks")) sums.checks.pieces_without_counts = 1;
  // Release 1.1.0 stored all the members of CheckCounts but the last, older_pieces, which counts
  // the results from such releases.
  const std::size_t size = stored.value("checks", Json::array()).size();
  sums.checks.older_pieces = size < CheckCounts::members.size() ? 1 : 0;
  const std::size_t wanted = CheckCounts::members.size() - sums.checks.older_pieces;
  for (std::size_t i = 0; stored.contains("checks") && i < wanted; ++i)
    sums.checks.*CheckCounts::members[i] = stored_integer(stored["checks"].at(i)).get_ui();
  return sums;
}

}  // namespace codeclass
