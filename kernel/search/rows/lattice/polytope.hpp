// This file states the problem of adding a row to the generator matrix of a code, the "parent", as
// a system of linear inequalities in integers [BBK21, Lemma 7].
//
// The variable x(P, a) is the number of columns at the parent's point P in which the new row has
// the value a. The q variables of one point form a "block", and add up to the point's multiplicity.
// A solution lists the variables block by block, each block in the order of the field's elements.
// The equations that [BBK21] has for the hyperplanes are split in two: their congruences define the
// lattice (congruences.hpp), and their ranges are tested by weight_check.hpp. The "normal form" of
// a row and its three rules are defined in ../row_problem.hpp.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "search/rows/row_problem.hpp"

namespace codeclass {

// This describes the "block" of q variables x(P, a) of one point P of a code. x(P, a) is the number
// of columns at P in which a new row has the value a. Every x(P, a) is a multiple of `unit`, and
// the searches work with the quotients x(P, a) / unit.
struct PointVariables {
  int point = 0;
  int unit = 1;
  // This is the multiplicity of the point divided by `unit`. The point's q variables add up to it.
  // They count, in multiples of `unit`, the columns at the point where a new row has each value.
  int size = 1;
  // The number of columns at this point in which a new row has any one value, divided by `unit`, is
  // either 0 or between `least` and `most`.
  int least = 1;
  int most = 1;
  // This is set if the point P is a unit vector. Adding a codeword to the new row can then make 0
  // its most frequent value on the columns at P, so x(P, 0), the number of those columns where the
  // row is 0, is required to be the largest of the point's q counts.
  bool is_basic = false;

  bool is_simple() const { return unit * size == 1; }
  // Returns a lower bound on the variable that counts, in multiples of `unit`, the columns at this
  // point in which the new row has the entry `value`.
  int lower_bound(int value, int q) const;
  bool admits(int count) const { return count == 0 || (least <= count && count <= most); }
  // These return a lower and an upper bound on the sum of x(P, a)^2 over all field elements a,
  // where x(P, a) counts the columns at this point P in which the new row has the value a.
  std::int64_t least_squares(int q) const;
  std::int64_t most_squares() const;
};

class Polytope {
 public:
  // Sets up the inequalities for the rows that can be added to a code. Returns false if the limits
  // on the new code's multiplicities, or the first two power moments of its weights, already
  // exclude every row.
  bool assign(const RowProblem& problem);

  const RowProblem& problem() const { return *problem_; }
  const Parent& parent() const { return *problem_->parent; }
  int q() const { return parent().field().order(); }
  int child_length() const { return problem_->child_length(); }

  const std::vector<PointVariables>& blocks() const { return blocks_; }
  // Returns the points of the old code that need no variables, because the new row can be taken to
  // be zero in all their columns, by adding a codeword to it.
  const std::vector<int>& fixed_points() const { return fixed_points_; }

  // These return the least and the greatest weight that is allowed for the sum of the new row and a
  // word of the old code.
  int least_weight() const { return least_weight_; }
  int most_weight() const { return most_weight_; }
  // Returns an upper bound on the sum of the squares of all variables x(P, a), which count the
  // columns at the point P where the new row has the value a. So every solution lies in a ball.
  std::int64_t most_squares() const { return most_squares_; }

  // `solution` gives, for each point of the old code, how often a new row takes each value there,
  // in multiples of that point's `unit`, and with the sum that its multiplicity requires. This
  // returns whether those counts are within their limits, and whether the row is normalised under
  // adding codewords and under scalars (../row_problem.hpp). In the normalisation under scalars,
  // the points are taken in the order of blocks(). Weights and self-orthogonality are not tested.
  bool admits(std::span<const int> solution) const;
  // Writes the new row that takes each value at each point of the old code as often as `solution`
  // says. The row is scaled so that its first non-zero entry at a point of multiplicity 1, in the
  // old code's order of points, is the chosen representative of its class modulo the allowed
  // scalars (rule 3 in ../row_problem.hpp).
  void write_row(std::span<const int> solution, std::vector<Element>& row) const;

 private:
  // Returns q times the mean weight of the words row + w, for w in the old code. That mean is the
  // same for every new row.
  int scaled_mean() const { return q() * child_length() - parent().length(); }
  int max_multiplicity_above(int columns) const;
  bool make_blocks();
  void order_blocks();
  bool apply_second_moment();

  const RowProblem* problem_ = nullptr;
  std::vector<PointVariables> blocks_;
  std::vector<int> fixed_points_;
  int least_weight_ = 0;
  int most_weight_ = 0;
  std::int64_t most_squares_ = 0;
};

}  // namespace codeclass
