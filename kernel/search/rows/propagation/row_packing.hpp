// Finds the rows that can be added to a parent code without violating the minimum distance, as the
// solutions of an integer programme (PackingProblem).
//
// The search starts with one inequality for each word w of the parent, which bounds the zeros of
// row + w. Inequalities from smaller subspaces (subspace_bounds.hpp) prune more, but take time to
// choose. So a larger set of them is chosen only after the search has worked for about as long as
// the choosing takes, not counting a fixed allowance for each solution found. The search then
// continues where it stopped. In this way an easy problem pays for few inequalities.
#pragma once

#include "search/rows/propagation/packing_solver.hpp"
#include "search/rows/propagation/subspace_bounds.hpp"
#include "search/rows/row_problem.hpp"
#include "search/rows/zero_counter.hpp"

namespace codeclass {

class RowPacking {
 public:
  // A Receiver gets each row that is found for adding to the parent code. The row's entries ascend
  // within the equal columns of each point.
  using Receiver = std::function<void(std::span<const Element> row)>;

  explicit RowPacking(WorkMeter& meter) : meter_(meter), subspaces_(meter), solver_(meter) {}

  // Starts the search for a row to add to a code with these `multiplicities`. `words` tabulates the
  // entries of all its words at its points. The number of columns of one point in which the row has
  // the same entry must obey `limits`.
  void reset(const Field& field, const WordTable& words, std::span<const int> multiplicities,
             CountLimits limits);
  // Declares that this point is a unit vector, so that adding a word of the code can shift the new
  // row's entries there by any constant. Only the lexicographically least shift is then listed
  // (rule 2 in ../row_problem.hpp).
  void make_basis_point(int point);

  // After reset(), the caller may add its own inequalities and priorities of points to `problem`,
  // and may change the partial row `start`. Only the rows that extend `start` are sought.
  PackingProblem problem;
  PartialSolution start;

  // Searches for the rows that can be added to the code without giving a weight below the least
  // that `wanted` allows. Each one is either passed to `receiver`, or extends exactly one partial
  // row that is passed to `postpone` to be completed later. That happens only in a long search, and
  // only if `postpone` is not null.
  void solve(const NewWords& wanted, const Receiver& receiver, const Postpone& postpone = nullptr);

  // The function that receives a new row from solve() calls this to finish the test of that row's
  // weights. The search ensures only that no word row + w, for w in the parent code, is below the
  // least allowed weight. This returns null if one of them has a forbidden weight above that, and
  // otherwise the number of zeros of each in the parent's columns.
  const Line* zeros_if_allowed();

 private:
  void load();
  void write_row(std::span<const int> counts);
  void solve_while_adding_bounds(const PackingSolver::Receiver& receiver);

  WorkMeter& meter_;
  const Field* field_ = nullptr;
  const WordTable* words_ = nullptr;
  CountLimits limits_;
  std::vector<bool> is_basis_point_;
  // A word that involves the new row, and has one of these numbers of zeros, has a forbidden weight
  // above the least allowed one.
  std::vector<int> forbidden_zeros_;
  std::vector<Element> row_;
  ZeroCounter counter_;
  std::vector<Line> zeros_;
  SubspaceBounds subspaces_;
  PackingSolver solver_;
  // This stack holds the partial rows whose completions are still to be searched for.
  std::vector<PartialSolution> left_;
};

}  // namespace codeclass
