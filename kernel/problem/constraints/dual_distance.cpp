// This constraint asks that no non-zero word of the dual code has a weight below the given bound.
#include "base/text.hpp"
#include "problem/constraint.hpp"

namespace codeclass {

namespace {

// The lower bound d on the dual distance is at least 2 here, since d = 1 is no constraint. Dual
// words of weights 1 and 2 are zero columns and pairs of proportional columns. For an additive
// code, d = 2 asks only that no coordinate is zero.
bool has_dual_distance(const Problem& problem, const Numbers& /*value*/, CheckedCode& checked) {
  const LinearCode& code = checked.code;
  const int digits = checked.kind.digits;
  for (int j = 0, zero_columns = 0; j < code.length(); ++j) {
    if (j % digits == 0) zero_columns = 0;
    zero_columns += code.generator().find_pivot(0, j) == code.dimension() ? 1 : 0;
    if (zero_columns == digits) return false;
  }
  const int d = problem.constraints.dual_distance;
  if (d == 2) return true;
  if (d == 3 && checked.kind.is_linear()) return checked.max_multiplicity() <= 1;
  return !CheckedCode(code.dual(), nullptr, checked.kind).has_word_below(d);
}

}  // namespace

extern const Constraint dual_distance_constraint = {
    .option = {"dualDistance", ValueType::integer, "D",
               "Lower bound: 1 allows zero columns, 3 is projective (default 2)"},
    .field = &Constraints::dual_distance,
    .least = 1,
    .is_lower_bound = true,
    .check = has_dual_distance,
    .describe = [](const Problem& problem, const Numbers&) -> Hypothesis {
      const int d = problem.constraints.dual_distance;
      if (d == 2) return {.phrase = "without zero columns"};
      if (d == 3 && problem.kind.is_linear()) return {.adjective = "projective"};
      return {.phrase = text("with dual distance at least ", d)};
    },
    .families = linear_codes | additive_codes,
};

}  // namespace codeclass
