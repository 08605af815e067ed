// This constraint asks that the given permutations of the coordinates fix the code; see
// problem/prescribed_group.hpp.
#include "problem/constraint.hpp"
#include "problem/prescribed_group.hpp"

namespace codeclass {

extern const Constraint permutations_constraint = {
    .option = {"permutations", ValueType::permutations, "GENERATORS",
               "Fixed by these permutations, as in '(1,2,3)(4,5,6);(1,4)'"},
    .accept = [](Numbers& value,
                 Problem& problem) { accept_isometries("permutations", value, problem); },
    .check = is_fixed_by<isometries_in>,
    .phrase = "fixed by the given permutations",
    .prescribes = isometries_in,
};

}  // namespace codeclass
