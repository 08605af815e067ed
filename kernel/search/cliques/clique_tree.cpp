#include "search/cliques/clique_tree.hpp"

#include <algorithm>

#include "base/bits.hpp"
#include "base/text.hpp"
#include "search/cliques/clique_expander.hpp"
#include "search/cliques/coset_graph.hpp"
#include "search/columns/column_tree.hpp"
#include "search/rows/row_tree.hpp"

namespace codeclass {
namespace {

// The search by cliques keeps several tables with an entry for each of the 2^k words of the binary
// code that it extends. So the dimension k of that code is limited to this.
constexpr int max_clique_parent_dimension = 18;

std::unique_ptr<SearchTree> tree_of_parents(const Problem& parents, CanonizerKind canonizer) {
  if (suits_cliques(parents)) return make_clique_tree(parents, canonizer);
  const int checks = parents.cells.front().n - parents.cells.front().k;
  if (checks <= released::max_checks_for_columns &&
      std::ranges::all_of(parents.cells, [&](Cell cell) { return cell.n - cell.k == checks; }) &&
      !column_tree_unsupported_reason(parents, Side::parity_check))
    return make_column_tree(parents, Side::parity_check, canonizer);
  return make_row_tree(parents, canonizer, Shortening::at_min_multiplicity);
}

}  // namespace

std::optional<std::string> clique_tree_unsupported_reason(const Problem& problem) {
  const auto fits = [](Cell cell) { return cell.k > 1 && cell.n < max_binary_length; };
  if (problem.field->order() != 2 || problem.constraints.distance < 3 ||
      !std::ranges::all_of(problem.cells, fits)) {
    return text("it is for binary codes with d >= 3, k >= 2 and n < ", max_binary_length);
  }
  const CliqueSteps steps = clique_steps(problem);
  for (const auto& [cell, of_parent] : steps) {
    if (cell.k > max_clique_parent_dimension)
      return text("it lists the words of each parent, and a ", cell_text(cell),
                  " code has too many");
  }
  for (const auto& [cell, of_parent] : steps) {
    for (const CliqueStep& step : of_parent) {
      const GraphSize size = estimated_graph_size(problem, cell, step.r);
      if (size.all_bits - size.lost_bits > CosetGraph::max_neighbour_bits)
        return "it lists the cosets of high weight of each parent, and they would be too many";
    }
  }
  return std::nullopt;
}

bool suits_cliques(const Problem& problem) {
  const Constraints& constraints = problem.constraints;
  if (constraints.divisor > 2 || constraints.self_orthogonal ||
      problem.cells.back().k < released::least_parent_dimension + released::least_clique - 1 ||
      clique_tree_unsupported_reason(problem))
    return false;
  bool has_large_clique = false;
  for (const auto& [parent, of_parent] : clique_steps(problem)) {
    if (parent.k < released::least_parent_dimension) return false;
    for (const CliqueStep& step : of_parent) {
      const GraphSize size = estimated_graph_size(problem, parent, step.r);
      if (size.lost_bits < released::least_lost_bits) return false;
      has_large_clique |= step.sizes >= bit(released::least_clique);
    }
  }
  return has_large_clique;
}

std::unique_ptr<SearchTree> make_clique_tree(const Problem& problem, CanonizerKind canonizer) {
  const CliqueSteps steps = clique_steps(problem);
  // This search classifies the shorter codes that are then extended by cliques of their cosets. It
  // is null if bounds show that none of those codes can lead to a wanted one.
  std::unique_ptr<SearchTree> parents;
  if (!steps.empty()) parents = tree_of_parents(problem_of_parents(problem, steps), canonizer);
  const std::string rule = "cliques/1" + (parents ? '+' + parents->rule() : "");
  return tree_from(rule, [problem, steps, canonizer, parents = std::move(parents)] {
    return make_clique_expander(problem, steps, parents.get(), canonizer);
  });
}

}  // namespace codeclass
