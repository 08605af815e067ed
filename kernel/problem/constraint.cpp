#include "problem/constraint.hpp"

#include <algorithm>
#include <utility>

#include "base/check.hpp"
#include "canon/additive/additive_equivalence.hpp"

namespace codeclass {

// Every code meets these constraints: they allow all weights, and also zero columns.
const Constraints no_limits = {.dual_distance = 1};

static std::vector<const Constraint*> listed_constraints() {
  std::vector<const Constraint*> list;
#define CODECLASS_LIST(constraint)    \
  extern const Constraint constraint; \
  list.push_back(&(constraint))
  CODECLASS_LIST(distance_constraint);
  CODECLASS_LIST(dual_distance_constraint);
  CODECLASS_LIST(divisor_constraint);
  CODECLASS_LIST(weights_constraint);
  CODECLASS_LIST(max_weight_constraint);
  CODECLASS_LIST(max_multiplicity_constraint);
  CODECLASS_LIST(self_orthogonal_constraint);
  CODECLASS_LIST(hull_dimension_constraint);
  CODECLASS_LIST(projective_constraint);
  CODECLASS_LIST(even_constraint);
  CODECLASS_LIST(lcd_constraint);
  CODECLASS_LIST(self_dual_constraint);
  CODECLASS_LIST(exact_distance_constraint);
  CODECLASS_LIST(max_dual_distance_constraint);
  CODECLASS_LIST(indecomposable_constraint);
  CODECLASS_LIST(pure_constraint);
  CODECLASS_LIST(distance_x_constraint);
  CODECLASS_LIST(distance_z_constraint);
  CODECLASS_LIST(weight_distribution_constraint);
  CODECLASS_LIST(triorthogonal_constraint);
  CODECLASS_LIST(minimal_constraint);
  CODECLASS_LIST(generalized_weights_constraint);
  CODECLASS_LIST(formally_self_dual_constraint);
  CODECLASS_LIST(locality_constraint);
  CODECLASS_LIST(min_group_order_constraint);
  CODECLASS_LIST(max_group_order_constraint);
  CODECLASS_LIST(max_covering_radius_constraint);
  CODECLASS_LIST(complete_constraint);
  CODECLASS_LIST(permutations_constraint);
  CODECLASS_LIST(automorphisms_constraint);
  CODECLASS_LIST(cyclic_constraint);
  CODECLASS_LIST(quasi_cyclic_constraint);
  CODECLASS_LIST(automorphism_order_constraint);
  CODECLASS_LIST(all_ones_constraint);
  CODECLASS_LIST(hereditary_filter_constraint);
#undef CODECLASS_LIST
  for (const Constraint* constraint : list) {
    const bool has_words =
        constraint->describe || !constraint->adjective.empty() || !constraint->phrase.empty();
    ensure(constraint->is_shorthand || (constraint->check && has_words),
           "every constraint has a check and a description");
  }
  return list;
}

const std::vector<const Constraint*>& all_constraints() {
  static const std::vector<const Constraint*> constraints = listed_constraints();
  return constraints;
}

const Constraint* constraint_named(std::string_view name) {
  for (const Constraint* constraint : all_constraints()) {
    if (constraint->option.name == name) return constraint;
  }
  return nullptr;
}

const Numbers* Constraint::value_in(const Problem& problem) const {
  static const Numbers value_in_field;
  bool is_limited = false;
  with_field([&](auto member) { is_limited = problem.constraints.*member != no_limits.*member; });
  if (is_limited) return &value_in_field;
  const auto entry = problem.other_constraints.find(option.name);
  return entry == problem.other_constraints.end() ? nullptr : &entry->second;
}

std::vector<const Constraint*> unsupported_constraints(const Problem& problem,
                                                       SupportedConstraints supported) {
  std::vector<const Constraint*> unsupported = all_constraints();
  std::erase_if(unsupported, [&](const Constraint* constraint) {
    return !constraint->value_in(problem) ||
           std::ranges::count(supported, constraint->option.name) > 0;
  });
  return unsupported;
}

Constraints restated_limits(const Problem& problem) {
  Constraints limits = problem.constraints;
  for (const Constraint* constraint : all_constraints()) {
    const Numbers* const value = constraint->value_in(problem);
    if (value && constraint->restate) constraint->restate(*value, limits);
  }
  return limits;
}

Problem relaxed_to(const Problem& problem, SupportedConstraints supported) {
  Problem relaxed = problem;
  relaxed.constraints = restated_limits(problem);
  for (const Constraint* constraint : unsupported_constraints(relaxed, supported)) {
    constraint->with_field([&](auto member) { relaxed.constraints.*member = no_limits.*member; });
    relaxed.other_constraints.erase(std::string(constraint->option.name));
  }
  return relaxed;
}

LinearCode representative_of(const Problem& problem, LinearCode code) {
  for (const Constraint* constraint : all_constraints()) {
    if (constraint->representative && constraint->value_in(problem))
      code = constraint->representative(problem, code);
  }
  return code;
}

BigInt automorphism_group_order(const Problem& problem, const LinearCode& code,
                                Canonizer& canonizer) {
  if (problem.kind.is_linear()) return canonizer.label(code, problem.group, {}).group_order;
  return automorphism_group({problem.kind, code}).order;
}

Reason violation(const Problem& problem, const LinearCode& code, WorkMeter* meter) {
  const Cell cell = problem.cell_of(code);
  if (&code.field() != problem.field || !std::ranges::binary_search(problem.cells, cell)) {
    return text("it is a ", cell_text(cell), " code over GF(", code.field().order(), ")");
  }
  if (problem.kind.is_quantum() && non_commuting_pair(code.field(), code.generator()))
    return "its stabilizers do not commute";
  if (problem.kind.family == Family::css && !is_css(code)) return "it is no CSS code";
  const auto group_order = [&] {
    thread_local const auto canonizer = make_canonizer(CanonizerKind::native);
    return automorphism_group_order(problem, code, *canonizer);
  };
  CheckedCode checked(code, group_order, problem.kind);
  for (const Constraint* constraint : all_constraints()) {
    const Numbers* const value = constraint->value_in(problem);
    const bool is_met = !value || constraint->check(problem, *value, checked);
    if (meter != nullptr) meter->add(std::exchange(checked.work, 0));
    if (!is_met) return std::string("it violates the constraint ").append(constraint->option.name);
  }
  return std::nullopt;
}

}  // namespace codeclass
