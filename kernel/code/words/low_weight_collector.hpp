// These classes pick the words of low_weight_words() from those that a search meets.
#pragma once

#include <algorithm>
#include <limits>
#include <numeric>
#include <queue>

#include "base/error.hpp"
#include "base/stop.hpp"
#include "code/linear_code.hpp"
#include "field/padded_matrix.hpp"

namespace codeclass {

constexpr std::size_t max_low_weight_entries = std::size_t{1} << 27;

// Holds, for every w at once, the span of the words of weight at most w that have been added. It is
// one triangular basis with a weight attached to each row, in which the rows of weight at most w
// span that space. A word is stored by its coefficients in the basis of the code.
class WeightedSpan {
 public:
  explicit WeightedSpan(const LinearCode& code)
      : field_(code.field()),
        k_(code.dimension()),
        pivots_(pivot_columns(code.generator())),
        weights_(k_, unfilled) {
    rows_.reset(field_, k_ + 1, k_);
  }

  // Returns the least w for which the added words of weight at most w span the code, or the largest
  // int if there is none yet.
  int spanning_weight() const { return spanning_weight_; }

  // Returns the mean weight of the words in a basis of least total weight among the added words.
  // The result is huge as long as they do not span the code.
  double mean_weight() const { return std::accumulate(weights_.begin(), weights_.end(), 0.0) / k_; }

  // Adds a word, and returns whether it lies outside the span of the added words of lower weight.
  // If its reduction meets a row of greater weight, the word takes the place of that row, and the
  // old row is reduced and added in turn. Adding a word again changes nothing.
  bool add(std::span<const Element> word, int weight) {
    check_stop();
    // The word is reduced in the extra row k.
    for (int i = 0; i < k_; ++i) rows_(k_, i) = word[pivots_[i]];
    bool is_outside = false;
    for (int i = 0; i < k_; ++i) {
      if (rows_(k_, i) == 0) continue;
      is_outside |= weights_[i] >= weight;
      if (weights_[i] > weight) {
        rows_.swap_rows(i, k_);
        std::swap(weights_[i], weight);
        spanning_weight_ = std::ranges::max(weights_);
      }
      if (is_outside && weight >= spanning_weight_) break;
      rows_.add_multiple(k_, field_.negate(field_.divide(rows_(k_, i), rows_(i, i))), i);
    }
    return is_outside;
  }

 private:
  static constexpr int unfilled = std::numeric_limits<int>::max();

  const Field& field_;
  int k_;
  std::vector<int> pivots_;
  std::vector<int> weights_;
  int spanning_weight_ = unfilled;
  PaddedMatrix rows_;
};

// Keeps the words that would belong to low_weight_words() if the code had only those seen so far.
class LowWeightCollector {
 public:
  LowWeightCollector(const LinearCode& code, int quota)
      : span_(code),
        lightest_(std::less<int>(), std::vector(std::max(quota, 1), quota > 0 ? code.length() : 0)),
        words_(0, code.length()) {}

  // Considers one more word, and returns the greatest weight that a wanted word can still have.
  int take(std::span<const Element> word, int weight) {
    if (weight < lightest_.top()) {
      lightest_.pop();
      lightest_.push(weight);
    }
    if (is_wanted(word, weight)) {
      words_.append_row(word);
      weights_.push_back(weight);
      if (words_.rows() >= next_sift_) sift();
    }
    return greatest_wanted_weight();
  }

  int greatest_wanted_weight() const { return std::max(lightest_.top(), span_.spanning_weight()); }

  const WeightedSpan& span() const { return span_; }

  Matrix finish() {
    sift();
    return std::move(words_);
  }

 private:
  bool is_wanted(std::span<const Element> word, int weight) {
    return span_.add(word, weight) || weight <= lightest_.top();
  }

  // Drops the words that are no longer wanted, and sorts the rest by weight.
  void sift() {
    std::vector<std::pair<int, int>> kept;
    for (int i = 0; i < words_.rows(); ++i) {
      if (is_wanted(words_.row(i), weights_[i])) kept.emplace_back(weights_[i], i);
    }
    if (kept.size() * words_.columns() > max_low_weight_entries) {
      throw LimitError(
          "a code of length ", words_.columns(), " has too many words of low weight: at least ",
          kept.size(),
          ", and their number times the length may be 2^27. Compare such codes by invariants like "
          "the weight distribution; for a given code, version 2 of the canonical form may reach "
          "further");
    }
    std::sort(kept.begin(), kept.end());
    Matrix sorted(static_cast<int>(kept.size()), words_.columns());
    for (int i = 0; i < sorted.rows(); ++i) {
      weights_[i] = kept[i].first;
      std::ranges::copy(words_.row(kept[i].second), sorted.row(i).begin());
    }
    weights_.resize(kept.size());
    words_ = std::move(sorted);
    next_sift_ = std::max(next_sift_, 2 * words_.rows());
  }

  WeightedSpan span_;
  // This holds the `quota` least weights of the words seen, with the length in place of those that
  // are still missing, or just 0 if the quota is 0. Every word up to the greatest of them is
  // wanted.
  std::priority_queue<int> lightest_;
  Matrix words_;
  std::vector<int> weights_;
  int next_sift_ = 1024;
};

}  // namespace codeclass
