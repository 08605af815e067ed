// This file describes the search by cliques to the planner (../descriptor.hpp).
#pragma once

#include "search/cliques/clique_tree.hpp"
#include "search/descriptor.hpp"

namespace codeclass {

// The search finds its parents by the column engine, or by the row search that backtracks and
// shortens at points of minimum multiplicity. So it has their techniques too.
inline SearchDescriptor clique_descriptor() {
  return {
      .family = "cliques",
      .scope = Scope::best_for_one_kind,
      .techniques = {"cliques", "coset table", "backtracking", "min multiplicity"},
      .constraints = {"d", "dualDistance", "divisor", "weights", "maxWeight", "maxMultiplicity"},
      .why_unsupported = clique_tree_unsupported_reason,
      .make_tree =
          [](const TreeRequest& request) {
            return make_clique_tree(request.problem, request.canonizer);
          },
      .is_of_its_kind =
          [](const RatedProblem& rated) {
            return rated.fits_parity() && suits_cliques(rated.searched);
          }};
}

}  // namespace codeclass
