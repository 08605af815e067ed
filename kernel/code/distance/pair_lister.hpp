// A PairLister does the tasks of one thread in listing the light words of one level
// (pair_tasks.hpp).
//
// The words of the two lists are packed into digits on only some of the blocks that the information
// set does not own. The distance on those is a lower bound, and rejects nearly every pair. The few
// others, called candidates, are formed in full and weighed.
#pragma once

#include <map>

#include <array>
#include "code/distance/level_prices.hpp"
#include "code/distance/word_tasks.hpp"

namespace codeclass {

// This holds the words of a list, sorted into buckets so that words with equal first digits share a
// bucket.
class DigitBuckets {
 public:
  // Sorts the list by its first `digits` digits, each of which has `radix` values, into `buckets`
  // buckets. That number must be a power of 2. The list is left with arbitrary contents.
  void sort(DigitList& list, int digits, int radix, std::uint32_t buckets);

  // A bucket has the sorted words from number start(bucket) to start(bucket + 1) - 1.
  std::uint32_t start(std::uint32_t bucket) const { return starts_[bucket]; }
  const DigitList& words() const { return words_; }
  // Returns where this sorted word was in the list.
  std::uint32_t origin(std::uint32_t i) const { return origins_[i]; }

 private:
  DigitList words_;
  std::vector<std::uint32_t> keys_;
  std::vector<std::uint32_t> starts_;
  std::vector<std::uint32_t> origins_;
};

// This is what the threads that list one level have in common.
struct LevelListing {
  const SetTerms& terms;
  const LevelPrices& prices;
  int level;
  // Entry d has the keys of degree d, as lists of blocks, once some rectangle needs them.
  std::array<std::vector<std::vector<int>>, 8> keys;
  // The words are compared on this many times as many symbols as random words would need. It is
  // raised whenever a task meets too many candidates.
  std::atomic<double>& caution;
};

class PairLister {
 public:
  PairLister(const LevelListing& listing, WordTask& output)
      : listing_(listing),
        terms_(listing.terms),
        output_(output),
        tile_(terms_.format()),
        word_(terms_.set().basis.columns()) {}

  void run(const PairTask& task);

 private:
  // These are all the terms, packed for one key. Its symbols fill the first `key_digits` digits.
  struct PackedTerms {
    double caution = 0;
    int key_digits = 0;
    DigitRange compared = {};
    // This is set if the words are compared on all blocks that the information set does not own.
    bool is_complete = false;
    DigitList terms;
    DigitList negated;
  };

  const PackedTerms& packed_terms(const PairTask& task);
  double compare(const PairTask& task, DigitRange range, std::uint32_t bucket);
  void check_candidate(const PairTask& task, std::uint32_t left, std::uint32_t right);

  const LevelListing& listing_;
  const SetTerms& terms_;
  WordTask& output_;
  // The key of this map is the degree of a key and its number.
  std::map<std::pair<int, int>, PackedTerms> packed_;

  // These hold the words u of the left stretch, and the words -v for the v of the right stretch.
  DigitBuckets left_;
  DigitBuckets right_;
  DigitList unsorted_;
  WordTile tile_;
  std::vector<Element> word_;
  // The present task has had this many candidates that were too heavy.
  double heavy_candidates_ = 0;
};

}  // namespace codeclass
