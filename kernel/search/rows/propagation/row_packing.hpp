// Finds the rows whose new words have few enough zeros, as the solutions of a PackingProblem.
//
// The search starts with the bounds of the hyperplanes only. Bounds from smaller subspaces
// (subspace_bounds.hpp) prune more, but take time to choose. So a larger set of them is chosen only
// after the search has worked for about as long as that takes, not counting a fixed allowance for
// each solution found. The search then continues where it stopped. In this way an easy problem pays
// for few bounds.
#pragma once

#include "search/rows/propagation/packing_solver.hpp"
#include "search/rows/propagation/subspace_bounds.hpp"
#include "search/rows/row_problem.hpp"
#include "search/rows/zero_counter.hpp"

namespace codeclass {

class RowPacking {
 public:
  // A Receiver gets a row whose entries ascend at each point.
  using Receiver = std::function<void(std::span<const Element> row)>;

  explicit RowPacking(WorkMeter& meter) : meter_(meter), subspaces_(meter), solver_(meter) {}

  // Starts a problem whose counts x(P, a) must obey `limits`. `words` has the words of the parent
  // on its points.
  void reset(const Field& field, const WordTable& words, std::span<const int> multiplicities,
             CountLimits limits);
  // Imposes rule 2 of the normal form (../row_problem.hpp) at this point.
  void make_basis_point(int point);

  // After reset(), the caller may add bounds and ranks of its own to `problem`, and may change
  // `start`. Only the solutions that extend `start` are sought.
  PackingProblem problem;
  PartialSolution start;

  // Each solution is either passed to `receiver`, or extends exactly one part that is passed to
  // `postpone`. Parts are postponed only in a long search, and only if `postpone` is not null.
  void solve(const NewWords& wanted, const Receiver& receiver, const Postpone& postpone = nullptr);

  // A solution ensures only that no new word is below the least allowed weight, so a Receiver calls
  // this to test for the forbidden weights above that. It returns null if some new word has one,
  // and otherwise the number of zeros of each new word in the parent's columns.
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
  // These numbers of zeros give a forbidden weight above the least allowed one.
  std::vector<int> forbidden_zeros_;
  std::vector<Element> row_;
  ZeroCounter counter_;
  std::vector<Line> zeros_;
  SubspaceBounds subspaces_;
  PackingSolver solver_;
  // This stack holds the states that are still to be searched.
  std::vector<PartialSolution> left_;
};

}  // namespace codeclass
