// This is a heuristic search for additive and stabilizer codes. It tries random codes that a cyclic
// shift fixes, since many of the best known ones are cyclic or quasi-cyclic [CRSS98]. It proves
// nothing when it fails.
#pragma once

#include "base/hash.hpp"
#include "base/work.hpp"
#include "problem/problem.hpp"

namespace codeclass {

class AdditiveGuesses {
 public:
  AdditiveGuesses(const Problem& problem, Cell cell) : problem_(with_cells(problem, {cell})) {}

  // Makes one more attempt, and returns the expansion of a code that has been checked against the
  // problem, or nothing. The sequence of attempts is always the same.
  std::optional<LinearCode> attempt(WorkMeter& meter);

 private:
  std::vector<Element> random_word(const LinearCode& code);

  Problem problem_;
  std::uint64_t attempts_ = 0;
  Random random_{0};
};

}  // namespace codeclass
