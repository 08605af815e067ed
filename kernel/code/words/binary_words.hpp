// Words of short binary codes are stored as bit masks, in which bit j is the entry in column j.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/work.hpp"
#include "field/matrix.hpp"

namespace codeclass {

using BinaryWord = std::uint64_t;
constexpr int max_binary_length = 64;

// Returns the word whose entry in column permutation[j] is that of `word` in column j.
BinaryWord permuted(BinaryWord word, std::span<const int> permutation);

// Appends to `found` the non-zero words of weight at most max_weight in the dual of the binary code
// that `generator` spans. That matrix must be in reduced echelon form. Returns the number of
// operations done, as a measure of the work.
Work list_dual_words(const Matrix& generator, int max_weight, std::vector<BinaryWord>& found);

}  // namespace codeclass
