// This constraint asks that the code has a complementary dual. It is a shorthand for a hull of
// dimension 0. The option may name the form, Euclidean or Hermitian, under which the dual is taken,
// as the option `form` does.
#include "base/error.hpp"
#include "problem/constraint.hpp"

namespace codeclass {

extern const Constraint lcd_constraint = {
    .option = {.name = "lcd",
               .type = ValueType::form,
               .placeholder = "[FORM]",
               .help = "Short for a hull of dimension 0",
               .was_flag = true},
    .is_shorthand = true,
    .uses_hull_form = true,
    .accept =
        [](Numbers&, Problem& problem) {
          if (problem.constraints.hull_dimension.value_or(0) != 0) {
            throw InputError("lcd means a hull of dimension 0, which contradicts hullDimension");
          }
          problem.constraints.hull_dimension = 0;
        },
};

}  // namespace codeclass
