#include "search/rows/propagation/row_packing.hpp"

#include <algorithm>

#include "search/prices.hpp"

namespace codeclass {

void RowPacking::assign(const Field& field, const WordTable& words, NewWords wanted,
                        PackingSolver::PointTest test) {
  test_ = std::move(test);
  subspaces_.start(field, words, wanted, problem);
  solver_.load(problem, test_);
}

void RowPacking::solve(const PartialSolution& start, const PackingSolver::Receiver& receiver,
                       const Postpone& postpone) {
  left_.assign(1, start);
  solve_while_adding_bounds(receiver);
  for (; !left_.empty(); left_.pop_back()) {
    solver_.start_from(left_.back());
    const double parts = postpone ? solver_.estimate(released::probes) / released::part_cost : 0;
    if (parts < 2) {
      solver_.solve(receiver);
    } else {
      std::ranges::for_each(
          solver_.split(static_cast<int>(std::min<double>(parts, released::max_parts))), postpone);
    }
  }
}

// Searches with growing sets of bounds, until the bounds are final or part_cost / 4 has been spent.
// Even if there are no subspaces to choose, it searches for a short while, because most problems
// then end and need no estimate.
void RowPacking::solve_while_adding_bounds(const PackingSolver::Receiver& receiver) {
  released::Cost spent = 0;
  released::Cost explained = 0;
  const PackingSolver::Receiver count_and_receive = [&](std::span<const int> counts) {
    explained += released::cost_per_solution;
    receiver(counts);
  };
  for (int budget = released::first_budget; budget <= released::last_budget; budget *= 4) {
    const released::Cost allowed = spent + released::cost_per_bound * budget;
    for (explained = 0; spent < allowed + explained;) {
      if (left_.empty() || spent > released::part_cost / 4) return;
      solver_.start_from(left_.back());
      left_.pop_back();
      spent += solver_.solve_for(allowed + explained - spent, count_and_receive, left_);
    }
    if (left_.empty() || !subspaces_.has_more()) return;
    subspaces_.choose(budget);
    solver_.load(problem, test_);
  }
}

}  // namespace codeclass
