// This file describes the search for arcs and caps to the planner, which chooses a search algorithm
// for each problem (../descriptor.hpp).
#pragma once

#include "search/arcs/arc_tree.hpp"
#include "search/descriptor.hpp"

namespace codeclass {

// Returns whether the search for arcs and caps, which tells points apart by cross-ratios, is likely
// to be the fastest. It suits MDS codes (d = n - k + 1) and caps (dual distance > 3), though it
// does not prune by the minimum distance of a cap. For q < 9, four points of a line fall into at
// most two classes under collineations, so cross-ratios say little. That threshold was not tuned.
inline bool suits_cross_ratios(const RatedProblem& rated) {
  const Constraints& asked = rated.problem.constraints;
  return (asked.distance == rated.n - rated.k + 1 || asked.dual_distance > 3) &&
         rated.problem.field->order() >= 9 && !has_congruences(rated.problem);
}

inline SearchDescriptor arc_descriptor() {
  return {.family = "columns",
          .scope = Scope::best_for_one_kind,
          .techniques = {"free points", "generator column"},
          .constraints = {"dualDistance", "complete"},
          .same_for_all_cells = [](Cell cell) { return cell.k; },
          .why_unsupported = arc_tree_unsupported_reason,
          .make_tree =
              [](const TreeRequest& request) {
                return make_arc_tree(request.problem, request.canonizer);
              },
          .is_of_its_kind = suits_cross_ratios};
}

}  // namespace codeclass
