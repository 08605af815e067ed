// This file finds the minimum distance of a code, or more generally the least weight of a word
// outside a subcode, with a word that has it. README.md in this folder gives an overview.
#pragma once

#include <optional>

#include "code/distance/word_search.hpp"

namespace codeclass {

// The least weight is proved to be at least `lower`. `word` is one of the words that are sought,
// and has the weight `upper`. If no word is sought, as in the zero code, then both bounds are 0 and
// `word` is zero.
struct WeightBounds {
  int lower = 0;
  int upper = 0;
  std::vector<Element> word;

  // Returns whether no word that is sought has a weight below this one, or nothing if that is not
  // known.
  std::optional<bool> is_at_least(int weight) const {
    if (lower >= weight || upper == 0) return true;
    return upper < weight ? std::optional(false) : std::nullopt;
  }
};

// Narrows the bounds until they meet, or until they decide whether the least weight is at least
// `at_least`. They are true at all times, also if Stopped is thrown. The word does not depend on
// the number of threads. Unless limit.is_unlimited is set, it throws WorkLimitError if the work
// would exceed a minute.
void find_least_weight(const WordProblem& problem, std::optional<int> at_least,
                       const WorkLimit& limit, WeightBounds& bounds);

// Finds the least weight of a word that any of the problems seeks, as find_least_weight() does for
// one. The problems take turns, and bounds[i] belongs to problem i. It is narrowed only until that
// problem cannot have a lighter word than another has given.
void find_least_weight_of_all(std::span<const WordProblem> problems, std::optional<int> at_least,
                              const WorkLimit& limit, std::span<WeightBounds> bounds);

// Throws Fault unless bounds.word is as WeightBounds describes. It uses none of the searches.
void check_lightest_word(const WordProblem& problem, const WeightBounds& bounds);

// Returns the least weight of a non-zero word, or 0 for the zero code. The limit is as above.
int minimum_distance(const LinearCode& code, const WorkLimit& limit = {});

}  // namespace codeclass
