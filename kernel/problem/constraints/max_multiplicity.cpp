// This constraint limits the number of non-zero columns of a generator matrix that are multiples of
// one another.
#include "problem/constraint.hpp"

namespace codeclass {

extern const Constraint max_multiplicity_constraint = {
    .option = {"maxMultiplicity", ValueType::integer, "M",
               "Most columns that may be multiples of one another"},
    .field = &Constraints::max_multiplicity,
    .least = 1,
    .check =
        [](const Problem& problem, const Numbers&, CheckedCode& checked) {
          return checked.max_multiplicity() <= *problem.constraints.max_multiplicity;
        },
    .phrase = "with multiplicities at most {}",
};

}  // namespace codeclass
