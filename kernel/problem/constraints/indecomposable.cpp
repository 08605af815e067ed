// This constraint asks that the code is not a direct sum of two codes of positive length. A zero
// column counts as such a summand.
#include <algorithm>

#include "base/disjoint_sets.hpp"
#include "problem/constraint.hpp"

namespace codeclass {
namespace {

// The echelon basis of a direct sum consists of those of its summands. So a code is indecomposable
// exactly if the supports of the rows of that basis connect all the coordinates.
bool is_indecomposable(const Problem& /*problem*/, const Numbers& /*value*/, CheckedCode& checked) {
  const Matrix& basis = checked.code.generator();
  DisjointSets components(basis.columns());
  int count = basis.columns();
  for (int i = 0; i < basis.rows(); ++i) {
    const int pivot = leading_position(basis.row(i));
    for (int j = pivot + 1; j < basis.columns(); ++j) {
      if (basis(i, j) != 0 && components.unite(pivot, j)) --count;
    }
  }
  return count == 1;
}

// A word of weight 1, in the code or in its dual, splits off a summand of length 1.
Reason bound_indecomposable(const Problem& /*problem*/, const Numbers& /*value*/, Cell cell,
                            Constraints& limits) {
  if (cell.n == 1) return std::nullopt;
  if (cell.k == 0 || cell.k == cell.n) return "it is a direct sum of codes of length 1";
  limits.distance = std::max(limits.distance, 2);
  limits.dual_distance = std::max(limits.dual_distance, 2);
  return std::nullopt;
}

}  // namespace

extern const Constraint indecomposable_constraint = {
    .option = {"indecomposable", ValueType::flag, "", "The code is no direct sum"},
    .check = is_indecomposable,
    .adjective = "indecomposable",
    .bound = bound_indecomposable,
    .narrowing_reason =
        "since a word of weight 1 in the code or its dual would split off a summand",
};

}  // namespace codeclass
