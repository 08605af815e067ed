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
      sums_masses_(options.verify && options.has_all_classes && has_mass_formula(problem)),
      counts_flags_(options.verify),
      wants_details_(options.verify || !by_.empty()) {}

void Tally::record_details(int tree, FoundClass& found) {
  if (counts_flags_) {
    if (found.is_parent && !found.is_part && found.cell.n > 0) ++parents_[found.cell];
    const Flags& flags = found.flags_to_parents();
    if (flags.count != 0)
      flags_[{tree, flags.level}].children.add(flags.count, found.group_order());
  }
  if (!found.is_result) return;
  if (sums_masses_) masses_[found.cell].add(1, found.group_order());
  if (!by_.empty()) {
    key_.first = found.cell;
    measure_invariants(found, by_, hull_form_, key_.second);
    ++counts_by_invariants_[key_];
  }
}

void Tally::merge(const Tally& other) {
  for (const std::string_view key : other.keys_.keys()) keys_.insert(key);
  for (const auto& [cell, count] : other.counts_) counts_[cell] += count;
  for (const auto& [key, count] : other.counts_by_invariants_) counts_by_invariants_[key] += count;
  for (const auto& [cell, count] : other.parents_) parents_[cell] += count;
  for (const auto& [cell, mass] : other.masses_) masses_[cell].merge(mass);
  for (const auto& [level, sums] : other.flags_) {
    flags_[level].parents.merge(sums.parents);
    flags_[level].children.merge(sums.children);
  }
  for (const auto member : CheckCounts::members)
    check_counts_.*member += other.check_counts_.*member;
}

void Tally::clear() {
  check_counts_ = {};
  keys_ = {};
  counts_.clear();
  counts_by_invariants_.clear();
  masses_.clear();
  flags_.clear();
  parents_.clear();
}

std::uint64_t Tally::total() const {
  std::uint64_t sum = keys_.size();
  for (const auto& [cell, count] : counts_) sum += count;
  return sum;
}

std::vector<CountRow> Tally::rows() const {
  if (keys_.size() > 0) {
    Tally counted = *this;
    counted.keys_ = {};
    for (std::string_view key : keys_.keys()) {
      const LinearCode code = unpack_code(*field_, key).value();
      PlainClass found(code, group_);
      counted.record(0, found);
    }
    return counted.rows();
  }
  std::vector<CountRow> rows;
  if (by_.empty()) {
    for (const auto& [cell, count] : counts_) rows.push_back({cell, {}, to_big(count)});
  }
  for (const auto& [key, count] : counts_by_invariants_) {
    rows.push_back({key.first, key.second, to_big(count)});
  }
  return rows;
}

}  // namespace codeclass
