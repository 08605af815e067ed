// This constraint asks that no non-zero word of the dual code has a weight below the given bound.
#include "base/text.hpp"
#include "problem/constraint.hpp"

namespace codeclass {

extern const Constraint dual_distance_constraint = {
    .option = {"dualDistance", ValueType::integer, "D",
               "Lower bound: 1 allows zero columns, 3 is projective (default 2)"},
    .field = &Constraints::dual_distance,
    .least = 1,
    .is_lower_bound = true,
    .check =
        [](const Problem& problem, const Numbers&, CheckedCode& checked) {
          // Dual words of weights 1 and 2 are zero columns and pairs of proportional columns. The
          // lower bound d on the dual distance is at least 2 here, since d = 1 is no constraint.
          const LinearCode& code = checked.code;
          for (int j = 0; j < code.length(); ++j) {
            const bool is_zero = code.generator().find_pivot(0, j) == code.dimension();
            if (is_zero) return false;
          }
          const int d = problem.constraints.dual_distance;
          if (d <= 3) return d == 2 || checked.max_multiplicity() <= 1;
          return !CheckedCode(code.dual()).has_word_below(d);
        },
    .describe = [](const Problem& problem, const Numbers&) -> Hypothesis {
      const int d = problem.constraints.dual_distance;
      if (d == 2) return {.phrase = "without zero columns"};
      if (d == 3) return {.adjective = "projective"};
      return {.phrase = text("with dual distance at least ", d)};
    },
};

}  // namespace codeclass
