#include "plan/plan.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace codeclass {

std::string Plan::method() const {
  if (trees.empty()) return "bounds";
  if (!trees.front().search) return "search";
  std::string names;
  for (const std::string_view family : search_families()) {
    const auto is_member = [&](const PlannedTree& tree) { return tree.search->family == family; };
    if (std::ranges::any_of(trees, is_member)) names += text(names.empty() ? "" : "+", family);
  }
  return names;
}

std::vector<std::string> Plan::search_names() const {
  std::vector<std::string> names;
  for (const PlannedTree& tree : trees) {
    if (std::ranges::count(names, tree.search_name()) == 0) names.emplace_back(tree.search_name());
  }
  return names;
}

bool Plan::is_independent_of(const Search& search, Cell cell) const {
  return std::ranges::none_of(trees, [&](const PlannedTree& tree) {
    return tree.search && std::ranges::binary_search(tree.problem.cells, cell) &&
           tree.search->shares_technique_with(search);
  });
}

Effort Plan::total() const {
  Effort total;
  for (const PlannedTree& tree : trees) total.add(tree.sampler->total());
  return total;
}

bool Plan::has_estimate() const {
  return std::ranges::all_of(trees, &Sampler::has_estimate, &PlannedTree::sampler);
}

// Samples more nodes of the chosen search trees, to improve the estimate of their running time.
// Trees that have no estimate yet go first, and the others are sampled in proportion to their
// estimated times. No node is given up as too costly, since an estimate needs a sample at every
// depth of the tree.
void Plan::refine(const Poll& poll) {
  const auto account_of = [](const PlannedTree& tree) {
    const Sampler& sampler = *tree.sampler;
    return sampler.account(sampler.has_estimate() ? millisecond + 4 * sampler.total().work
                                                  : std::numeric_limits<double>::max());
  };
  take_turns(trees, millisecond, account_of, [&](auto tree, Work /*allowance*/) {
    Sampler& sampler = *tree->sampler;
    const Work end = sampler.spent() + millisecond;
    while (sampler.spent() < end && sampler.step(unlimited_work, poll)) continue;
  });
}

std::string tree_text(const PlannedTree& tree) {
  const std::vector<Cell>& cells = tree.problem.cells;
  const std::string others = cells.size() > 1 ? text(" and ", cells.size() - 1, " more") : "";
  return text(cell_text(cells.back()), others, " by ", tree.search_name());
}

}  // namespace codeclass
