#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "code/words/short_information_sets.hpp"
#include "field/padded_matrix.hpp"

namespace codeclass {

// Finds the supports of the spanning set of words of low weight that low_weight_words() defines. It
// is much faster than that function, but only handles codes of length at most 64 over GF(2), GF(3)
// and GF(4). If the code has few words, it lists them all. Otherwise it lists those up to a weight,
// and raises that weight until they span the code.
class LowWeightSupportFinder {
 public:
  // Returns the supports of the words that low_weight_words() selects for this `quota` in the code
  // spanned by `basis`. They are bit masks, in ascending order of weight, and are valid until the
  // next call. The result is empty if q > 4, if the length exceeds 64, or if the search needs too
  // much work. That work can depend on the order of the coordinates.
  std::span<const std::uint64_t> find(const PaddedMatrix& basis, int quota);

 private:
  template <int q>
  struct WordList {
    std::vector<ShortWord<q>> words;
    // weights[i] is the weight of words[i]. The weights are kept in a string because its find()
    // looks for a given weight many bytes at a time.
    std::string weights;
    ShortInformationSets<q> sets;

    void list_all(std::span<const ShortWord<q>> rows);
    bool list_up_to(int weight);
  };

  template <int q>
  void select(const PaddedMatrix& basis, int quota, WordList<q>& list);

  WordList<2> binary_;
  WordList<3> ternary_;
  WordList<4> quaternary_;
  std::vector<std::uint64_t> supports_;
};

}  // namespace codeclass
