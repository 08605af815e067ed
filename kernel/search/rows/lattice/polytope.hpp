// A row problem as a system of linear inequalities in integers [BBK21, Lemma 7].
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

// The block of one point P. Every x(P, a) is a multiple of `unit`, and the variables that the
// searches work with are the quotients x(P, a) / unit.
struct PointVariables {
  int point = 0;
  int unit = 1;
  // The variables add up to this.
  int size = 1;
  // A non-zero variable lies between `least` and `most`.
  int least = 1;
  int most = 1;
  // This is set if P is a basis point. The normal form then makes x(P, 0) the largest variable.
  bool is_basic = false;

  bool is_simple() const { return unit * size == 1; }
  // The variable for the field element `value` is at least this in every solution.
  int lower_bound(int value, int q) const;
  bool admits(int count) const { return count == 0 || (least <= count && count <= most); }
  // These return a lower and an upper bound on the sum of (unit * variable)^2 over the block.
  std::int64_t least_squares(int q) const;
  std::int64_t most_squares() const;
};

class Polytope {
 public:
  // Returns false if the limits on the x(P, a) or the first two power moments exclude all
  // solutions.
  bool assign(const RowProblem& problem);

  const RowProblem& problem() const { return *problem_; }
  const Parent& parent() const { return *problem_->parent; }
  int q() const { return parent().field().order(); }
  int child_length() const { return problem_->child_length(); }

  const std::vector<PointVariables>& blocks() const { return blocks_; }
  // These points have no block, because the normal form makes the row zero in all their columns.
  const std::vector<int>& fixed_points() const { return fixed_points_; }

  // These are the least and the greatest weight that a new word may have.
  int least_weight() const { return least_weight_; }
  int most_weight() const { return most_weight_; }
  // Every solution lies in a ball: the sum of all (unit * variable)^2 is at most this.
  std::int64_t most_squares() const { return most_squares_; }

  // Returns whether a vector with the right block sums meets every condition except those on the
  // weights and on self-orthogonality. Rule 3 of the normal form is applied with the points in the
  // order of the blocks.
  bool admits(std::span<const int> solution) const;
  // Writes the row that such a vector describes, scaled to obey rule 3 with the points in the
  // parent's order.
  void write_row(std::span<const int> solution, std::vector<Element>& row) const;

 private:
  // Returns q times the mean weight of the new words.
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
