// This file tells the planner, which chooses among the searches, about the one that builds a code
// by giving a multiplicity to each point of PG(k - 1, q) (../descriptor.hpp).
#pragma once

#include "code/words/words.hpp"
#include "search/descriptor.hpp"
#include "search/multiplicities/multiplicity_tree.hpp"

namespace codeclass {

// Returns whether [n, k] codes are long enough to be searched as multisets of points of
// PG(k - 1, q). That search must first list all collineations of the space, which is taken to pay
// if n is at least twice the number of points. The factor 2 was not tuned.
inline bool suits_multiplicities(const RatedProblem& rated) {
  return rated.n / 2 >= projective_word_count(*rated.problem.field, rated.k);
}

// Returns the description, for use in choosing an algorithm, of the search that gives a
// multiplicity to each point of PG(k - 1, q). Its `scope` says that it suits long codes of small
// dimension, but does not rule out the general searches there: those that add one row at a time are
// often faster on long optimal codes.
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
