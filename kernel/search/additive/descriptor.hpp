// These describe the searches for additive and stabilizer codes to the planner.
#pragma once

#include "search/additive/qudit_tree.hpp"
#include "search/additive/subspace_tree.hpp"
#include "search/descriptor.hpp"

namespace codeclass {

inline SearchDescriptor qudit_descriptor() {
  return {.family = "qudits",
          .is_for_linear_codes = false,
          .techniques = {"measurement"},
          .constraints = {"d"},
          .same_for_all_cells = [](Cell cell) { return cell.k; },
          .why_unsupported = qudit_tree_unsupported_reason,
          .make_tree = [](const TreeRequest& request) { return make_qudit_tree(request.problem); },
          .rate = [](const RatedProblem&) { return Preference::very_likely; }};
}

inline SearchDescriptor subspace_descriptor(AdditiveMatrix matrix) {
  // The number of rows of a matrix of checks depends on the number of digits, which a cell does not
  // tell. So that search takes one cell at a time.
  constexpr int (*same_rows[])(Cell) = {[](Cell cell) { return cell.k; },
                                        [](Cell cell) { return cell.n << 16 | cell.k; },
                                        [](Cell cell) { return cell.n - cell.k; }};
  return {
      .family = "subspaces",
      .is_for_linear_codes = false,
      .techniques = {"subspaces"},
      .constraints = {"d"},
      .same_for_all_cells = same_rows[static_cast<int>(matrix)],
      .why_unsupported = std::bind(subspace_tree_unsupported_reason, std::placeholders::_1, matrix),
      .make_tree =
          [matrix](const TreeRequest& request) {
            return make_subspace_tree(request.problem, matrix);
          },
      // Without a distance to prune by, sets of lines that are not yet self-orthogonal far
      // outnumber the stabilizer codes, unless there are few stabilizers.
      .rate =
          [matrix](const RatedProblem& rated) {
            const bool is_slow = matrix == AdditiveMatrix::stabilizers &&
                                 rated.problem.constraints.distance < 3 && rated.n - rated.k > 4;
            return is_slow ? Preference::last_resort : Preference::very_likely;
          }};
}

}  // namespace codeclass
