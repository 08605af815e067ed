// This constraint asks that no column of a generator matrix is zero and no two are proportional. It
// is a shorthand for a dual distance of at least 3.
#include <algorithm>

#include "problem/constraint.hpp"

namespace codeclass {

extern const Constraint projective_constraint = {
    .option = {"projective", ValueType::flag, "", "Short for a dual distance of at least 3"},
    .is_shorthand = true,
    .accept =
        [](Numbers&, Problem& problem) {
          problem.constraints.dual_distance = std::max(problem.constraints.dual_distance, 3);
        },
};

}  // namespace codeclass
