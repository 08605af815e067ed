#include "tally/tally.hpp"

#include "code/words/packed_code.hpp"
#include "formula/mass/mass.hpp"
#include "search/plain_class.hpp"

namespace codeclass {

std::string canonical_key(Canonizer& canonizer, const LinearCode& code, IsometryGroup group) {
  std::string key;
  pack_code(image(code, canonizer.label(code, group, {}).to_canonical), key);
  return key;
}

Tally::Tally(const Problem& problem, const TallyOptions& options)
    : field_(problem.field),
      group_(problem.group),
      by_(options.by),
      hull_form_(problem.constraints.hull_form),
      kind_(problem.kind),
      sums_masses_(options.verify && options.has_all_classes && has_mass_formula(problem)),
      counts_flags_(options.verify) {}

void Tally::record_details(int tree, FoundClass& found) {
  if (counts_flags_) {
    if (found.is_parent && !found.is_part && found.cell.n > 0) ++sums_.parents[found.cell];
    const Flags& flags = found.flags_to_parents();
    if (flags.count != 0)
      sums_.flags[{tree, flags.level}].children.add(flags.count, found.group_order());
  }
  if (!found.is_result) return;
  static const BigInt one = 1;
  if (sums_masses_) sums_.masses[found.cell].add(one, found.mass_order());
  if (!by_.empty()) {
    key_.first = found.cell;
    measure_invariants(found, by_, hull_form_, key_.second, {}, kind_);
    ++sums_.counts_by_invariants[key_];
  }
}

void Tally::add(const TallySums& other) {
  for (const std::string_view key : other.keys.keys()) sums_.keys.insert(key);
  for (const auto& [cell, count] : other.counts) sums_.counts[cell] += count;
  for (const auto& [key, count] : other.counts_by_invariants)
    sums_.counts_by_invariants[key] += count;
  for (const auto& [cell, count] : other.parents) sums_.parents[cell] += count;
  for (const auto& [cell, mass] : other.masses) sums_.masses[cell].merge(mass);
  for (const auto& [level, sums] : other.flags) {
    sums_.flags[level].parents.merge(sums.parents);
    sums_.flags[level].children.merge(sums.children);
  }
  for (const auto member : CheckCounts::members) sums_.checks.*member += other.checks.*member;
}

std::uint64_t Tally::total() const {
  std::uint64_t sum = sums_.keys.size();
  for (const auto& [cell, count] : sums_.counts) sum += count;
  return sum;
}

std::vector<CountRow> Tally::rows() const {
  if (sums_.keys.size() > 0) {
    Tally counted = *this;
    counted.sums_.keys = {};
    for (std::string_view key : sums_.keys.keys()) {
      const LinearCode code = unpack_code(*field_, key).value();
      PlainClass found(code, group_);
      counted.record(0, found);
    }
    return counted.rows();
  }
  std::vector<CountRow> rows;
  if (by_.empty()) {
    for (const auto& [cell, count] : sums_.counts) rows.push_back({cell, {}, to_big(count)});
  }
  for (const auto& [key, count] : sums_.counts_by_invariants) {
    rows.push_back({key.first, key.second, to_big(count)});
  }
  return rows;
}

}  // namespace codeclass
