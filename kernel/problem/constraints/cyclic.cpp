// This constraint asks that the cyclic shift fixes the code; see problem/prescribed_group.hpp.
#include "problem/constraint.hpp"
#include "problem/prescribed_group.hpp"

namespace codeclass {

extern const Constraint cyclic_constraint = {
    .option = {"cyclic", ValueType::flag, "", "Fixed by the cyclic shift"},
    .check = is_fixed_by<cyclic_shift_in>,
    .adjective = "cyclic",
    .prescribes = cyclic_shift_in,
};

}  // namespace codeclass
