// This constraint asks that the automorphism group, within the problem's group of isometries, has
// at least the given order.
#include "base/text.hpp"
#include "problem/constraint.hpp"
#include "problem/description.hpp"

namespace codeclass {
namespace {

Reason bound_min_group_order(const Problem& problem, const Numbers& value, Cell cell,
                             Constraints& /*limits*/) {
  const auto most = problem.other_constraints.find("maxGroupOrder");
  if (most != problem.other_constraints.end() && most->second.at(0) < value.at(0)) {
    return "minGroupOrder is above maxGroupOrder";
  }
  if (value.at(0) <= problem.group.order(cell.n)) return std::nullopt;
  return text("there are only ", problem.group.order(cell.n), " isometries");
}

}  // namespace

extern const Constraint min_group_order_constraint = {
    .option = {"minGroupOrder", ValueType::big_integer, "N",
               "Lower bound on the order of the automorphism group"},
    .least = 1,
    .check = [](const Problem&, const Numbers& value,
                CheckedCode& checked) { return checked.group_order() >= value.at(0); },
    .describe = [](const Problem& problem, const Numbers& value) -> Hypothesis {
      return {.phrase = text(whose_group_has(problem), " order at least ", value.at(0))};
    },
    .bound = bound_min_group_order,
    .families = all_families,
};

}  // namespace codeclass
