// Tests that all new words have allowed weights: the hyperplane conditions of [BBK21, Lemma 7].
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

// The check stores, after each block, the number of zeros that every new word has so far. So it has
// to recount only from the first block in which a solution differs from the one checked before.
class WeightCheck {
 public:
  static constexpr int passed = std::numeric_limits<int>::max();

  // The caller guarantees that every solution gives only weights that are multiples of `divisor`.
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

  // Returns false if every multiple of the divisor that a new word could have as its weight is
  // allowed. There is then nothing to check.
  bool is_needed() const { return is_needed_; }

  // Returns the least b <= blocks such that the first b blocks of the solution already force a
  // forbidden weight, or `passed` if there is none. Only the first `blocks` blocks are read.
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

  // Returns the work done since the last call. The searches compare it with their own.
  Work take_work() { return std::exchange(work_, 0); }

 private:
  // Returns the numbers of zeros on the fixed points and the first `blocks` blocks. For blocks = -1
  // they are all 0.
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

  // The counts of the last of the `blocks` blocks must have been added to counter_. This returns
  // whether every new word can still get an allowed weight, and if so it has computed
  // zeros(blocks).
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
  // These numbers of zeros give a forbidden weight between the least and the greatest allowed one.
  std::vector<int> gaps_;
  // The numbers of zeros after this many blocks are stored, and have passed the check. It is -1
  // before the first check.
  int counted_ = 0;
  std::vector<int> counted_solution_;
  std::vector<Line> zeros_;
  std::vector<Line> added_;
  // Entry b of these is a lower and an upper bound on the number of zeros that the blocks b, b + 1,
  // ... add to any new word.
  std::vector<int> fewest_to_come_;
  std::vector<int> most_to_come_;
  Work work_ = 0;
};

}  // namespace codeclass
