// This is the random search for words of low weight of Lee and Brickell [LB88]. It takes one random
// information set after another, and searches the first few levels of each. It finds a lightest
// word far sooner than an exhaustive search does, but it never proves that there is no lighter one.
#pragma once

#include "code/distance/word_search.hpp"

namespace codeclass {

class RandomWords {
 public:
  explicit RandomWords(const WordProblem& problem) : problem_(problem) {}

  // Spends about this much work on information sets that no earlier call has used, and calls
  // bound = visit(c, wt(c)) for the words c with wt(c) <= bound that it meets.
  void run(double work, int bound, const LowWeightVisitor& visit, WordEffort& effort);

 private:
  WordProblem problem_;
  std::uint64_t sets_used_ = 0;
};

}  // namespace codeclass
