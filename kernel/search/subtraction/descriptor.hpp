// This file describes the search for self-dual and maximal self-orthogonal codes
// (subtraction_tree.hpp) to the planner, which chooses among the searches (../descriptor.hpp).
#pragma once

#include "search/descriptor.hpp"
#include "search/subtraction/subtraction_tree.hpp"

namespace codeclass {

inline SearchDescriptor subtraction_descriptor() {
  return {.family = "subtraction",
          .scope = Scope::best_for_one_kind,
          .techniques = {"neighbours"},
          .constraints = {"d", "selfOrthogonal"},
          .same_for_all_cells = [](Cell cell) { return cell.n - 2 * cell.k; },
          .gains_from_small_searches = false,
          .why_unsupported = subtraction_tree_unsupported_reason,
          .make_tree =
              [](const TreeRequest& request) {
                return make_subtraction_tree(request.problem, request.canonizer, request.version());
              }};
}

}  // namespace codeclass
