// This is the Brouwer-Zimmermann algorithm [BBFKKW06], which lists the words of low weight. Take a
// generator matrix that is systematic on an information set, and list the combinations of at most r
// rows; r is called the level. Any other word has more than r non-zero entries on that set. For
// disjoint sets these lower bounds add up, and once their sum exceeds the wanted weight, no wanted
// word is missing. The same holds for a coset of the code, if each combination is added to the word
// of the coset that is zero on the set.
//
// This file has the order of the steps. The information sets come from a class `Sets`, which
// decides how words are stored and how many sets are worth their cost. It has these members:
//
//   dimension()                     returns the level at which set 0 has listed every word.
//   uses(i, r)                      returns whether set i is to reach level r, and makes the set if
//                                   it is new. It is true for i = 0, and is asked in ascending i.
//   combine(i, r, bound, visit)     calls bound = visit(c, wt(c)) for each word c that has level r
//                                   in set i and has wt(c) <= bound.
//   [i].level_of(c)                 returns the level of the word c in set i.
//   [i].least_weight_beyond(r)      returns the least weight that a word of a level above r has on
//                                   the columns that set i shares with no earlier set. It is
//                                   max(0, r + 1 - s) for some s >= 0.
#pragma once

#include <algorithm>
#include <vector>

namespace codeclass {

class WordEnumerator {
 public:
  // Runs the Brouwer-Zimmermann algorithm on the code or coset whose information sets are `sets`,
  // and calls visit(c, wt(c)) once for each word c with wt(c) <= bound. The visitor returns the
  // greatest weight that it still wants, and so may lower the bound, or end the search by returning
  // -1. The result is the final bound.
  //
  // A classification relies on the order of the visits when it resumes from a saved state (a
  // checkpoint), or is split into independent shares (shards). The test
  // tst/kernel/code/word_order_test.cpp checks that this order does not change.
  template <class Sets, class Visit>
  int run(Sets& sets, int bound, const Visit& visit) {
    const auto visit_if_new = [&](auto word, int weight) {
      for (int i = 0; i < levels_.size(); ++i) {
        if (sets[i].level_of(word) <= levels_[i]) return bound;
      }
      return std::min(bound, visit(word, weight));
    };
    levels_.clear();
    // Every word of the code or coset that has not yet been listed has at least this weight.
    int lower_bound = 0;
    for (int level = 0; lower_bound <= bound; ++level) {
      for (int i = 0; lower_bound <= bound && sets.uses(i, level); ++i) {
        if (i == levels_.size()) levels_.push_back(-1);
        // List the combinations of up to `level` rows for information set i. If the set shares
        // columns with earlier ones, this is put off until `level` is large enough to raise
        // lower_bound, the bound on the weight of the words not yet listed. The loop then makes up
        // for the levels that were skipped.
        while (levels_[i] < level && sets[i].least_weight_beyond(level) > 0) {
          sets.combine(i, levels_[i] + 1, bound, visit_if_new);
          lower_bound += sets[i].least_weight_beyond(++levels_[i]) > 0;
        }
        if (level == sets.dimension()) return bound;
      }
    }
    return bound;
  }

 private:
  // For information set i, the words of low weight that combine at most levels_[i] rows of its
  // generator matrix have been listed.
  std::vector<int> levels_;
};

}  // namespace codeclass
