#include "search/rows/propagation/row_packing.hpp"

#include <algorithm>

#include "search/prices.hpp"

namespace codeclass {

void RowPacking::reset(const Field& field, const WordTable& words,
                       std::span<const int> multiplicities, CountLimits limits) {
  field_ = &field;
  words_ = &words;
  limits_ = limits;
  problem.reset(field.order(), multiplicities, limits.most);
  start = {};
  is_basis_point_.assign(multiplicities.size(), false);
  counter_.assign(field, words, multiplicities);
}

// At a point that is a unit vector, adding a codeword shifts the entries of a new row by any
// constant, and the row is normalised so that no entry is more frequent there than 0. So if the
// point has m columns, the search starts with ceil(m / q) zeros there.
void RowPacking::make_basis_point(int point) {
  const int zeros = divide_up(problem.multiplicities[point], problem.q);
  start.raised.insert(start.raised.end(), zeros, problem.variable(point, 0));
  problem.ranks[point] = -1;
  is_basis_point_[point] = true;
}

// Gives the integer programme for a new row to the solver, with a test for two conditions on the
// row's entries at one point that are not upper bounds on sums. Each value must occur a number of
// times that limits_ allows, and at a unit vector no constant that is added to the entries may make
// them, once sorted, lexicographically smaller.
void RowPacking::load() {
  solver_.load(problem, [this](int point, std::span<const int> counts) {
    const auto is_allowed = [&](int count) { return count == 0 || limits_.allows(count); };
    if ((limits_.least > 1 || limits_.step > 1) && !std::ranges::all_of(counts, is_allowed))
      return false;
    if (!is_basis_point_[point]) return true;
    write_row(counts);
    return least_translation(*field_, row_) == 0;
  });
}

// Writes out in row_ the entries of the new row that `counts` describes. For each point P of the
// code in turn, counts[P q + a] is the number of its columns that get the entry a.
void RowPacking::write_row(std::span<const int> counts) {
  row_.clear();
  for (std::size_t first = 0, q = problem.q; first < counts.size(); first += q) {
    for (int a = 0; a < q; ++a) {
      for (int i = counts[first + a]; i > 0; --i) row_.push_back(a);
    }
  }
}

const Line* RowPacking::zeros_if_allowed() {
  meter_.add(price::zero_count(row_.size(), counter_.lines()));
  const Line* const zeros = counter_.count(row_, zeros_);
  for (const int forbidden : forbidden_zeros_) {
    meter_.add(price::zero_test(counter_.lines()));
    if (counter_.words_with(zeros, forbidden) > 0) return nullptr;
  }
  return zeros;
}

void RowPacking::solve(const NewWords& wanted, const Receiver& receiver, const Postpone& postpone) {
  forbidden_zeros_.clear();
  for (int zeros = wanted.most_zeros(); zeros >= 0; --zeros) {
    if (!wanted.allowed_weights[wanted.length() - zeros]) forbidden_zeros_.push_back(zeros);
  }
  const PackingSolver::Receiver receive_row = [&](std::span<const int> counts) {
    meter_.charge(price::packing_solution);
    write_row(counts);
    receiver(row_);
  };
  subspaces_.start(*field_, *words_, wanted, problem);
  load();
  left_.assign(1, start);
  solve_while_adding_bounds(receive_row);
  for (; !left_.empty(); left_.pop_back()) {
    solver_.start_from(left_.back());
    const double parts = postpone ? solver_.estimate(released::probes) / released::part_cost : 0;
    if (parts < 2) {
      solver_.solve(UINT64_MAX, receive_row, left_);
    } else {
      std::ranges::for_each(
          solver_.split(static_cast<int>(std::min<double>(parts, released::max_parts))), postpone);
    }
  }
}

// Alternates between searching for the rows that can be added to a code and adding larger sets of
// inequalities from residual codes. It stops when no more can be added or the cost of the search (a
// measure of its time) exceeds released::part_cost / 4, and leaves in left_ the partial rows that
// are still to be completed. Even if there are no inequalities to add, it searches for a short
// while, because most problems then end, and the caller need not estimate their size.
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
      spent += solver_.solve(allowed + explained - spent, count_and_receive, left_);
    }
    if (left_.empty() || !subspaces_.has_more()) return;
    subspaces_.choose(budget);
    load();
  }
}

}  // namespace codeclass
