#include "code/words/binary_words.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "base/bits.hpp"

namespace codeclass {
namespace {

// Tries every sum of `word` and between 1 and `terms` of the rows, and appends those of weight at
// most max_weight to `found`. Returns the number of sums tried.
Work list_light_sums(std::span<const BinaryWord> rows, BinaryWord word, int terms, int max_weight,
                     std::vector<BinaryWord>& found) {
  Work tried = rows.size();
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const BinaryWord sum = word ^ rows[i];
    if (std::popcount(sum) <= max_weight) found.push_back(sum);
    if (terms > 1) tried += list_light_sums(rows.subspan(i + 1), sum, terms - 1, max_weight, found);
  }
  return tried;
}

}  // namespace

BinaryWord permuted(BinaryWord word, std::span<const int> permutation) {
  BinaryWord image = 0;
  for (const int j : Bits(word)) image |= bit(permutation[j]);
  return image;
}

// If the generator matrix is (I | A), the dual code is spanned by the rows of (A^T | I). A dual
// word of weight t is a sum of at most t of those rows, so the sums of at most max_weight rows are
// tried.
Work list_dual_words(const Matrix& generator, int max_weight, std::vector<BinaryWord>& found) {
  const int n = generator.columns();
  std::array<BinaryWord, max_binary_length> checks;
  for (int j = 0; j < n; ++j) checks[j] = bit(j);
  for (int i = 0; i < generator.rows(); ++i) {
    const auto pivot = leading_position(generator.row(i));
    for (int j = 0; j < n; ++j) checks[j] ^= BinaryWord{generator(i, j)} << pivot;
  }
  const std::span rows(checks.begin(), std::remove(checks.begin(), checks.begin() + n, 0));
  return n * generator.rows() + list_light_sums(rows, 0, max_weight, max_weight, found);
}

}  // namespace codeclass
