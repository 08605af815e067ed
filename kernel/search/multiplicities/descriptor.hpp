// This file describes the search by multiplicities to the planner (../descriptor.hpp).
#pragma once

#include "code/words/words.hpp"
#include "search/descriptor.hpp"
#include "search/multiplicities/multiplicity_tree.hpp"

namespace codeclass {

// The search is worth the list of collineations that it needs if n is at least twice the number of
// points of PG(k - 1, q). That factor was not tuned.
inline bool suits_multiplicities(const RatedProblem& rated) {
  return rated.n / 2 >= projective_word_count(*rated.problem.field, rated.k);
}

// The row searches often beat this one on long optimal codes.
inline SearchDescriptor multiplicity_descriptor() {
  return {
      .family = "multiplicities",
      .scope = Scope::good_for_one_kind,
      .techniques = {"orderly multiplicities"},
      .constraints = {"d", "dualDistance", "divisor", "weights", "maxWeight", "maxMultiplicity"},
      .same_for_all_cells = [](Cell cell) { return cell.k; },
      .why_unsupported = multiplicity_tree_unsupported_reason,
      .make_tree =
          [](const TreeRequest& request) { return make_multiplicity_tree(request.problem); },
      .is_of_its_kind = suits_multiplicities};
}

}  // namespace codeclass
