// These classes are given words of a code one at a time, in any order, and select from them a
// spanning set of words of low weight. As in low_weight_words(), a word is selected if the lighter
// words do not span it, or are fewer than a given quota.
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

// A WeightedSpan is given words of a code one at a time. For every w at once, it holds the subcode
// V_w that is spanned by the given words of weight at most w. For this it keeps one triangular
// basis with a label on each row, such that the rows with labels at most w span V_w. A word is
// stored by its k coefficients in the basis of the code.
class WeightedSpan {
 public:
  explicit WeightedSpan(const LinearCode& code)
      : field_(code.field()),
        k_(code.dimension()),
        pivots_(pivot_columns(code.generator())),
        weights_(k_, unfilled) {
    rows_.reset(field_, k_ + 1, k_);
  }

  // Returns the least w for which the words of weight at most w that were passed to add() span the
  // code, or the largest int if there is no such w yet.
  int spanning_weight() const { return spanning_weight_; }

  // Among the bases of the code that consist of words passed to add(), take one of least total
  // weight. Returns the mean weight of its words, or a huge number if there is no such basis yet.
  double mean_weight() const { return std::accumulate(weights_.begin(), weights_.end(), 0.0) / k_; }

  // Adds a codeword to those whose span this object holds, and returns whether it lies outside the
  // span of the words of lower weight that were added before. The word is reduced against a
  // triangular basis in which row i is labelled with the weight weights_[i]. If it meets a row with
  // a greater label than its own, it takes the place of that row, and the reduction continues with
  // the old row. Adding a word again changes nothing.
  bool add(std::span<const Element> word, int weight) {
    check_stop();
    // Rows 0 to k - 1 of rows_ hold the triangular basis. The word's coefficients in the generator
    // matrix are copied to the spare row k, and are reduced against the basis there.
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

// A LowWeightCollector is given words of a code one at a time, and selects a spanning set of low
// weight from them. It keeps a word c if c is outside the span of the lighter words seen, or if
// fewer than `quota` lighter words have been seen.
class LowWeightCollector {
 public:
  LowWeightCollector(const LinearCode& code, int quota)
      : span_(code),
        lightest_(std::less<int>(), std::vector(std::max(quota, 1), quota > 0 ? code.length() : 0)),
        words_(0, code.length()) {}

  // Considers one more codeword for the spanning set of words of low weight that is being selected.
  // Returns the greatest weight that a word can still have and be selected, so that the caller's
  // search may skip heavier ones.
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

  // Drops each stored word that lighter words have since made unnecessary: it lies in their span,
  // and there are at least `quota` of them. Sorts the remaining words by weight.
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
  // This holds the weights of the `quota` lightest words seen. Every word up to the greatest of
  // these weights is kept, even if lighter words span it. While fewer words have been seen, the
  // length of the code stands in for each missing weight. If `quota` is 0, this holds just a 0.
  std::priority_queue<int> lightest_;
  Matrix words_;
  std::vector<int> weights_;
  int next_sift_ = 1024;
};

}  // namespace codeclass
