#include "search/rows/bounds/ancestor_bounds.hpp"

#include <algorithm>

#include "problem/bounds/classical_bounds.hpp"

namespace codeclass {

AncestorBounds::AncestorBounds(const Problem& problem) : problem_(problem) {
  for (const Cell& cell : problem.cells) {
    if (lengths_.size() <= cell.k) lengths_.resize(cell.k + 1);
    lengths_[cell.k].push_back(cell.n);
    max_length_ = std::max(max_length_, cell.n);
  }
  const Constraints& constraints = problem.constraints;
  const int most = std::min(constraints.max_multiplicity.value_or(max_length_), max_length_);
  on_results_ = {.dual_distance = constraints.dual_distance,
                 .max_multiplicity = constraints.dual_distance > 2 ? 1 : most,
                 .hull_dimension = constraints.hull_dimension};

  // Ward's theorem [Ward81]: if all weights of a code over GF(q) are multiples of a number that is
  // prime to q, then so are the multiplicities of all its points.
  const int p = problem.field->characteristic();
  if (problem.uses_bounds) multiplicity_divisor_ = constraints.divisor;
  while (multiplicity_divisor_ % p == 0) multiplicity_divisor_ /= p;
}

// Returns Griesmer's lower bound [Griesmer60] on the length n of a code of dimension k and distance
// d, capped just above the greatest length asked for. If the user has turned off bounds on the
// parameters of codes (noBounds), only n >= k is used.
int AncestorBounds::least_length(int k, int d) const {
  if (!problem_.uses_bounds) return k;
  const std::int64_t length = griesmer_length(problem_.field->order(), k, d);
  return static_cast<int>(std::min<std::int64_t>(length, max_length_ + 1));
}

// A child code is made by adding a row and r columns to a parent code of length n. This returns
// limits on x(P, a), the number of columns at the parent's point P in which the row has the entry
// a, which is the multiplicity of the child's point (P | a). Shortening the child at a point of
// multiplicity m leaves a code of the parent's dimension and of length n + r - m, so a lower bound
// on that length limits m. If distinct points of the parent are proportional, several x(P, a) may
// add up to one multiplicity, so only the upper limit holds for each of them.
CountLimits AncestorBounds::count_limits(const Parent& parent, int r,
                                         const ChildConditions& conditions) const {
  const int shortened = least_length(parent.dimension(), problem_.constraints.distance);
  const int most = std::min(conditions.max_multiplicity, parent.length() + r - shortened);
  if (parent.has_proportional_points()) return {.most = most};
  return {conditions.min_multiplicity, most, multiplicity_divisor_};
}

std::span<const int> AncestorBounds::lengths_from(Cell cell) const {
  if (cell.k >= lengths_.size()) return {};
  const std::vector<int>& lengths = lengths_[cell.k];
  return {std::lower_bound(lengths.begin(), lengths.end(), cell.n), lengths.end()};
}

std::span<const int> AncestorBounds::result_lengths(Cell cell) const {
  const std::span<const int> lengths = lengths_from(cell);
  if (allows_zero_columns()) return lengths;
  return lengths.first(!lengths.empty() && lengths.front() == cell.n ? 1 : 0);
}

}  // namespace codeclass
