// This file tells the planner, which chooses among the searches, about the one that extends binary
// codes by cliques of their cosets (../descriptor.hpp).
#pragma once

#include "search/cliques/clique_tree.hpp"
#include "search/descriptor.hpp"

namespace codeclass {

// Returns the description of the search by cliques of cosets, for use in choosing an algorithm.
// That search first classifies shorter codes, either by adding parity-check columns, or by adding
// rows that it finds by backtracking. So `techniques`, which tells whether two searches are
// independent checks on each other, lists the methods of those two as well.
inline SearchDescriptor clique_descriptor() {
  return {
      .family = "cliques",
      .scope = Scope::best_for_one_kind,
      .techniques = {"cliques", "coset table", "backtracking", "min multiplicity"},
      .constraints = {"d", "dualDistance", "divisor", "weights", "maxWeight", "maxMultiplicity"},
      .prunes_by_hereditary = true,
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
