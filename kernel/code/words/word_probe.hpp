// This is a random search for the words of low_weight_words(). It combines two rows at a time, in
// bases that change at random [LB88]. That is far faster than a complete search, but proves
// nothing.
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

  // Goes on until it has done this much work in all.
  void run(double work);
  // Acts like run(), but stops early once the latter half of its work has found no new word.
  void run_until_saturated(double work);

  // Returns the weight of the heaviest word that is wanted among those met so far.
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
