#include "code/distance/digits.hpp"

#include <algorithm>
#include <memory>

namespace codeclass {

DigitFormat::DigitFormat(const Field& field, int block_size) : symbol_values(field.order()) {
  for (; entries_per_symbol < block_size && symbol_values * field.order() <= Field::max_order;
       ++entries_per_symbol)
    symbol_values *= field.order();
  int values = symbol_values;
  for (; values * symbol_values <= 16; ++symbols_per_digit) values *= symbol_values;
  sums = &Field::of(values);
  if (values > 16) return;

  std::array<std::uint8_t, 16> weights{};
  for (int a = 1; a < values; ++a)
    weights[a] = weights[a / symbol_values] + (a % symbol_values != 0);
  for (int a = 0; a < values; ++a) {
    for (int b = 0; b < values; ++b) table[16 * a + b] = weights[sums->subtract(a, b)];
  }
}

void WordTile::assign(DigitRows rows) {
  constexpr std::size_t alignment = 64;
  const std::size_t size = DigitTile::max_words * rows.width;
  if (storage_.size() < size + alignment) storage_.resize(size + alignment);
  void* start = storage_.data();
  std::size_t room = storage_.size();
  auto* const digits = static_cast<std::uint8_t*>(std::align(alignment, size, start, room));
  kernels_.transpose(rows, digits);
  tile_.digits = digits;
  tile_.words = rows.words;
}

// Sets totals_ to the distances of `word` from the words of the tile, on ranges of any size, and
// returns the least of them.
int WordTile::measure_long(const std::uint8_t* word, std::span<const DigitRange> ranges) {
  // No word has this many symbols, and the total of an excluded word is at least this.
  constexpr int excluded = 1 << 30;
  const int words = tile_.words;
  std::fill_n(totals_.begin(), words, 0);
  std::array<int, DigitTile::max_words> before;
  for (const DigitRange& range : ranges) {
    if (range.least > 0) std::copy_n(totals_.begin(), words, before.begin());
    for (int first = range.begin; first < range.end; first += DigitRange::max_size) {
      const int end = std::min(first + DigitRange::max_size, range.end);
      kernels_.measure(tile_, word, {first, end}, false, 0, bytes_.data());
      for (int j = 0; j < words; ++j) totals_[j] += bytes_[j];
    }
    if (range.least == 0) continue;
    for (int j = 0; j < words; ++j) {
      if (totals_[j] - before[j] < range.least) totals_[j] = excluded;
    }
  }
  int least = excluded;
  for (int j = 0; j < words; ++j) least = std::min(least, totals_[j]);
  return least;
}

void WordTile::count_close(const std::uint8_t* word, std::span<const DigitRange> ranges,
                           std::span<std::uint64_t> counts) {
  if (ranges.back().end > DigitRange::max_size) {
    if (measure_long(word, ranges) >= counts.size()) return;
    for (int j = 0, words = tile_.words; j < words; ++j) {
      if (totals_[j] < counts.size()) ++counts[totals_[j]];
    }
    return;
  }
  const int bound = std::min<int>(counts.size(), far_apart) - 1;
  for (const DigitRange& range : ranges) {
    if (!kernels_.measure(tile_, word, range, &range != ranges.data(), bound, bytes_.data()))
      return;
  }
  kernels_.tally(bytes_.data(), tile_.words, bound, counts.data());
}

}  // namespace codeclass
