// This constraint asks that the hull has exactly the given dimension. The hull is the intersection
// of the code with its dual under the form that the option `form` names.
#include "base/text.hpp"
#include "problem/constraint.hpp"
#include "problem/description.hpp"

namespace codeclass {

extern const Constraint hull_dimension_constraint = {
    .option = {"hullDimension", ValueType::integer, "H", "Exact dimension of the hull; 0 is LCD"},
    .field = &Constraints::hull_dimension,
    .least = 0,
    .uses_hull_form = true,
    .check =
        [](const Problem& problem, const Numbers&, CheckedCode& checked) {
          const Constraints& wanted = problem.constraints;
          return checked.hull_dimension(wanted.hull_form) == *wanted.hull_dimension;
        },
    .describe = [](const Problem& problem, const Numbers&) -> Hypothesis {
      const int hull = *problem.constraints.hull_dimension;
      const std::string form = form_prefix(*problem.field, problem.constraints.hull_form);
      if (hull == 0) return {.adjective = form + "LCD"};
      return {.phrase = text("with ", form, "hull dimension ", hull)};
    },
};

}  // namespace codeclass
