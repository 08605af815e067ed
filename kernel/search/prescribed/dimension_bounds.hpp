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

#include <map>
#include <tuple>
#include <vector>

#include "base/work.hpp"
#include "search/prescribed/ambient_module.hpp"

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

  DimensionBounds(const AmbientModule& module, Goal goal);

  SeriesPosition start() const { return {0, 0, 0, std::vector<int>(sizes_.size())}; }
  // Returns false if the bounds show that no submodule of a wanted dimension can be reached from
  // `position` after the given choice. The choice is to take the next composition factor into the
  // submodule if `takes` is set, and otherwise to skip it.
  bool allow(const SeriesPosition& position, bool takes, WorkMeter& meter);
  SeriesPosition after(SeriesPosition position, bool takes) const;

 private:
  bool allow_for(int goal, const SeriesPosition& position, bool takes, WorkMeter& meter);
  bool obeys_distance_bounds(int goal, const SeriesPosition& position, int dimension);
  int greatest_dimension(int length, int distance);
  int size_index(int factor) const;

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
