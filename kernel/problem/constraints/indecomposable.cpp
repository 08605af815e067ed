// This constraint asks that the code is not a direct sum of two codes of positive length. A zero
// column counts as such a summand.
#include <algorithm>

#include "code/additive/additive_code.hpp"
#include "problem/constraint.hpp"

namespace codeclass {
namespace {

bool is_indecomposable(const Problem& /*problem*/, const Numbers& /*value*/, CheckedCode& checked) {
  return std::ranges::max(summand_leaders(checked.code, checked.kind.digits)) == 0;
}

// A word of weight 1, in the code or in its dual, splits off a summand of length 1.
Reason bound_indecomposable(const Problem& /*problem*/, const Numbers& /*value*/, Cell cell,
                            Constraints& limits) {
  if (cell.n == 1) return std::nullopt;
  if (cell.k == 0 || cell.k == cell.n) return "it is a direct sum of codes of length 1";
  limits.distance = std::max(limits.distance, 2);
  limits.dual_distance = std::max(limits.dual_distance, 2);
  return std::nullopt;
}

}  // namespace

extern const Constraint indecomposable_constraint = {
    .option = {"indecomposable", ValueType::flag, "", "The code is no direct sum"},
    .check = is_indecomposable,
    .adjective = "indecomposable",
    .bound = bound_indecomposable,
    .narrowing_reason =
        "since a word of weight 1 in the code or its dual would split off a summand",
    .families = all_families,
};

}  // namespace codeclass
