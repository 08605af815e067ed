// This constraint asks that wt(w) >= d for every non-zero word w.
#include "problem/constraint.hpp"

namespace codeclass {

extern const Constraint distance_constraint = {
    .option = {"d", ValueType::integer, "D", "Lower bound on the minimum distance (default 1)"},
    .field = &Constraints::distance,
    .least = 1,
    .is_lower_bound = true,
    .check =
        [](const Problem& problem, const Numbers&, CheckedCode& checked) {
          return !checked.has_word_below(problem.constraints.distance);
        },
    // A description of a code needs no extra text for the minimum distance, because that appears
    // among the parameters, as in [8,4,4].
    .describe = [](const Problem&, const Numbers&) -> Hypothesis { return {}; },
    .families = all_families,
};

}  // namespace codeclass
