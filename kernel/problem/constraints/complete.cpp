// This constraint asks that no column can be added to the generator matrix without lowering the
// dual distance below s, the value of the option dualDistance. For s = 4 the columns are then a
// complete cap, and for s = k + 1 a complete arc.
//
// A further column of the generator matrix gives a dual word of weight below s exactly if it is a
// linear combination of at most s - 2 of the columns. So the code is complete exactly if its dual
// has covering radius at most s - 2.
#include "base/error.hpp"
#include "base/integers.hpp"
#include "code/covering_radius.hpp"
#include "problem/bounds/classical_bounds.hpp"
#include "problem/constraint.hpp"

namespace codeclass {
namespace {

// Completeness is relative to the lower bound on the dual distance that the user stated. The
// constraint keeps that number as its value, because Constraints::dual_distance may later be raised
// to a greater bound that has been proved.
void accept_complete(Numbers& value, Problem& problem) {
  if (problem.constraints.dual_distance < 3) {
    throw InputError(
        "complete needs a dualDistance of at least 3: a column can always be repeated");
  }
  value = {problem.constraints.dual_distance};
}

bool is_complete(const Problem& problem, const Numbers& value, CheckedCode& checked) {
  const LinearCode& code = checked.code;
  // The columns of the generator matrix span GF(q)^k, so any further column is a combination of at
  // most k of them, and gives a dual word of weight at most k + 1. So the code is complete if the
  // required dual distance, value[0], is greater than that.
  if (code.dimension() + 2 <= value.at(0)) return true;
  checked.work += code.length() * saturated_power(problem.field->order(), code.dimension());
  return covering_radius(code.dual()) + 2 <= value.at(0);
}

// If no column can be added to a code without lowering its dual distance below s = value[0], then
// its dual has covering radius at most s - 2. This returns a reason if the sphere-covering bound
// excludes that for the length and dimension `cell`.
Reason bound_complete(const Problem& problem, const Numbers& value, Cell cell,
                      Constraints& /*limits*/) {
  const int q = problem.field->order();
  const int radius = first_int(value) - 2;
  if (sphere_volume(q, cell.n, radius) >= big_power(q, cell.k)) return std::nullopt;
  return "so few columns cannot be complete, by the sphere-covering bound";
}

}  // namespace

extern const Constraint complete_constraint = {
    .option = {"complete", ValueType::flag, "",
               "No column can be added within the dual distance (at least 3)"},
    .accept = accept_complete,
    .check = is_complete,
    .phrase = "to which no column can be added within dual distance {}",
    .bound = bound_complete,
};

}  // namespace codeclass
