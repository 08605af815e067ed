#include "search/cliques/steps.hpp"

#include <algorithm>
#include <bit>
#include <set>

#include "base/bits.hpp"
#include "base/integers.hpp"
#include "code/words/binary_words.hpp"
#include "problem/bounds/bounds.hpp"
#include "problem/bounds/classical_bounds.hpp"

namespace codeclass {
namespace {

bool is_long_enough(const Problem& problem, Cell cell) {
  const int d = problem.constraints.distance;
  return cell.n >= (problem.uses_bounds ? griesmer_length(2, cell.k, d) : cell.k);
}

std::set<Cell> cells_without_zero_columns(const Problem& problem) {
  std::set<Cell> cells;
  for (Cell cell : problem.cells) {
    for (; is_long_enough(problem, cell); --cell.n) {
      cells.insert(cell);
      if (problem.constraints.dual_distance > 1) break;
    }
  }
  return cells;
}

}  // namespace

// For each wanted length n and dimension k, this lists one way to reach [n, k] codes from shortened
// codes for each possible maximum multiplicity r >= 2 of a point, and for each possible dual
// distance t >= 3. It suffices to take t <= k, because a binary code with minimum distance at least
// 3 and dimension k > 1 has dual distance at most k.
CliqueSteps clique_steps(const Problem& problem) {
  const Constraints& constraints = problem.constraints;
  // The user's upper limit on the dual distance is applied to the codes without their zero columns.
  // So it is ignored if zero columns are allowed, since one of them makes the dual distance 1
  // whatever the other columns are.
  const int stated_limit = constraints.dual_distance == 1
                               ? max_binary_length
                               : stated_number(problem, "maxDualDistance", max_binary_length);
  CliqueSteps steps;
  const auto add = [&](Cell child, int r, int t) {
    const Cell parent = {child.n - r - t + 2, child.k - t + 1};
    if (!is_long_enough(problem, parent)) return;
    std::vector<CliqueStep>& of_parent = steps[parent];
    auto step = std::ranges::find(of_parent, r, &CliqueStep::r);
    if (step == of_parent.end()) step = of_parent.insert(step, {r});
    step->sizes |= bit(t);
  };
  for (const Cell cell : cells_without_zero_columns(problem)) {
    const int most = constraints.max_multiplicity.value_or(cell.n);
    for (int r = 2; constraints.dual_distance <= 2 && r <= std::min(most, cell.n); ++r)
      add(cell, r, 2);
    const int greatest = greatest_dual_distance(problem, cell, std::min(cell.k, stated_limit));
    for (int t = std::max(constraints.dual_distance, 3); t <= greatest; ++t) add(cell, 2, t);
  }
  return steps;
}

// Returns the problem of classifying the "parents", from which the wanted binary codes arise by
// adding the t columns of a dual word of minimum weight t. A parent inherits the constraints on
// weights, and its dual distance is at least t / 2. For suppose that s of its columns add up to
// zero. In the longer code they add up to a sum of some of the t new columns. All t add up to zero,
// so that is also the sum of the other new columns, and one of the two sums has at most t / 2
// terms. Hence s + t / 2 >= t.
Problem problem_of_parents(const Problem& problem, const CliqueSteps& steps) {
  const Constraints& constraints = problem.constraints;
  Problem parents = {.field = problem.field,
                     .constraints = {.distance = constraints.distance,
                                     .divisor = constraints.divisor,
                                     .weights = constraints.weights,
                                     .max_weight = constraints.max_weight},
                     .group = problem.group,
                     .uses_bounds = problem.uses_bounds};
  std::uint64_t sizes = 0;
  for (const auto& [cell, of_parent] : steps) {
    parents.cells.push_back(cell);
    for (const CliqueStep& step : of_parent) sizes |= step.sizes;
  }
  parents.constraints.dual_distance = std::max(divide_up(std::countr_zero(sizes), 2), 2);
  return parents;
}

// Estimates which fraction of the cosets of a binary code can supply a new row that has r further
// ones in new columns. A coset cannot if it has a word w with wt(w) < d - r. Let m be the average
// number of such words in a coset. For a random code the fraction would be e^-m. For a good code it
// is smaller: the even [31,6,14] codes have m = 3.2 and a fraction of 2^-7.5. So we assume the
// fraction 2^(-2m). For an even code only the cosets of one parity count, and they correspond to
// the cosets of the code punctured once.
GraphSize estimated_graph_size(const Problem& problem, Cell parent, int r) {
  const int parity = problem.constraints.divisor % 2 == 0 ? 1 : 0;
  const int length = parent.n - parity;
  const int radius = problem.constraints.distance - r - 1 - parity;
  const int all_bits = std::max(length - parent.k, 0);
  const BigInt lost_bits =
      radius < 0 ? BigInt(0) : (2 * sphere_volume(2, length, radius)) >> all_bits;
  return {all_bits, lost_bits < all_bits ? static_cast<int>(lost_bits.get_si()) : all_bits};
}

}  // namespace codeclass
