// These classes pick the words of low_weight_words() from those that a search meets.
#pragma once

#include <algorithm>
#include <limits>
#include <numeric>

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
  int spanning_weight() const { return *std::max_element(weights_.begin(), weights_.end()); }

  // Returns the mean weight of the words in a basis of least total weight among the added words.
  // The result is huge as long as they do not span the code.
  double mean_weight() const { return std::accumulate(weights_.begin(), weights_.end(), 0.0) / k_; }

  bool is_spanned_by_lighter(std::span<const Element> word, int weight) {
    load(word);
    for (int i = 0; i < k_; ++i) {
      if (rows_(k_, i) == 0) continue;
      if (weights_[i] >= weight) return false;
      clear_entry(i);
    }
    return true;
  }

  // Adds a word. If its reduction meets a row of greater weight, the word takes the place of that
  // row, and the old row is reduced and added in turn.
  void add(std::span<const Element> word, int weight) {
    load(word);
    for (int i = 0; i < k_; ++i) {
      if (rows_(k_, i) == 0) continue;
      if (weights_[i] > weight) {
        rows_.swap_rows(i, k_);
        std::swap(weights_[i], weight);
      }
      clear_entry(i);
    }
  }

 private:
  static constexpr int unfilled = std::numeric_limits<int>::max();

  // Puts the word's coefficients in the extra row k, where it is reduced.
  void load(std::span<const Element> word) {
    check_stop();
    for (int i = 0; i < k_; ++i) rows_(k_, i) = word[pivots_[i]];
  }

  void clear_entry(int i) {
    rows_.add_multiple(k_, field_.negate(field_.divide(rows_(k_, i), rows_(i, i))), i);
  }

  const Field& field_;
  int k_;
  std::vector<int> pivots_;
  std::vector<int> weights_;
  PaddedMatrix rows_;
};

// Keeps the words that would belong to low_weight_words() if the code had only those seen so far.
class LowWeightCollector {
 public:
  LowWeightCollector(const LinearCode& code, int quota)
      : span_(code),
        quota_(quota),
        quota_weight_(quota > 0 ? code.length() : 0),
        counts_(code.length() + 1),
        words_(0, code.length()) {}

  // Considers one more word, and returns the greatest weight that a wanted word can still have.
  int take(std::span<const Element> word, int weight) {
    ++counts_[weight];
    lighter_than_quota_weight_ += weight < quota_weight_;
    while (quota_weight_ > 0 && lighter_than_quota_weight_ >= quota_) {
      lighter_than_quota_weight_ -= counts_[--quota_weight_];
    }
    if (weight < span_.spanning_weight()) span_.add(word, weight);
    if (is_wanted(word, weight)) {
      words_.resize_rows(words_.rows() + 1);
      std::copy(word.begin(), word.end(), words_.row(words_.rows() - 1).begin());
      weights_.push_back(weight);
      if (words_.rows() >= next_sift_) sift();
    }
    return greatest_wanted_weight();
  }

  int greatest_wanted_weight() const { return std::max(quota_weight_, span_.spanning_weight()); }

  const WeightedSpan& span() const { return span_; }

  Matrix finish() {
    sift();
    return std::move(words_);
  }

 private:
  bool is_wanted(std::span<const Element> word, int weight) {
    return weight <= quota_weight_ || !span_.is_spanned_by_lighter(word, weight);
  }

  // Drops the words that are no longer wanted, and sorts the rest by weight.
  void sift() {
    std::vector<std::pair<int, int>> kept;
    for (int i = 0; i < words_.rows(); ++i) {
      if (is_wanted(words_.row(i), weights_[i])) kept.emplace_back(weights_[i], i);
    }
    if (kept.size() * words_.columns() > max_low_weight_entries) {
      throw LimitError("a code of length ", words_.columns(),
                       " has too many words of low weight: at least ", kept.size(),
                       ", and their number times the length may be 2^27. Only a shorter code, or "
                       "one with fewer such words, can be labelled");
    }
    std::sort(kept.begin(), kept.end());
    Matrix sorted(static_cast<int>(kept.size()), words_.columns());
    weights_.clear();
    for (int i = 0; i < sorted.rows(); ++i) {
      weights_.push_back(kept[i].first);
      std::copy_n(words_.row(kept[i].second).begin(), sorted.columns(), sorted.row(i).begin());
    }
    words_ = std::move(sorted);
    next_sift_ = std::max(next_sift_, 2 * words_.rows());
  }

  WeightedSpan span_;
  int quota_;
  // This is the greatest w such that fewer than quota_ of the words seen have a weight below w.
  int quota_weight_;
  int lighter_than_quota_weight_ = 0;
  // counts_[w] is the number of words of weight w that have been seen.
  std::vector<int> counts_;
  Matrix words_;
  std::vector<int> weights_;
  int next_sift_ = 1024;
};

}  // namespace codeclass
