#pragma once

#include <cstdint>
#include <vector>

#include "field/padded_matrix.hpp"
#include "field/short_word.hpp"

namespace codeclass {

// Finds the supports of the words of light_words() much faster, for small codes over the smallest
// fields.
class LightSupportFinder {
 public:
  static bool can_serve(const PaddedMatrix& basis);

  // Bit masks, lightest first. They live until the next call.
  std::span<const std::uint64_t> find(const PaddedMatrix& basis, int quota);

 private:
  template <int q>
  void list_words(const PaddedMatrix& basis, std::vector<ShortWord<q>>& words);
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
