// This constraint asks that every weight is even, over any field. It is a shorthand for the divisor
// 2. If a divisor is given too, both must divide every weight.
#include <numeric>

#include "problem/constraint.hpp"
#include "problem/request.hpp"

namespace codeclass {

extern const Constraint even_constraint = {
    .option = {"even", ValueType::flag, "", "Short for the divisor 2"},
    .is_shorthand = true,
    .accept =
        [](Numbers&, Problem& problem) {
          int& divisor = problem.constraints.divisor;
          divisor = checked_number("divisor", std::lcm(divisor, 2), 1);
        },
    .families = all_families,
};

}  // namespace codeclass
