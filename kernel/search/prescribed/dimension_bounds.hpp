// This file bounds which composition factors of GF(q)^n, as a module for the prescribed group, can
// occur in a submodule X of a wanted dimension. The search builds X by taking or skipping each
// factor in turn, and makes a choice only if some way of making the later choices obeys the three
// rules below. X_j is X shortened to the first j orbits of the group on the coordinates, and the
// "gain" on orbit j is dim X_j - dim X_(j-1).
//
//  - Along orbits on which the group acts in the same way, the gains do not decrease. The reason is
//    that the parent of a code is its shortening on such an orbit where it has the greatest rank.
//  - If X is self-orthogonal, then the quotient of the space by the dual code of X is the dual
//    module of X. So X has at most half of the space's factors of each dimension.
//  - Let Y be X shortened to the orbits after j. Then X_j, Y, and the dual code shortened to those
//    later orbits obey the classical bounds for their distances. The module X / (X_j + Y) embeds
//    both in the space on the first j orbits modulo X_j and in a quotient of the space on the later
//    ones. So it has only factors that occur in both, which bounds dim Y from below.
//
// Under the option noBounds only the first rule is used.
#pragma once

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <tuple>
#include <utility>
#include <vector>

#include "base/work.hpp"
#include "problem/bounds/classical_bounds.hpp"
#include "search/prescribed/ambient_module.hpp"
#include "search/prices.hpp"

namespace codeclass {

// The search builds a code by going through the composition factors of GF(q)^n under the prescribed
// group in order, and taking or skipping each. This structure records how far it has come, and
// summarizes the factors that it has taken.
struct SeriesPosition {
  // This is the index of the next composition factor of GF(q)^n to be taken into the code or
  // skipped.
  int factor = 0;
  // This is the total dimension of the composition factors taken so far that lie on the same orbit
  // of coordinates as the next factor.
  int gain = 0;
  // This is the total dimension of the composition factors taken on the previous orbit of
  // coordinates, if the prescribed group acts on that orbit as it does on the current one.
  // Otherwise it is 0.
  int last_gain = 0;
  // Let s_0 < s_1 < ... be the distinct dimensions of the composition factors of GF(q)^n. Entry i
  // is the number of factors of dimension s_i that have been taken into the code.
  std::vector<int> taken;

  bool operator<(const SeriesPosition& other) const {
    return std::tie(factor, gain, last_gain, taken) <
           std::tie(other.factor, other.gain, other.last_gain, other.taken);
  }
};

class DimensionBounds {
 public:
  struct Goal {
    std::vector<int> dimensions;
    int distance = 1;
    int dual_distance = 1;
    bool is_self_orthogonal = false;
  };

  DimensionBounds(const AmbientModule& module, Goal goal)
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

  SeriesPosition start() const { return {0, 0, 0, std::vector<int>(sizes_.size())}; }

  // The search builds a submodule of GF(q)^n by taking or skipping each composition factor in turn,
  // and has come to `position`. This returns false if the bounds at the top of this file show that
  // no submodule of a wanted dimension can be reached after the given choice. The choice is to take
  // the next composition factor into the submodule if `takes` is set, and otherwise to skip it.
  bool allow(const SeriesPosition& position, bool takes, WorkMeter& meter) {
    meter.charge(price::dimension_bounds);
    return std::ranges::any_of(goal_.dimensions,
                               [&](int goal) { return allow_for(goal, position, takes, meter); });
  }

  SeriesPosition after(SeriesPosition position, bool takes) const {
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

 private:
  bool allow_for(int goal, const SeriesPosition& position, bool takes, WorkMeter& meter) {
    // The work (estimated running time) that is counted for a node of the search tree must not
    // depend on what the cache can_finish_ holds from earlier nodes. So this recursion counts no
    // work, and flushes the meter only to give the run a chance to stop.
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
    const bool can_finish =
        allow_for(goal, next, false, meter) || allow_for(goal, next, true, meter);
    return can_finish_[{goal, next}] = can_finish;
  }

  // Returns whether the classical bounds on codes allow a submodule X of dimension `goal`, with the
  // wanted distance and dual distance, whose shortening X_j to the first j orbits of coordinates
  // has the given dimension. `position` is at the end of orbit j. The bounds are applied to X_j, to
  // the shortening Y of X to the later orbits, and to the dual of X shortened to those. Below,
  // `common` is an upper bound on the dimension of X / (X_j + Y), as derived at the top of this
  // file.
  bool obeys_distance_bounds(int goal, const SeriesPosition& position, int dimension) {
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
  // bisection on the dimension, with the classical bounds of violated_distance_bound().
  int greatest_dimension(int length, int distance) {
    if (distance == 1) return length;
    const auto [entry, is_new] = greatest_dimensions_.try_emplace({length, distance}, 0);
    int& allowed = entry->second;
    for (int excluded = length - distance + 2; is_new && allowed + 1 < excluded;) {
      const int k = (allowed + excluded) / 2;
      (violated_distance_bound(module_.field.order(), length, k, distance) ? excluded : allowed) =
          k;
    }
    return allowed;
  }

  int size_index(int factor) const {
    const int size = module_.factors[factor].simple->dimension();
    return static_cast<int>(std::ranges::lower_bound(sizes_, size) - sizes_.begin());
  }

  const AmbientModule& module_;
  Goal goal_;
  // These are the distinct dimensions of the composition factors of GF(q)^n, in ascending order.
  std::vector<int> sizes_;
  // before_[t][i] is the number of factors of dimension sizes_[i] among the first t composition
  // factors of GF(q)^n.
  std::vector<std::vector<int>> before_;
  // This is a cache. Its entry for (k, position) says whether the composition factors from that
  // position on can be taken or skipped so that the submodule reaches dimension k and violates none
  // of the bounds of this class.
  std::map<std::pair<int, SeriesPosition>, bool> can_finish_;
  std::map<std::pair<int, int>, int> greatest_dimensions_;
};

}  // namespace codeclass
