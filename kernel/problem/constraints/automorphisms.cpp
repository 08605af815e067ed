// This constraint asks that the given isometries fix the code; see problem/prescribed_group.hpp.
#include "problem/constraint.hpp"
#include "problem/prescribed_group.hpp"

namespace codeclass {

extern const Constraint automorphisms_constraint = {
    .option = {"automorphisms", ValueType::isometries, "GENERATORS",
               "Fixed by these isometries: the output of aut, or a file with it"},
    .accept = [](Numbers& value,
                 Problem& problem) { accept_isometries("automorphisms", value, problem); },
    .check = is_fixed_by<isometries_in>,
    .phrase = "fixed by the given isometries",
    .prescribes = isometries_in,
};

}  // namespace codeclass
