// This constraint asks that the automorphism group, within the problem's group of isometries, has
// at most the given order.
#include <algorithm>

#include "base/text.hpp"
#include "problem/constraint.hpp"
#include "problem/description.hpp"

namespace codeclass {
namespace {

// Multiplying all coordinates by one scalar fixes every code. If the equivalence allows all q - 1
// scalars, then any m proportional columns can also be permuted freely, so the order of the
// automorphism group is at least (q - 1) m!.
Reason bound_max_group_order(const Problem& problem, const Numbers& value, Cell cell,
                             Constraints& limits) {
  const int scalars = problem.group.scalars;
  if (value.at(0) < scalars) return text("the scalars alone are ", scalars, " automorphisms");
  if (scalars != problem.field->order() - 1) return std::nullopt;
  int most = 1;
  // `order` is (q - 1) (most + 1)!, a lower bound on the order of the automorphism group of a code
  // with most + 1 proportional columns.
  BigInt order = 2 * scalars;
  while (most < cell.n && order <= value.at(0)) order *= ++most + 1;
  limits.max_multiplicity = std::min(most, limits.max_multiplicity.value_or(most));
  return std::nullopt;
}

}  // namespace

extern const Constraint max_group_order_constraint = {
    .option = {"maxGroupOrder", ValueType::big_integer, "N",
               "Upper bound on the order of the automorphism group"},
    .least = 1,
    .check = [](const Problem&, const Numbers& value,
                CheckedCode& checked) { return checked.group_order() <= value.at(0); },
    .describe = [](const Problem& problem, const Numbers& value) -> Hypothesis {
      return {.phrase = text(whose_group_has(problem), " order at most ", value.at(0))};
    },
    .bound = bound_max_group_order,
    .narrowing_reason = "since m proportional columns give (q - 1) m! automorphisms",
    .families = all_families,
};

}  // namespace codeclass
