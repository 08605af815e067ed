// This file estimates the work of searching one level of an information set, and chooses how the
// pairs of words of each rectangle are compared. It treats the words as random ones. The estimates
// decide only how long a search takes, and never which words it finds.
#pragma once

#include "code/distance/pair_tasks.hpp"

namespace codeclass {

// Checking a word that the comparison of digits has let through takes about this much work.
constexpr double work_per_candidate = 250;

class LevelPrices {
 public:
  // `density` is the fraction of the symbols that the information set does not own that are not
  // zero, in a sparse row of its generator matrix. Words of weight at most `bound` are sought.
  LevelPrices(const SetTerms& terms, double density, int level, int bound);

  // Returns the number of words of the level, up to scalars unless they are those of a coset.
  double words() const { return words_; }
  // Returns how many of them are expected to have a weight of at most the bound.
  double light_words() const;

  // A word of the level that is light enough has at most this many non-zero symbols that the
  // information set does not own.
  int errors() const { return errors_; }
  // Returns on how many of those symbols the words must be compared, so that few heavy ones pass.
  // It may exceed their number.
  int compared_symbols() const { return compared_symbols_; }
  // Returns the most positions of a key that are of use in sorting.
  int max_key_size() const;

  // Returns the cheapest method for a rectangle whose lists have these sizes. Its number of keys
  // is left for the caller to set.
  PairMethod method_for(double left, double right) const;

  // These return the work of listing the light words of the level, apart from checking them, and of
  // counting them by a comparison of all pairs on all symbols.
  double listing_work() const;
  double counting_work() const;

 private:
  double work_of(int degree, double left, double right) const;
  double max_stretch(int degree) const;

  const SetTerms& terms_;
  int errors_;
  double words_;
  // The level costs about as much as if all its rectangles were squares with lists of this size.
  double side_;
  // A symbol of a word of the level is non-zero with this probability.
  double density_;
  int compared_symbols_;
  int digits_;
};

}  // namespace codeclass
