#include "search/prescribed/dimension_bounds.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

#include "problem/bounds/classical_bounds.hpp"
#include "search/prices.hpp"

namespace codeclass {

DimensionBounds::DimensionBounds(const AmbientModule& module, Goal goal)
    : module_(module), goal_(std::move(goal)) {
  std::set<int> sizes;
  for (const AmbientModule::Factor& factor : module.factors)
    sizes.insert(factor.simple->dimension());
  sizes_.assign(sizes.begin(), sizes.end());
  before_.emplace_back(sizes_.size());
  for (int factor = 0; factor < module.factors.size(); ++factor) {
    before_.push_back(before_.back());
    ++before_.back()[size_index(factor)];
  }
}

int DimensionBounds::size_index(int factor) const {
  const int size = module_.factors[factor].simple->dimension();
  return static_cast<int>(std::ranges::lower_bound(sizes_, size) - sizes_.begin());
}

SeriesPosition DimensionBounds::after(SeriesPosition position, bool takes) const {
  if (takes) {
    ++position.taken[size_index(position.factor)];
    position.gain += module_.factors[position.factor].simple->dimension();
  }
  const int orbit = module_.factors[position.factor].orbit;
  if (module_.starts_orbit(++position.factor)) {
    const bool has_same_type =
        orbit + 1 < module_.orbits.size() && module_.orbits[orbit + 1].first_of_type <= orbit;
    position.last_gain = has_same_type ? position.gain : 0;
    position.gain = 0;
  }
  return position;
}

bool DimensionBounds::allow(const SeriesPosition& position, bool takes, WorkMeter& meter) {
  meter.charge(price::dimension_bounds);
  return std::ranges::any_of(goal_.dimensions,
                             [&](int goal) { return allow_for(goal, position, takes, meter); });
}

bool DimensionBounds::allow_for(int goal, const SeriesPosition& position, bool takes,
                                WorkMeter& meter) {
  // The work that is counted for a node must not depend on what the cache can_finish_ holds from
  // earlier nodes. So this recursion counts no work, and flushes the meter only to give the run a
  // chance to stop.
  if (can_finish_.size() % 1024 == 1023) meter.flush();
  const SeriesPosition next = after(position, takes);
  const int dimension = std::inner_product(sizes_.begin(), sizes_.end(), next.taken.begin(), 0);
  const int passed =
      std::inner_product(sizes_.begin(), sizes_.end(), before_[next.factor].begin(), 0);
  if (dimension > goal || dimension + module_.length() - passed < goal) return false;
  const int size = size_index(position.factor);
  if (goal_.is_self_orthogonal && 2 * next.taken[size] > before_.back()[size]) return false;
  if (module_.starts_orbit(next.factor)) {
    if (position.gain + (takes ? sizes_[size] : 0) < position.last_gain) return false;
    if (!obeys_distance_bounds(goal, next, dimension)) return false;
  }
  if (next.factor == module_.factors.size()) return true;

  const auto known = can_finish_.find({goal, next});
  if (known != can_finish_.end()) return known->second;
  const bool can_finish = allow_for(goal, next, false, meter) || allow_for(goal, next, true, meter);
  return can_finish_[{goal, next}] = can_finish;
}

// Returns whether the classical bounds on codes allow a submodule X of dimension `goal`, with the
// wanted distance and dual distance, whose shortening X_j to the first j orbits of coordinates has
// the given dimension. `position` is at the end of orbit j. The bounds are applied to X_j, to the
// shortening Y of X to the later orbits, and to the dual of X shortened to those. Below, `common`
// is an upper bound on the dimension of X / (X_j + Y), as dimension_bounds.hpp derives it.
bool DimensionBounds::obeys_distance_bounds(int goal, const SeriesPosition& position,
                                            int dimension) {
  const int length = module_.orbit_of(position.factor - 1).end;
  const int rest = module_.length() - length;
  int common = 0;
  for (std::size_t i = 0; i < sizes_.size(); ++i) {
    const int passed = before_[position.factor][i];
    common += sizes_[i] * std::min(passed - position.taken[i], before_.back()[i] - passed);
  }
  return dimension <= greatest_dimension(length, goal_.distance) &&
         goal - dimension - common <= greatest_dimension(rest, goal_.distance) &&
         rest - (goal - dimension) <= greatest_dimension(rest, goal_.dual_distance);
}

// Returns an upper bound on the dimension of a code with this length and distance. It is found by
// bisection on the classical bounds.
int DimensionBounds::greatest_dimension(int length, int distance) {
  if (distance == 1) return length;
  const auto [entry, is_new] = greatest_dimensions_.try_emplace({length, distance}, 0);
  int& allowed = entry->second;
  for (int excluded = length - distance + 2; is_new && allowed + 1 < excluded;) {
    const int k = (allowed + excluded) / 2;
    (violated_distance_bound(module_.field.order(), length, k, distance) ? excluded : allowed) = k;
  }
  return allowed;
}

}  // namespace codeclass
