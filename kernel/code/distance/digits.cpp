#include "code/distance/digits.hpp"

#include <algorithm>
#include <array>
#include <memory>
#include <utility>

namespace codeclass {

DigitFormat::DigitFormat(const Field& field, int block_size) : symbol_values(field.order()) {
  for (; entries_per_symbol < block_size && symbol_values * field.order() <= Field::max_order;
       ++entries_per_symbol)
    symbol_values *= field.order();
  int values = symbol_values;
  for (; values * symbol_values <= 16; ++symbols_per_digit) values *= symbol_values;
  addition = &Field::of(values);
  if (values > 16) return;

  std::array<std::uint8_t, 16> weights{};
  for (int a = 1; a < values; ++a)
    weights[a] = weights[a / symbol_values] + (a % symbol_values != 0);
  for (int a = 0; a < values; ++a) {
    for (int b = 0; b < values; ++b) table[16 * a + b] = weights[addition->subtract(a, b)];
  }
}

std::uint8_t* DigitFormat::add(const std::uint8_t* word, DigitRows rows, int digits,
                               std::uint8_t* sums) const {
  const std::size_t size = rows.words * rows.width;
  const auto add_each = [&](const auto& add_two) {
    for (std::size_t j = 0; j < rows.width; j += chunk_size) {
      const Chunk own = load_chunk(word + j);
      for (std::size_t i = j; i < size; i += rows.width)
        store_chunk(add_two(own, load_chunk(rows.first + i)), sums + i);
    }
  };
  const Element p = addition->characteristic();
  if (p == 2) {
    add_each([](Chunk a, Chunk b) { return a ^ b; });
  } else if (adds_in_chunks(*addition)) {
    add_each([p](Chunk a, Chunk b) { return add_chunks(a, b, p); });
  } else if (addition->order() == 9) {
    // A digit is x = 3 h + l, for two ternary figures h and l. The parts 3 h are added modulo 9.
    const auto high = [](Chunk x) {
      return reinterpret_cast<Chunk>(((x > 2) & 3) + ((x > 5) & 3));
    };
    add_each([high](Chunk a, Chunk b) {
      return add_chunks(a - high(a), b - high(b), 3) + add_chunks(high(a), high(b), 9);
    });
  } else {
    for (std::size_t i = 0; i < size; i += rows.width) {
      for (int j = 0; j < digits; ++j) sums[i + j] = addition->add(word[j], rows.first[i + j]);
    }
  }
  return sums + size;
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
                           int bound) {
  counters_.resize(counters_per_distance * (std::max(bound, far_apart) + 1));
  if (ranges.back().end > DigitRange::max_size || bound >= far_apart) {
    if (measure_long(word, ranges) > bound) return;
    for (int j = 0, words = tile_.words; j < words; ++j) {
      if (totals_[j] <= bound) ++counters_[counters_per_distance * totals_[j]];
    }
    return;
  }
  for (const DigitRange& range : ranges) {
    if (!kernels_.measure(tile_, word, range, &range != ranges.data(), bound, bytes_.data()))
      return;
  }
  kernels_.tally(bytes_.data(), tile_.words, bound, counters_.data());
}

void WordTile::take_counts(std::span<std::uint64_t> counts) {
  for (std::size_t i = 0; i < std::min(counters_.size(), counters_per_distance * counts.size());
       ++i)
    counts[i / counters_per_distance] += std::exchange(counters_[i], 0);
}

}  // namespace codeclass
