// A LevelSearch lists or counts the words of low weight in each level of one information set. The
// level of a word is defined in set_terms.hpp. For a code, only one scalar multiple of each
// non-zero word is taken, and for a coset every word.
#pragma once

#include "code/distance/level_prices.hpp"
#include "code/distance/word_tasks.hpp"

namespace codeclass {

class LevelSearch {
 public:
  // Weights count blocks of `block_size` columns. If `member` is not empty, the words are those of
  // its coset.
  LevelSearch(const InformationSet& set, int block_size, std::span<const Element> member = {});

  // Returns the greatest level of any word.
  int top_level() const { return terms_.pivot_families(); }
  std::span<const int> owned_blocks() const { return terms_.owned_blocks(); }
  int level_of(std::span<const Element> word) const { return terms_.level_of(word); }
  // Returns the least weight that a word of a greater level has on the blocks that the set owns.
  static int least_weight_beyond(int level) { return level + 1; }

  // Calls bound = visit(c, wt(c)) for each word c of the level with wt(c) <= bound.
  void list(int level, int& bound, const LowWeightVisitor& visit, WordEffort& effort);

  // This stands for the words whose level in another information set is at most `level`.
  struct Counted {
    const LevelSearch* search;
    int level;
  };
  // Adds to counts[w], for each w that it has, the number of words of the level and of weight w
  // that are in none of `counted`. Blocks must have one column, and the sets of `counted` must own
  // none of the columns that this set owns.
  void count(int level, std::span<const Counted> counted, std::span<std::uint64_t> counts,
             WordEffort& effort);

  // These estimate the work of list() and of count(), for the words of weight at most `bound`.
  double listing_work(int level, int bound) const;
  double counting_work(int level, int bound) const;

 private:
  LevelPrices prices_for(int level, int bound) const { return {terms_, density_, level, bound}; }
  double zero_pattern_work(int level, int bound) const;
  double work_to_count_by_listing(int level, int bound) const;
  void count_all_pairs(int level, std::span<const Counted> counted, std::span<std::uint64_t> counts,
                       WordEffort& effort);

  SetTerms terms_;
  // LevelPrices and LevelListing explain these two.
  double density_ = 1;
  std::atomic<double> caution_ = 1;
};

}  // namespace codeclass
