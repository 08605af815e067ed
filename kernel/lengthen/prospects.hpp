// What the cells of a problem force on the ancestors of their codes.
//
// Shortening at a point merges the other points along the lines through it. So the least
// multiplicity does not fall, the greatest grows at most q-fold, the dual distance falls by at most
// 1, and the dimension of the hull changes by at most 1. Whenever a code meets its demand, so do
// all its shortenings at points of least multiplicity; the double count of links rests on this.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "problem/problem.hpp"

namespace codeclass {

// The conditions on a code that is to become a result after `steps` more rows.
struct Demand {
  int steps = 0;
  int dual_distance = 2;
  int max_multiplicity = 0;
  std::optional<int> hull_dimension;  // give or take `steps`
};

class Prospects {
 public:
  explicit Prospects(const Problem& problem);

  int longest() const { return longest_; }

  // The weakest demand on a code without zero columns; nothing if it can reach no cell.
  std::optional<Demand> demand(Cell cell, int least_multiplicity) const;
  Demand demand_after(int steps) const;

  // The lengths of the cells that a code without zero columns fills, padded with some if allowed.
  std::span<const int> result_lengths(Cell cell) const;

 private:
  std::span<const int> lengths_from(Cell cell) const;

  int field_order_;
  Constraints constraints_;
  int longest_ = 0;
  std::vector<std::vector<int>> lengths_;  // ascending, by dimension
};

}  // namespace codeclass
