// Compares the points of a projective [n, k] code by the number of dual words of weight t whose
// supports contain them, where t is the dual distance, without listing any dual word.
//
// The "score" of a point P is the number of pairs (w, T), where w is a word that vanishes at P, and
// T is a set of t - 1 further zeros of w. On a set of t columns, q^(k-t) words vanish if it is
// independent, and q times as many if it is the support of a dual word. So the score of P grows
// with the number of dual words of weight t through P.
#pragma once

#include <algorithm>
#include <functional>
#include <numeric>
#include <span>
#include <vector>

#include "search/prices.hpp"
#include "search/rows/parent_test/word_sets.hpp"

namespace codeclass {

class DualWordCounts {
 public:
  // `weights` are the allowed non-zero weights of codewords, in ascending order. `child` holds the
  // lengthened code that is to be tested. Both must be the same as those that `sets` was made with.
  DualWordCounts(std::span<const int> weights, Child& child, WordSets& sets, WorkMeter& meter)
      : weights_(weights), child_(child), sets_(sets), meter_(meter) {}

  void forget_parent() { has_parent_ = false; }

  // Returns whether no point of the child, a code to which a row and a column have just been added,
  // lies in the supports of more dual words of weight t than that new column does. The points are
  // compared by a score that grows with that number. The dual distance t must be the same for all
  // children of a parent.
  bool new_point_has_most(int t) {
    sets_.prepare();
    if (!has_parent_) score_parent_words(t);
    for (Term& term : terms_) sets_.mark_new_words(term.weight, term.new_words);
    tied_.clear();
    for (const int point : ranking_) {
      for (const Element value : child_.parent().at(point, child_.row())) {
        const ChildPoint other = {point, value, 1, 1};
        const Score other_score = score(other);
        if (other_score > new_point_score_) return false;
        if (other_score == new_point_score_) tied_.push_back(other);
      }
    }
    return true;
  }

  // After new_point_has_most has returned true, these are the lengthened code's other points that
  // lie in the supports of as many dual words of minimum weight as the column that was just added.
  std::span<const ChildPoint> tied() const { return tied_; }

 private:
  // The score of a point of a code grows with the number of dual words of minimum weight through
  // it. It is the sum of binomial(z - 1, t - 1) over the words that vanish there, where z is the
  // word's number of zeros and t the dual distance. The code is made by adding a row to one with at
  // most 2^22 words, and the sphere-packing bound for the dual of that one keeps these binomials
  // small, so no score reaches 2^110.
  using Score = unsigned __int128;

  // This holds the words of one weight in the coset (new row) + (parent code), as the bit set
  // `new_words`. It also says what each adds to the score of a point where it vanishes. That score
  // grows with the number of dual words of minimum weight through the point.
  struct Term {
    int weight = 0;
    // This is (q - 1) binomial(z - 1, t - 1), for words with z zeros and the dual distance t. One
    // such word, together with its scalar multiples, adds this to the score of each point where it
    // vanishes. The score ranks the points by the number of dual words of weight t through them.
    Score per_word = 0;
    std::vector<WordBits> new_words;
  };

  // The score of a point ranks it by the number of dual words of weight t, the dual distance,
  // through it. This computes the summands of each score that come from the words of the parent
  // code, and so are the same whichever row is added. A word with z zeros adds
  // binomial(z - 1, t - 1) at each of those zeros. The zero word adds the same at every point, and
  // is left out.
  void score_parent_words(int t) {
    const int points = child_.parent().point_count();
    const int length = child_.cell().n;
    parent_scores_.assign(points, 0);
    new_point_score_ = 0;
    terms_.resize(std::ranges::upper_bound(weights_, length - t) - weights_.begin());
    for (int i = 0; i < terms_.size(); ++i) {
      // This becomes binomial(z - 1, t - 1), where z = length - weights_[i] is the number of zeros
      // of a word of that weight, and t is the dual distance.
      Score sets = 1;
      for (int chosen = 1; chosen < t; ++chosen)
        sets = sets * (length - weights_[i] - chosen) / chosen;
      ensure(sets >> 88 == 0, "the score of a point fits into 128 bits");
      terms_[i].weight = weights_[i];
      terms_[i].per_word = sets * (child_.parent().field().order() - 1);
      const ParentWords& words = sets_.parent_words(i);
      new_point_score_ += sets * words.count;
      for (int point = 0; point < points; ++point)
        parent_scores_[point] += sets * words.vanishing[point];
    }
    ranking_.resize(points);
    std::iota(ranking_.begin(), ranking_.end(), 0);
    std::ranges::stable_sort(ranking_, std::greater(), [&](int j) { return parent_scores_[j]; });
    meter_.add(price::ranking(points, terms_.size()));
    has_parent_ = true;
  }

  Score score(const ChildPoint& point) const {
    const WordBits* const vanishing = sets_.vanishing_at(point);
    Score sum = parent_scores_[point.point];
    for (const Term& term : terms_) {
      sum += term.per_word *
             static_cast<unsigned>(sets_.count_common(term.new_words.data(), vanishing));
    }
    meter_.add(price::intersections(terms_.size(), sets_.width()));
    return sum;
  }

  std::span<const int> weights_;
  Child& child_;
  WordSets& sets_;
  WorkMeter& meter_;
  bool has_parent_ = false;
  std::vector<Term> terms_;
  // For each point P of the parent, this is the sum of binomial(z - 1, t - 1) over the parent's
  // non-zero words that vanish at P. Here z is the word's number of zeros in the lengthened code,
  // and t is the dual distance of that code.
  std::vector<Score> parent_scores_;
  Score new_point_score_ = 0;
  // This lists the parent code's points by descending value of parent_scores_. A lengthened code is
  // rejected if one of its points lies in more dual words of minimum weight than its new column.
  // The points are tried in this order, so that a rejection comes early.
  std::vector<int> ranking_;
  std::vector<ChildPoint> tied_;
};

}  // namespace codeclass
