// This constraint asks that every non-zero word has one of the given weights. A 0 among them is
// ignored.
#include <algorithm>
#include <set>

#include "base/text.hpp"
#include "problem/constraint.hpp"
#include "problem/description.hpp"
#include "problem/request.hpp"

namespace codeclass {

extern const Constraint weights_constraint = {
    .option = {"weights", ValueType::integers, "W,...", "The allowed non-zero weights"},
    .field = &Constraints::weights,
    .accept =
        [](Numbers& value, Problem& problem) {
          std::set<int> weights;
          for (const BigInt& w : value) weights.insert(checked_number("each of the weights", w, 0));
          problem.constraints.weights.emplace(weights.upper_bound(0), weights.end());
        },
    .check =
        [](const Problem& problem, const Numbers&, CheckedCode& checked) {
          return !checked.has_weight(checked.code.dimension(), [&](int weight) {
            return !std::ranges::binary_search(*problem.constraints.weights, weight);
          });
        },
    .describe = [](const Problem& problem, const Numbers&) -> Hypothesis {
      return {.phrase = text("with non-zero weights in {",
                             weights_text(*problem.constraints.weights), '}')};
    },
    .families = all_families,
};

}  // namespace codeclass
