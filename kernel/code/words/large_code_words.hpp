// LargeCodeWords finds the words of low_weight_words() for a large code, or those of its dual if
// they are found sooner.
//
// It lists all words up to a weight, with a WordEnumerator, and raises that weight
// until they span. The code and its dual are called the two sides, and the side whose next step is
// cheaper goes first. The work of a step is known beforehand, and is the same for equivalent codes.
// So the side that finishes first does not depend on how the code was given.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "base/work.hpp"
#include "base/work_limit.hpp"
#include "code/linear_code.hpp"

namespace codeclass {

// This is a set of words, one in each row, by which a canonizer tells coordinates apart.
struct InvariantWords {
  Matrix words;
  bool are_of_dual = false;
  // This is false for the words of hull_words(), which are not those of least weight.
  bool are_lightest = true;
};

class LargeCodeWords {
 public:
  LargeCodeWords(const LinearCode& code, int quota, bool may_use_dual);
  ~LargeCodeWords();

  // Takes steps until the words are found, or returns nothing once the next step alone would need
  // more than this work. A later call goes on from there.
  std::optional<InvariantWords> find_within(double work, const WorkLimit& work_limit = {});
  // Takes steps until the words are found. Unless the work_limit is unlimited, it throws
  // WorkLimitError if a short random search suggests that they would take over a minute.
  InvariantWords find(const WorkLimit& work_limit);
  // Returns the lightest spanning words that a random search meets. Some may be missing, so
  // isometries need not preserve the result.
  InvariantWords guess();

 private:
  class Side;
  void add_dual();

  const LinearCode& code_;
  int quota_;
  bool may_use_dual_;
  std::vector<std::unique_ptr<Side>> sides_;
};

}  // namespace codeclass
