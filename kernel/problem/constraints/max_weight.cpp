// This constraint asks that no word has a weight above the given bound.
#include "problem/constraint.hpp"

namespace codeclass {

extern const Constraint max_weight_constraint = {
    .option = {"maxWeight", ValueType::integer, "W", "Upper bound on the weights"},
    .field = &Constraints::max_weight,
    .least = 0,
    .check =
        [](const Problem& problem, const Numbers&, CheckedCode& checked) {
          const int most = *problem.constraints.max_weight;
          return !checked.has_weight(checked.code.dimension(), [most](int w) { return w > most; });
        },
    .phrase = "with weights at most {}",
    .families = all_families,
};

}  // namespace codeclass
