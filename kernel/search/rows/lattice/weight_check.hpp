// This file tests a row that is added to a code: each "new word" row + w, for w in the code, must
// have an allowed weight. These are the hyperplane conditions of [BBK21, Lemma 7].
#pragma once

#include <algorithm>
#include <limits>
#include <span>
#include <utility>
#include <vector>

#include "base/integers.hpp"
#include "search/prices.hpp"
#include "search/rows/lattice/polytope.hpp"
#include "search/rows/zero_counter.hpp"

namespace codeclass {

// This class tests the weights of the words row + w of a code with a new row. The row is given
// point by point, as a "block" of q counts for each point of the code: how often the row takes each
// value there. After each block, the class stores the number of zeros that every such word has so
// far. So for the next row it recounts only from the first block that differs.
class WeightCheck {
 public:
  static constexpr int passed = std::numeric_limits<int>::max();

  // Prepares to test the weights that arise when a row is added to the code that `polytope`
  // describes. The caller guarantees that every row to be tested gives only weights that are
  // multiples of `divisor`.
  void reset(const Polytope& polytope, int divisor) {
    polytope_ = &polytope;
    counted_ = -1;
    work_ = 0;
    is_needed_ = false;
    gaps_.clear();
    const int least = divide_up(polytope.problem().new_columns(), divisor) * divisor;
    for (int weight = least; weight <= polytope.child_length(); weight += divisor) {
      if (polytope.problem().allowed_weights[weight]) continue;
      is_needed_ = true;
      if (polytope.least_weight() < weight && weight < polytope.most_weight())
        gaps_.push_back(polytope.child_length() - weight);
    }
  }

  // Returns whether the rows that are added to a code need this test of the weights at all. They do
  // not if congruences already ensure that the weights are multiples of a divisor, and every such
  // multiple that can occur is an allowed weight.
  bool is_needed() const { return is_needed_; }

  // `solution` describes a new row by a block of q counts for each point of the code, and only its
  // first `blocks` blocks are read. This returns the least b such that the first b blocks already
  // force a word of forbidden weight, or `passed` if no such b is found.
  int infeasible_prefix(std::span<const int> solution, int blocks) {
    const int q = polytope_->q();
    if (counted_ < 0) {
      prepare();
      for (const int point : polytope_->fixed_points())
        counter_.add(point, 0, polytope_->parent().multiplicity(point));
      if (!can_be_completed(0)) return 0;
      counted_ = 0;
    }
    const auto end = solution.begin() + std::min(counted_, blocks) * q;
    const auto change = std::mismatch(solution.begin(), end, counted_solution_.begin()).first;
    for (counted_ = (change - solution.begin()) / q; counted_ < blocks; ++counted_) {
      const PointVariables& block = polytope_->blocks()[counted_];
      for (int value = 0; value < q; ++value) {
        const int count = counted_solution_[counted_ * q + value] = solution[counted_ * q + value];
        if (count > 0) counter_.add(block.point, value, block.unit * count);
      }
      if (!can_be_completed(counted_ + 1)) return counted_ + 1;
    }
    return passed;
  }

  // Returns the work (estimated running time) that the tests for forbidden weights have done since
  // the last call. The caller uses it to limit their share of its time.
  Work take_work() { return std::exchange(work_, 0); }

 private:
  // Returns the counters that hold, for each word (new row) + w with w in the old code, its number
  // of zeros at the first `blocks` points at which the search fills in the row, and at the points
  // where the row is fixed to be zero. For blocks = -1 all counters are 0.
  Line* zeros(int blocks) { return &zeros_[std::size_t(blocks + 1) * counter_.lines()]; }

  void prepare() {
    const std::vector<PointVariables>& blocks = polytope_->blocks();
    const Parent& parent = polytope_->parent();
    counter_.assign(parent.field(), parent.words(), parent.code().multiplicities);
    counted_solution_.resize(blocks.size() * polytope_->q());
    std::fill_n(room_for(zeros_, (blocks.size() + 2) * counter_.lines()), counter_.lines(), Line{});
    fewest_to_come_.assign(blocks.size() + 1, 0);
    most_to_come_.assign(blocks.size() + 1, 0);
    for (std::size_t block = blocks.size(); block-- > 0;) {
      const PointVariables& own = blocks[block];
      fewest_to_come_[block] =
          fewest_to_come_[block + 1] + own.unit * own.lower_bound(1, polytope_->q());
      most_to_come_[block] = most_to_come_[block + 1] + own.unit * own.most;
    }
  }

  // Returns false if, with the new row chosen at its first `blocks` points, some word row + w, for
  // w in the old code, can no longer get an allowed weight. Otherwise it has stored in
  // zeros(blocks) how many zeros each such word has so far. The row's entries at the last of those
  // points must already have been added to counter_.
  bool can_be_completed(int blocks) {
    const Parent& parent = polytope_->parent();
    const int length = polytope_->child_length();
    const CountRange range = {
        std::max(length - polytope_->most_weight() - most_to_come_[blocks], 0),
        std::min(length - polytope_->least_weight() - fewest_to_come_[blocks], parent.length())};
    const Line* const added = counter_.count_added(added_);
    work_ += price::block_check(polytope_->q(), counter_.lines());
    if (range.low > range.high || !counter_.sum_is_within(zeros(blocks - 1), added, range))
      return false;
    counter_.kernels().add(added, zeros(blocks - 1), 1, parent.lanes(), zeros(blocks));
    return most_to_come_[blocks] > 0 || std::ranges::none_of(gaps_, [&](int gap) {
             work_ += price::zero_test(counter_.lines());
             return counter_.words_with(zeros(blocks), gap) > 0;
           });
  }

  const Polytope* polytope_ = nullptr;
  ZeroCounter counter_;
  bool is_needed_ = false;
  // A word with one of these numbers of zeros has a forbidden weight that lies between the least
  // and the greatest allowed weight.
  std::vector<int> gaps_;
  // The entries of the last row tested force no forbidden weight at the first counted_ points of
  // the code. The numbers of zeros of the words row + w, for w in the code, are stored after each
  // of those points. counted_ is -1 before the first test.
  int counted_ = 0;
  std::vector<int> counted_solution_;
  std::vector<Line> zeros_;
  std::vector<Line> added_;
  // Entry b of these is a lower and an upper bound on the number of zeros that any word
  // (new row) + w, for w in the code, has at the code's points number b, b + 1, ..., in the order
  // in which the search fills in the row.
  std::vector<int> fewest_to_come_;
  std::vector<int> most_to_come_;
  Work work_ = 0;
};

}  // namespace codeclass
