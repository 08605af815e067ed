// This constraint asks that the code lies in its dual under the Euclidean or the Hermitian form, so
// that it is its own hull.
#include "problem/constraint.hpp"
#include "problem/description.hpp"
#include "problem/request.hpp"

namespace codeclass {

extern const Constraint self_orthogonal_constraint = {
    .option = {"selfOrthogonal", ValueType::form, "[FORM]",
               "euclidean (if given alone) or hermitian"},
    .field = &Constraints::self_orthogonal,
    .accept =
        [](Numbers& value, Problem& problem) {
          problem.constraints.self_orthogonal = static_cast<Form>(value.at(0).get_si());
          restrict_to_form(*problem.field, *problem.constraints.self_orthogonal, problem.group);
        },
    .check =
        [](const Problem& problem, const Numbers&, CheckedCode& checked) {
          const Form form = *problem.constraints.self_orthogonal;
          return checked.hull_dimension(form) == checked.code.dimension();
        },
    .describe = [](const Problem& problem, const Numbers&) -> Hypothesis {
      return {.adjective = form_prefix(*problem.field, *problem.constraints.self_orthogonal) +
                           "self-orthogonal"};
    },
};

}  // namespace codeclass
