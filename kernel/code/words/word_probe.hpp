// A WordProbe searches at random for a spanning set of words of low weight of a code. It tries the
// combinations of at most two rows of a systematic generator matrix, whose information set it keeps
// changing at random [LB88]. That is far faster than a complete search, but it may miss words.
#pragma once

#include <set>

#include "base/hash.hpp"
#include "code/words/information_sets.hpp"
#include "code/words/low_weight_collector.hpp"

namespace codeclass {

class WordProbe {
 public:
  WordProbe(const LinearCode& code, InformationSet start, int quota)
      : set_(std::move(start)), collector_(code, quota) {}

  // Searches at random for words of low weight, until the total work of this object, including that
  // of earlier calls, reaches `work`.
  void run(double work);
  // Searches at random for words of low weight until the total work reaches `work`, but stops early
  // once the latter half of the work so far has found no new word.
  void run_until_saturated(double work);

  // Returns the greatest weight in the spanning set of words of low weight, as selected from the
  // words found so far. It is the length of the code while there are too few of them.
  int weight() const { return std::min(set_.basis.columns(), collector_.greatest_wanted_weight()); }
  double mean_weight_of_basis() const { return collector_.span().mean_weight(); }
  Matrix finish() { return collector_.finish(); }

 private:
  void try_basis();
  void change_basis();

  InformationSet set_;
  LowWeightCollector collector_;
  std::set<std::vector<Element>> known_;
  Random random_{0};
  int bases_ = 0;
  double work_ = 0;
  double work_at_last_word_ = 0;
};

}  // namespace codeclass
