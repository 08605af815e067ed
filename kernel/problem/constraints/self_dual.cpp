// This constraint asks that the code equals its dual under the Euclidean or the Hermitian form. It
// is a shorthand for self-orthogonality, with the problem restricted to the lengths n and
// dimensions k with n = 2k.
#include "base/error.hpp"
#include "problem/constraint.hpp"

namespace codeclass {

extern const Constraint self_dual_constraint = {
    .option = {"selfDual", ValueType::form, "[FORM]",
               "Self-orthogonal, in the cells with n = 2k only"},
    .is_shorthand = true,
    .accept =
        [](Numbers& value, Problem& problem) {
          const auto form = static_cast<Form>(value.at(0).get_si());
          if (problem.constraints.self_orthogonal.value_or(form) != form) {
            throw InputError("selfDual and selfOrthogonal name different forms");
          }
          constraint_named("selfOrthogonal")->accept(value, problem);
          std::erase_if(problem.cells, [](Cell cell) { return cell.n != 2 * cell.k; });
        },
};

}  // namespace codeclass
