#pragma once

#include <cstdint>
#include <vector>

#include "code/words/two_information_sets.hpp"
#include "field/padded_matrix.hpp"
#include "field/short_word.hpp"

namespace codeclass {

// Finds the supports of the words of low_weight_words() much faster than that function, for codes
// of length at most 64 over GF(2), GF(3) and GF(4). It holds words as bit masks
// (field/short_word.hpp). If the code has few words, it lists them all. If the code has a rate near
// 1/2, it lists only those of low weight, from two disjoint information sets.
class LowWeightSupportFinder {
 public:
  // Returns the supports as bit masks, in ascending order of weight. They are valid until the next
  // call. The result is empty if neither method applies. Whether a second information set is found
  // can depend on the order of the coordinates.
  std::span<const std::uint64_t> find(const PaddedMatrix& basis, int quota);

 private:
  template <int q>
  void list_words(const PaddedMatrix& basis, std::vector<ShortWord<q>>& words);
  template <int q>
  bool list_light_words(const PaddedMatrix& basis, TwoInformationSets<q>& sets, int weight,
                        std::vector<ShortWord<q>>& words);
  template <int q>
  void select(const PaddedMatrix& basis, int quota, std::vector<ShortWord<q>>& words);

  std::vector<ShortWord<2>> binary_words_;
  std::vector<ShortWord<3>> ternary_words_;
  std::vector<ShortWord<4>> quaternary_words_;
  std::vector<std::uint8_t> weights_;
  std::size_t word_count_ = 0;
  std::vector<std::uint64_t> supports_;
};

}  // namespace codeclass
