// This file describes the two searches under a prescribed group to the planner, which chooses among
// the searches (../descriptor.hpp).
#pragma once

#include "problem/prescribed_group.hpp"
#include "search/descriptor.hpp"
#include "search/prescribed/prescribed_tree.hpp"

namespace codeclass {

// Rates how likely a search under a prescribed group is to be the fastest for [n, k] codes. A step
// of the search has up to q^k choices if it adds columns to the generator matrix, and up to q^(n-k)
// if it adds them to the parity-check matrix. The second way prunes better, so the first is
// preferred only if 3k < n and the problem asks neither for self-orthogonality nor for a divisor of
// the weights above 2.
inline Preference rate_orbits(AddedOrbits added, const RatedProblem& rated) {
  if (!has_prescribed_group(rated.problem) && prescribed_order(rated.problem) == 0)
    return Preference::last_resort;
  const bool suits_generator = 3 * rated.k < rated.n && !has_congruences(rated.problem);
  return suits_generator == (added == AddedOrbits::generator_columns) ? Preference::most_likely
                                                                      : Preference::likely;
}

inline SearchDescriptor orbit_descriptor(AddedOrbits added) {
  std::vector<std::string_view> constraints = {"d", "dualDistance", "automorphismOrder"};
  constraints.insert(constraints.end(), group_constraints.begin(), group_constraints.end());
  if (added == AddedOrbits::parity_check_columns) constraints.emplace_back("selfOrthogonal");
  return {.family = "orbits",
          .scope = Scope::automorphisms,
          .techniques = {"submodules"},
          .constraints = constraints,
          .same_for_all_cells = [](Cell cell) { return cell.n; },
          .why_unsupported = prescribed_tree_unsupported_reason,
          .make_tree =
              [added](const TreeRequest& request) {
                return make_prescribed_tree(request.problem, added, request.version());
              },
          .rate = std::bind_front(rate_orbits, added)};
}

}  // namespace codeclass
