#include "search/registry.hpp"

#include "search/additive/descriptor.hpp"
#include "search/arcs/descriptor.hpp"
#include "search/cliques/descriptor.hpp"
#include "search/columns/descriptor.hpp"
#include "search/even/even_tree.hpp"
#include "search/filter.hpp"
#include "search/multiplicities/descriptor.hpp"
#include "search/prescribed/descriptor.hpp"
#include "search/rows/descriptor.hpp"
#include "search/subtraction/descriptor.hpp"

namespace codeclass {

// If two searches are rated equally likely to be the fastest for a problem, the one that comes
// first in this list is preferred.
std::span<const Search> all_searches() {
  constexpr Shortening min = Shortening::at_min_multiplicity;
  constexpr Shortening max = Shortening::at_max_multiplicity;
  // clang-format off
  static const Search searches[] = {
      {column_descriptor(Side::generator),    "generator-columns",        "generator points"},
      {column_descriptor(Side::parity_check), "parity-check-columns",     "check points"},
      {row_descriptor(by_backtracking, min),  "rows-min-multiplicity",    "generator rows"},
      {row_descriptor(by_backtracking, max),  "rows-max-multiplicity",    "heavy generator rows"},
      {row_descriptor(by_lattice, min),       "lattice-min-multiplicity", "lattice points"},
      {row_descriptor(by_lattice, max),       "lattice-max-multiplicity", "heavy lattice points"},
      {column_descriptor(Side::parity_check), "even-parity-check-columns",  "check points of even codes"},
      {row_descriptor(by_backtracking, min),  "even-rows-min-multiplicity", "generator rows of even codes"},
      {row_descriptor(by_backtracking, max),  "even-rows-max-multiplicity", "heavy generator rows of even codes"},
      {row_descriptor(by_propagation, min),   "propagation-min-multiplicity"},
      {row_descriptor(by_propagation, max),   "propagation-max-multiplicity"},
      {row_descriptor(by_propagation, min),   "even-propagation-min-multiplicity"},
      {row_descriptor(by_propagation, max),   "even-propagation-max-multiplicity"},
      {orbit_descriptor(AddedOrbits::parity_check_columns), "parity-check-orbits"},
      {orbit_descriptor(AddedOrbits::generator_columns),    "generator-orbits"},
      {subtraction_descriptor(),  "subtraction"},
      {arc_descriptor(),          "cross-ratio-columns"},
      {multiplicity_descriptor(), "multiplicities"},
      {clique_descriptor(),       "cliques"},
      {clique_descriptor(),       "even-cliques"},
      {qudit_descriptor(),                               "qudits"},
      {subspace_descriptor(AdditiveMatrix::stabilizers), "stabilizer-lines"},
      {subspace_descriptor(AdditiveMatrix::checks),      "parity-check-subspaces"},
      {subspace_descriptor(AdditiveMatrix::generators),  "generator-subspaces"},
  };
  // clang-format on
  return searches;
}

// The searches for linear codes come first in the list.
std::span<const Search> searches_for(CodeKind kind) {
  const auto others = std::ranges::find(all_searches(), false, &Search::is_for_linear_codes);
  return kind.is_linear() ? std::span(all_searches().begin(), others)
                          : std::span(others, all_searches().end());
}

std::vector<std::string_view> search_families() {
  std::vector<std::string_view> families;
  for (const Search& search : all_searches()) {
    if (std::ranges::count(families, search.family) == 0) families.push_back(search.family);
  }
  return families;
}

const Search* search_named(std::string_view name) {
  for (const Search& search : all_searches()) {
    if (search.name == name || search.stored_name == name) return &search;
  }
  return nullptr;
}

bool Search::passes(Cell cell, Cell goal) const {
  return takes_any_cells() ? cell.k <= goal.k && cell.n - cell.k <= goal.n - goal.k
                           : same_for_all_cells(cell) == same_for_all_cells(goal);
}

bool Search::shares_technique_with(const Search& other) const {
  const auto is_shared = [&](std::string_view each) { return uses(each) && other.uses(each); };
  return is_shared("coset table") || std::ranges::any_of(techniques, is_shared);
}

Problem Search::searched_problem(const Problem& problem, Deductions* deductions) const {
  Problem searched = problem;
  if (goes_through_even_codes) {
    const Problem relaxed = relaxed_to(problem, engine_constraints);
    if (even_tree_unsupported_reason(relaxed)) return problem;
    searched = even_problem(relaxed);
    if (deductions) {
      deductions->steps.emplace_back(
          "each code is found by way of an even code: it gives one with a parity bit, after one "
          "coordinate is punctured if d is even");
    }
  }
  // Add the constraints that follow from bounds on codes, and drop the pairs (n, k) for which the
  // bounds show that no code exists. A search needs at least one pair, so if none would be left,
  // the problem is returned as it was.
  const Problem tight = tightened(searched, deductions);
  return tight.cells.empty() ? searched : tight;
}

Reason Search::unsupported_reason(const Problem& problem, const Problem& searched) const {
  if (scope != Scope::automorphisms && has_prescribed_group(problem))
    return "it cannot keep to a prescribed group";
  if (goes_through_even_codes) {
    // A search that derives binary codes from even codes by puncturing declines a problem with a
    // constraint, such as self-orthogonality, that does not carry over to the even codes. It could
    // only test that constraint on its results, whereas other searches use it to prune.
    if (Reason reason = even_tree_unsupported_reason(relaxed_to(problem, engine_constraints)))
      return reason;
  }
  return why_unsupported(searched);
}

Preference Search::preference(const Problem& problem, const Problem& searched) const {
  using enum Preference;
  if (scope != Scope::automorphisms && prescribed_order(problem) > 0) return unlikely;
  const bool has_hereditary = !HereditaryConditions(problem).empty();
  if (has_hereditary && scope == Scope::general &&
      (!prunes_by_hereditary || goes_through_even_codes))
    return unlikely;
  const RatedProblem rated = {problem.cells.back(), problem, searched,
                              !has_hereditary && !even_tree_unsupported_reason(problem),
                              goes_through_even_codes};
  const auto suits = [&](const Search& search, const RatedProblem& each) {
    return search.is_of_its_kind(each) && !search.why_unsupported(searched);
  };
  if (serves_one_kind()) return suits(*this, rated) ? most_likely : last_resort;
  const Preference own = rate(rated);
  if (scope != Scope::general || own >= unlikely) return own;
  // A general-purpose search is unlikely to be the fastest if a specialised one, such as that for
  // self-dual codes, suits the problem. The specialised searches that derive their codes from even
  // codes are left out of this test.
  const bool is_special =
      std::ranges::any_of(searches_for(problem.kind), [&](const Search& search) {
        return search.scope == Scope::best_for_one_kind && !search.goes_through_even_codes &&
               suits(search, {problem.cells.back(), problem, searched});
      });
  return is_special ? unlikely : own;
}

std::unique_ptr<SearchTree> Search::tree(const Problem& problem, const Problem& searched,
                                         CanonizerKind canonizer,
                                         std::string_view stored_rule) const {
  const bool may_prune = stored_rule.empty() || stored_rule.ends_with(pruning_mark);
  const Problem pruned = may_prune ? searched : without_hereditary(searched);
  std::unique_ptr<SearchTree> tree = make_tree({pruned, canonizer, stored_rule});
  std::vector<std::string_view> enforced = constraints;
  // A search with a prescribed group of automorphisms does not compute the full automorphism
  // groups, so a constraint on their order must be tested on its results.
  if (has_prescribed_group(problem)) std::erase(enforced, "automorphismOrder");
  // A search that prunes by the hereditary constraints has tested each result, unless it has then
  // added zero columns to it.
  for (const Constraint* constraint : all_constraints()) {
    if (constraint->is_inherited && searched.constraints.dual_distance > 1 &&
        tree->rule().ends_with(pruning_mark))
      enforced.push_back(constraint->option.name);
  }
  if (goes_through_even_codes) {
    // The wanted codes are derived from even codes by puncturing. Only the constraints on the
    // minimum distance and the dual distance carry over between the two, so all others must be
    // tested on the results.
    enforced = {"d", "dualDistance"};
    tree = make_even_tree(relaxed_to(problem, enforced), std::move(tree), canonizer);
  }
  return filtered_tree(problem, enforced, std::move(tree));
}

}  // namespace codeclass
