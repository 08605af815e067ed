// Turns a solution of a PackingProblem into a row, and tests the weights of that row's new words.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "base/work.hpp"
#include "code/words/word_table.hpp"
#include "search/prices.hpp"

namespace codeclass {

// Writes the row for which `counts` lists the x(P, a), point by point. Its entries ascend at each
// point.
inline void write_entries(std::span<const int> counts, int q, std::vector<Element>& row) {
  row.clear();
  for (std::size_t first = 0; first < counts.size(); first += q) {
    for (int a = 0; a < q; ++a) {
      for (int i = counts[first + a]; i > 0; --i) row.push_back(a);
    }
  }
}

// The PackingProblem ensures only that no new word is below the least allowed weight. This class
// tests for the forbidden weights above that.
class WeightTest {
 public:
  // `words` has the parent's words on its points, and `columns` is the parent's length.
  // `allowed_weights` has an entry for each weight up to the child's length.
  void assign(const Field& field, const WordTable& words, const std::vector<bool>& allowed_weights,
              int columns) {
    field_ = &field;
    words_ = &words;
    counters_ = &counter_kernels(columns);
    const int length = static_cast<int>(allowed_weights.size()) - 1;
    forbidden_zeros_.clear();
    const auto least = std::ranges::find(allowed_weights, true) - allowed_weights.begin();
    for (int weight = std::max<int>(least, length - columns); weight <= length; ++weight) {
      if (!allowed_weights[weight]) forbidden_zeros_.push_back(length - weight);
    }
  }

  // Returns the number of zeros of each new word in the parent's columns, or null if some new word
  // has a forbidden weight.
  const Line* zeros_if_allowed(std::span<const int> counts, WorkMeter& meter) {
    const int q = field_->order();
    const int lanes = words_->lanes();
    const int lines = counters_->lines(lanes);
    matches_.clear();
    for (int point = 0; point * q < counts.size(); ++point) {
      for (int a = 0; a < q; ++a) {
        const int count = counts[point * q + a];
        if (count > 0) matches_.push_back({words_->entries(point), field_->negate(a), count});
      }
    }
    meter.add(price::zero_count(matches_.size(), lines));
    counters_->tally(matches_, lanes, room_for(zeros_, lines));
    marks_.resize(lanes / Line::size);
    for (const int zeros : forbidden_zeros_) {
      meter.add(price::zero_test(lines));
      counters_->mark_equal(zeros_.data(), zeros, lanes, marks_.data());
      if (std::ranges::any_of(marks_, [](auto bits) { return bits != 0; })) return nullptr;
    }
    return zeros_.data();
  }

 private:
  const Field* field_ = nullptr;
  const WordTable* words_ = nullptr;
  const CounterKernels* counters_ = nullptr;
  std::vector<int> forbidden_zeros_;
  std::vector<Match> matches_;
  std::vector<Line> zeros_;
  std::vector<std::uint64_t> marks_;
};

}  // namespace codeclass
