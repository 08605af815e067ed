// This constraint asks that a stabilizer code is pure, or non-degenerate: no non-zero stabilizer
// has a weight below the minimum distance of the code.
#include "problem/constraint.hpp"

namespace codeclass {

extern const Constraint pure_constraint = {
    .option = {"pure", ValueType::flag, "", "No stabilizer is lighter than the minimum distance"},
    .check =
        [](const Problem&, const Numbers&, CheckedCode& checked) {
          const int distance = checked.additive_distance();
          return !checked.has_weight(checked.code.dimension(),
                                     [distance](int weight) { return weight < distance; });
        },
    .adjective = "pure",
    .families = quantum_codes,
};

}  // namespace codeclass
