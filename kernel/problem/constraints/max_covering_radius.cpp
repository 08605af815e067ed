// This constraint asks that every vector is within the given distance of some word of the code.
#include "base/integers.hpp"
#include "base/text.hpp"
#include "code/covering_radius.hpp"
#include "problem/bounds/classical_bounds.hpp"
#include "problem/constraint.hpp"

namespace codeclass {
namespace {

bool has_covering_radius(const Problem& problem, const Numbers& value, CheckedCode& checked) {
  const LinearCode& code = checked.code;
  const int redundancy = code.length() - code.dimension();
  // Some word agrees with any given vector on an information set, so the covering radius is at most
  // n - k.
  if (redundancy <= value.at(0)) return true;
  checked.work += code.length() * saturated_power(problem.field->order(), redundancy);
  return covering_radius(code) <= value.at(0);
}

// Let R be the covering radius. The spheres of radius R around the words must cover the space. Also
// R >= floor(d / 2), because a vector halfway between two words at distance d is that far from the
// code.
Reason bound_covering_radius(const Problem& problem, const Numbers& value, Cell cell,
                             Constraints& limits) {
  const int q = problem.field->order();
  const int radius = first_int(value);
  if (sphere_volume(q, cell.n, radius) < big_power(q, cell.n - cell.k)) {
    return text("covering radius ", radius, " is beyond the sphere-covering bound");
  }
  if (cell.k == 0 || limits.distance / 2 <= radius) return std::nullopt;
  return text("distance ", limits.distance, " needs a covering radius above ", radius);
}

}  // namespace

extern const Constraint max_covering_radius_constraint = {
    .option = {"maxCoveringRadius", ValueType::integer, "R", "Upper bound on the covering radius"},
    .least = 0,
    .check = has_covering_radius,
    .phrase = "with covering radius at most {}",
    .bound = bound_covering_radius,
};

}  // namespace codeclass
