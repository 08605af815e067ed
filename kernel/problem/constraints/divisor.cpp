// This constraint asks that every weight is a multiple of the divisor.
#include <bit>

#include "base/text.hpp"
#include "problem/constraint.hpp"

namespace codeclass {

extern const Constraint divisor_constraint = {
    .option = {"divisor", ValueType::integer, "M", "Every weight is a multiple of M"},
    .field = &Constraints::divisor,
    .least = 1,
    .check =
        [](const Problem& problem, const Numbers&, CheckedCode& checked) {
          // A binary code is 2^a-divisible if all sums of at most a rows of a basis have weights
          // divisible by 2^a. Indeed, in the formula of inclusion and exclusion for the weight of a
          // sum, the common support of j rows has the coefficient (-2)^(j-1), which 2^a divides for
          // j > a.
          const unsigned divisor = problem.constraints.divisor;
          const bool few_rows_decide = problem.field->order() == 2 && std::has_single_bit(divisor);
          const int rows = few_rows_decide ? std::countr_zero(divisor) : checked.code.dimension();
          return !checked.has_weight(rows, [divisor](int weight) { return weight % divisor != 0; });
        },
    .describe = [](const Problem& problem, const Numbers&) -> Hypothesis {
      const int divisor = problem.constraints.divisor;
      return {.adjective = divisor == 2 ? "even" : text(divisor, "-divisible")};
    },
    .families = all_families,
};

}  // namespace codeclass
