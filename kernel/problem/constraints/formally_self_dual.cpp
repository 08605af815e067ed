// This constraint asks that the code has the same weight distribution as its dual.
#include "code/distance/weight_distribution.hpp"
#include "code/words/words.hpp"
#include "problem/constraint.hpp"

namespace codeclass {
namespace {

bool is_formally_self_dual(const Problem& problem, const Numbers& /*value*/, CheckedCode& checked) {
  const LinearCode& code = checked.code;
  if (2 * code.dimension() != code.length()) return false;
  checked.work += 2 * projective_word_count(*problem.field, code.dimension());
  return weight_distribution(code) == weight_distribution(code.dual());
}

// A formally self-dual code has the same weights as its dual, so their minimum distances are equal.
// If a binary code is even, its dual contains the all-ones word, and so the code itself has a word
// of weight n.
Reason bound_formally_self_dual(const Problem& problem, const Numbers& /*value*/, Cell cell,
                                Constraints& limits) {
  if (cell.n != 2 * cell.k) return "a formally self-dual code has n = 2k";
  limits.distance = std::max(limits.distance, limits.dual_distance);
  limits.dual_distance = limits.distance;
  if (problem.field->order() != 2 || limits.divisor % 2 != 0) return std::nullopt;
  return constraint_named("allOnes")->bound(problem, {}, cell, limits);
}

}  // namespace

extern const Constraint formally_self_dual_constraint = {
    .option = {"formallySelfDual", ValueType::flag, "",
               "The code has the weight distribution of its dual"},
    .check = is_formally_self_dual,
    .adjective = "formally self-dual",
    .bound = bound_formally_self_dual,
    .narrowing_reason =
        "since the dual has the same weights, and the dual of an even binary code has the all-ones "
        "word",
};

}  // namespace codeclass
