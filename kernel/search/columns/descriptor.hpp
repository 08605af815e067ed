// This file tells the planner, which chooses among the searches, about the two that add columns to
// a generator or a parity-check matrix (../descriptor.hpp).
#pragma once

#include "base/integers.hpp"
#include "search/columns/column_tree.hpp"
#include "search/descriptor.hpp"

namespace codeclass {

// Returns how likely a search that adds columns is to be the fastest for a problem. For each code,
// it tabulates q^k vectors if it extends the generator matrix, and q^(n-k) if it extends the
// parity-check matrix. In the first case it prunes well only if the dual distance exceeds 3, as for
// arcs and caps. In the second it is likely to be the fastest if (q - 1) q^(n-k), the cost of one
// pass over its table, is at most 2^15. Deriving binary codes from even codes pays only in the
// second case, and only for odd minimum distance.
inline Preference rate_columns(Side side, const RatedProblem& rated) {
  const Constraints& asked = rated.problem.constraints;
  const auto [n, k] = rated.searched.cells.back();
  const int q = rated.problem.field->order();
  const bool suits = side == Side::generator ? asked.dual_distance > 3 && 2 * k <= n
                                             : saturated_power(q, n - k) <= (1 << 15) / (q - 1);
  const bool fits_parity = rated.fits_parity(side == Side::parity_check && asked.distance % 2 == 1);
  return suits && fits_parity && !has_congruences(rated.searched) ? Preference::most_likely
                                                                  : Preference::unlikely;
}

// Returns the description, for use in choosing an algorithm, of the search that adds columns to a
// generator or parity-check matrix. A new column of the parity-check matrix adds a row to the
// generator matrix, so the option `algorithm` counts that search in the family "rows".
inline SearchDescriptor column_descriptor(Side side) {
  const bool keeps_k = side == Side::generator;
  return {.family = keeps_k ? "columns" : "rows",
          .techniques = {"coset table", keeps_k ? "generator column" : "parity-check column"},
          .prunes_by_hereditary = !keeps_k,
          .same_for_all_cells = keeps_k ? +[](Cell cell) { return cell.k; }
                                        : +[](Cell cell) { return cell.n - cell.k; },
          .why_unsupported = std::bind(column_tree_unsupported_reason, std::placeholders::_1, side),
          .make_tree =
              [side](const TreeRequest& request) {
                return make_column_tree(side == Side::parity_check
                                            ? request.problem_for_rows()
                                            : relaxed_to(request.problem, engine_constraints),
                                        side, request.canonizer);
              },
          .rate = std::bind_front(rate_columns, side)};
}

}  // namespace codeclass
