// An integer programme of the packing type. Each point P has a multiplicity, and a variable
// x(P, a) >= 0 for each value 0 <= a < q. The variables of a point add up to its multiplicity. Each
// further constraint, or "bound", consists of a set of variables and a "limit", and says that their
// sum is at most that limit.
#pragma once

#include <span>
#include <vector>

#include "field/simd/bit_matrix.hpp"

namespace codeclass {

class TripleLimit;

struct PackingProblem {
  // A run of consecutive constraints, the rows of `sets` from the end of the previous run up to
  // `end` - 1. Each says that the sum of its variables is at most `limit`.
  struct Run {
    int end;
    int limit;
  };

  int q = 0;
  std::vector<int> multiplicities;
  // This is an upper bound on every variable x(P, a), the number of columns at the point P in which
  // a new row has the value a.
  int most = 1;
  // Each constraint bounds the sum of a set of variables from above. This matrix has a row for each
  // constraint, with a 1 in the column of each variable in its set.
  BitMatrix sets;
  std::vector<Run> runs;
  // The ranks, one for each point P, steer the order in which the solver gives values to the
  // variables x(P, a) of the points. Of two points with equally many choices of values, it takes
  // the one of lower rank first. It takes the points of negative rank before all others that have a
  // choice.
  std::vector<int> ranks;
  // If this is not null, setting x(P, a) = 1 chooses the point (P | a) of a projective code, and
  // the solver also limits the number of collinear triples of chosen points through each of them
  // (triple_limit.hpp). That requires `most`, the upper bound on every variable, to be 1.
  TripleLimit* triples = nullptr;

  // Starts a problem with `values` variables for each point, which add up to the point's
  // multiplicity and are each at most `greatest_count`. It has no other constraints yet, and the
  // rank of each point is its index.
  void reset(int values, std::span<const int> point_multiplicities, int greatest_count) {
    q = values;
    multiplicities.assign(point_multiplicities.begin(), point_multiplicities.end());
    most = greatest_count;
    sets.reset(0, variables());
    runs.clear();
    triples = nullptr;
    ranks.clear();
    while (ranks.size() < points()) ranks.push_back(static_cast<int>(ranks.size()));
  }

  int points() const { return static_cast<int>(multiplicities.size()); }
  int variables() const { return points() * q; }
  int variable(int point, int value) const { return point * q + value; }

  // Appends `count` constraints of the form (sum of a set of variables) <= limit. Their sets are
  // empty, for the caller to fill in. Returns the index of the first one's row in `sets`.
  int add_bounds(int count, int limit) {
    const int first = sets.rows();
    sets.resize_rows(first + count);
    if (!runs.empty() && runs.back().limit == limit) runs.pop_back();
    runs.push_back({first + count, limit});
    return first;
  }
};

// A state of the search for the solutions of a PackingProblem, in which all variables start at 0
// and are raised by 1 at a time. It stands for all solutions that can be reached from it by raising
// variables that are not in `closed`.
struct PartialSolution {
  // This lists the indices of the variables that the search has raised from 0. A variable whose
  // value so far is v occurs v times.
  std::vector<int> raised;
  std::vector<int> closed;  // These variables may not grow any further.
};

}  // namespace codeclass
