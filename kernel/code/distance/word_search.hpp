// This is what all exhaustive searches for the words of low weight of one code have in common.
#pragma once

#include <cmath>

#include "code/distance/word_tasks.hpp"

namespace codeclass {

// This says which words are sought, and how they are weighed.
struct WordProblem {
  const LinearCode& code;
  // If this subcode of `code` is given, only the words outside it are sought.
  const LinearCode* subcode = nullptr;
  // The columns form blocks of this many consecutive ones, and the weight of a word is the number
  // of blocks in which it is not zero. A block may have at most 2^16 values.
  int block_size = 1;

  int blocks() const { return code.length() / block_size; }

  // Returns whether a non-zero word of the code is sought.
  bool seeks(std::span<const Element> word) const {
    if (subcode == nullptr) return true;
    std::vector<Element> rest(word.begin(), word.end());
    reduce_modulo(code.field(), subcode->generator(), rest);
    return leading_position(rest) < rest.size();
  }
};

// The words of weight at most w are sought for one of these purposes. To find the least weight, it
// suffices to visit some word of that weight outside the subcode, so a search may omit others.
enum class WordPurpose { least_weight, listing, counting };

// Each search is made for one purpose. It may also visit words of the subcode.
class WordSearch {
 public:
  virtual ~WordSearch() = default;

  // Estimates the work of the search up to this weight, in nominal nanoseconds.
  virtual double work(int weight) = 0;
  // Returns whether the estimated work of the search up to this weight is below `rival`, the work
  // of another method. That may take less time to decide than work(weight) takes to compute.
  virtual bool is_cheaper(int weight, double rival) { return work(weight) < rival; }

  // Calls visit(c, wt(c)) for one scalar multiple c of each non-zero word that the purpose needs,
  // up to this weight or to any lower one that the visitor returns.
  virtual void list(int weight, const LowWeightVisitor& visit, WordEffort& effort) = 0;

  // Returns the number of words that list() would visit, for each weight from 0 to this one.
  virtual std::vector<std::uint64_t> count(int weight, WordEffort& effort) {
    std::vector<std::uint64_t> counts(weight + 1);
    const auto count_word = [&](std::span<const Element> /*word*/, int found) {
      ++counts[found];
      return weight;
    };
    list(weight, count_word, effort);
    return counts;
  }
};

}  // namespace codeclass
