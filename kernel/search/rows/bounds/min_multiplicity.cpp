// This file bounds the parameters of the ancestors of a wanted code: the codes that arise from it
// by repeated shortening, always at a point of minimum multiplicity.
//
// Shortening at a point merges the other points along the lines through it. So the minimum
// multiplicity does not fall [BBK21, Corollary 9], the maximum grows at most q-fold, the dual
// distance falls by at most 1, and the dimension of the hull changes by at most 1.
#include <algorithm>

#include "search/rows/bounds/ancestor_bounds.hpp"

namespace codeclass {
namespace {

class MinMultiplicityBounds final : public AncestorBounds {
 public:
  using AncestorBounds::AncestorBounds;

  int max_new_columns(const ParentShape& parent) const override {
    return std::min(parent.min_multiplicity, max_length() - parent.cell.n);
  }

  // Returns the conditions on a code (the child) that adds a row and r columns to the parent code,
  // or nothing if it can lead to no wanted code. The more rows are still to be added, the weaker
  // are the conditions on the child. So this looks for the wanted code of greatest dimension whose
  // length the child can reach. Each further row adds from 1 to r columns, and exactly 1 if the
  // code that it gives must be projective.
  std::optional<ChildConditions> conditions(const ParentShape& parent, int r) const override {
    const Cell cell = {parent.cell.n + r, parent.cell.k + 1};
    for (int steps = max_dimension() - cell.k; steps >= 0; --steps) {
      const std::span<const int> lengths = lengths_from({cell.n + steps, cell.k + steps});
      const int projective_steps = std::clamp(conditions_on_results().dual_distance - 2, 0, steps);
      const int reach = cell.n + projective_steps + (steps - projective_steps) * r;
      if (lengths.empty() || (lengths.front() > reach && !allows_zero_columns())) continue;
      ChildConditions weakest = conditions_before_result(steps);
      if (r > weakest.max_multiplicity) break;
      weakest.min_multiplicity = r;
      return weakest;
    }
    return std::nullopt;
  }

 private:
  ChildConditions conditions_before_result(int steps) const {
    ChildConditions conditions = conditions_on_results();
    for (; conditions.steps < steps; ++conditions.steps) {
      if (--conditions.dual_distance <= 2 && conditions.max_multiplicity < max_length()) {
        conditions.max_multiplicity *= problem_.field->order();
      }
    }
    return conditions;
  }
};

}  // namespace

std::unique_ptr<AncestorBounds> make_min_multiplicity_bounds(const Problem& problem) {
  return std::make_unique<MinMultiplicityBounds>(problem);
}

}  // namespace codeclass
