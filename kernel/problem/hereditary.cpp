#include "problem/hereditary.hpp"

#include <algorithm>

namespace codeclass {

HereditaryConditions::HereditaryConditions(const Problem& problem)
    : problem_(with_cells(problem, {})) {
  for (const Constraint* constraint : all_constraints()) {
    if (constraint->is_inherited && constraint->value_in(problem))
      constraints_.push_back(constraint);
  }
}

bool HereditaryConditions::hold_for(const LinearCode& code, WorkMeter& meter) const {
  CheckedCode checked(code);
  const bool holds = std::ranges::all_of(constraints_, [&](const Constraint* constraint) {
    return constraint->is_inherited(problem_, *constraint->value_in(problem_), checked);
  });
  meter.charge(checked.work + code.generator().entries().size() * code.dimension());
  return holds;
}

void HereditaryConditions::find_orthogonal_words(const Matrix& generator, Matrix& words) const {
  words.reset(0, generator.columns());
  for (const Constraint* constraint : constraints_) {
    if (constraint->add_orthogonal_words) constraint->add_orthogonal_words(generator, words);
  }
}

Problem HereditaryConditions::added_to(Problem problem) const {
  for (const Constraint* constraint : constraints_)
    problem.other_constraints[std::string(constraint->option.name)] =
        *constraint->value_in(problem_);
  problem.user_filter = problem_.user_filter;
  return problem;
}

Problem without_hereditary(const Problem& problem) {
  Problem rest = problem;
  std::erase_if(rest.other_constraints, [&](const auto& entry) {
    const Constraint& constraint = *constraint_named(entry.first);
    if (constraint.is_inherited && constraint.restate)
      constraint.restate(entry.second, rest.constraints);
    return constraint.is_inherited != nullptr;
  });
  return rest;
}

}  // namespace codeclass
