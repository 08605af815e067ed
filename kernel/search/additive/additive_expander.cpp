#include "search/additive/additive_expander.hpp"

#include <algorithm>

#include "code/additive/additive_weights.hpp"
#include "search/prices.hpp"

namespace codeclass {

std::optional<std::string> why_too_long_to_pack(const Problem& problem) {
  if (problem.kind.symbols(*problem.field) > max_symbols) return "it needs q <= 13";
  const int longest = 64 / (problem.kind.digits * bits_per_digit(problem.field->order()));
  if (problem.cells.back().n <= longest) return std::nullopt;
  return text("it needs n <= ", longest, " for this q");
}

AdditiveExpander::AdditiveExpander(const Problem& problem, LocalMaps maps)
    : problem_(problem), analysis_(packing_, maps, work_) {}

void AdditiveExpander::visit_roots(Visitor& visitor) {
  visitor_ = &visitor;
  work_.start(visitor);
  is_root_ = true;
  order_ = 0;
  analysis_.start(child_);
  report_root();
  work_.flush();
}

// A node has the length of its code, and then each row of a basis in two halves.
Node AdditiveExpander::node() {
  Node encoded = {static_cast<std::uint32_t>(child_.length)};
  for (const Packed row : child_.basis)
    encoded.insert(encoded.end(), {std::uint32_t(row), std::uint32_t(row >> 32)});
  return encoded;
}

void AdditiveExpander::visit_children(const Node& parent, Visitor& visitor) {
  visitor_ = &visitor;
  work_.start(visitor);
  is_root_ = false;
  parent_.length = static_cast<int>(parent[0]);
  parent_.basis.clear();
  for (std::size_t i = 1; i < parent.size(); i += 2)
    parent_.basis.push_back(parent[i] | Packed{parent[i + 1]} << 32);
  child_.length = parent_.length + 1;
  analysis_.start(parent_);
  work_.add(price::additive_parent);
  extend_parent();
  work_.flush();
}

std::vector<std::span<const int>> AdditiveExpander::parent_generators() {
  if (parent_.length == 0) return {};
  return analysis_.labelling().generators();
}

Packed AdditiveExpander::image_of(Packed word, std::span<const int> generator) {
  const SymbolCanonizer& points = analysis_.labelling();
  Packed image = 0;
  for (int i = 0; i < parent_.length; ++i) {
    if (packing_.symbol(word, i) == 0) continue;
    const int point = generator[points.point(i, packing_.symbol(word, i))];
    image |= packing_.word_with(points.coordinate_of(point), points.symbol_of(point));
  }
  return image;
}

BigInt AdditiveExpander::order_of(const ShortCode& code) {
  if (code.length == 0) return problem_.kind.isometry_count(*problem_.field, 0);
  return analysis_.labelling().group_order();
}

void AdditiveExpander::count_extensions(const BigInt& count) {
  if (!visitor_->counts_flags()) return;
  const BigInt order = order_of(parent_);
  visitor_->parent_group(order);
  visitor_->flags_to_children({child_.length, count}, order);
}

void AdditiveExpander::offer(Removal undo) {
  work_.charge(0);
  analysis_.start(child_);
  if (!analysis_.is_canonical(undo, [this](int i, Element a) { return is_removal(i, a); })) return;
  order_ = 0;
  report();
}

bool AdditiveExpander::is_wanted(int distance, int ensured) {
  if (!std::ranges::binary_search(problem_.cells, cell)) return false;
  if (distance <= std::max(ensured, 1)) return true;
  work_.add(price::additive_parent);
  const int found = minimum_distance(AdditiveCode{problem_.kind, code()});
  return found == 0 || found >= distance;
}

const BigInt& AdditiveExpander::group_order() {
  if (order_ == 0) order_ = order_of(child_);
  return order_;
}

const Flags& AdditiveExpander::flags_to_parents() {
  return flags_ = {child_.length, is_root_ ? 0 : count_removals()};
}

}  // namespace codeclass
