// This file packs words into the digits that field/simd/distances.hpp compares, and finds the words
// of a list that are close to a given one.
//
// Weights count blocks of columns, and the entries of a word in one block form a symbol. A digit is
// a byte with as many symbols as fit into 16 values, or with a single larger symbol.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "field/chunk.hpp"
#include "field/simd/distances.hpp"

namespace codeclass {

// This describes the digits for one field and one size of blocks. A digit is the integer whose
// base-q figures are the entries of its symbols.
struct DigitFormat {
  DigitFormat(const Field& field, int block_size);

  // Returns how many digits this many symbols need.
  int digits_for(int symbols) const {
    return (symbols + symbols_per_digit - 1) / symbols_per_digit;
  }

  // Writes the sums of `word` with each of the rows to `sums`, with the width of the rows, and
  // returns their end. The words have this many digits.
  std::uint8_t* add(const std::uint8_t* word, DigitRows rows, int digits, std::uint8_t* sums) const;

  // A symbol holds this many entries. If a whole block does not fit in a byte, the symbol has only
  // its first entries. Distances of digits are then lower bounds for those of the blocks.
  int entries_per_symbol = 1;
  int symbol_values;
  int symbols_per_digit = 1;
  // Digits are added and negated as the elements of this field are, which has one element for each
  // value of a digit.
  const Field* addition;
  // If a digit has at most 16 values, this is the table of DigitTile.
  std::array<std::uint8_t, 256> table{};
};

// A DigitList holds words with equally many digits. Each word is padded to a multiple of
// 16 bytes.
class DigitList {
 public:
  // Makes room for the words, whose digits are then arbitrary.
  void reset(std::size_t words, int digits) {
    size_ = words;
    digits_ = digits;
    width_ = (digits + chunk_size - 1) / chunk_size * chunk_size;
    // DistanceKernels::transpose may read 15 words beyond the last.
    if (bytes_.size() < (words + 15) * width_) bytes_.resize((words + 15) * width_);
  }

  std::size_t size() const { return size_; }
  int digits() const { return digits_; }
  std::size_t width() const { return width_; }
  std::uint8_t* operator[](std::size_t i) { return bytes_.data() + i * width_; }
  const std::uint8_t* operator[](std::size_t i) const { return bytes_.data() + i * width_; }
  DigitRows rows(std::size_t first, std::size_t count) const {
    return {(*this)[first], width_, static_cast<int>(count)};
  }

 private:
  std::size_t size_ = 0;
  int digits_ = 0;
  std::size_t width_ = 0;
  std::vector<std::uint8_t> bytes_;
};

// A WordTile holds up to DigitTile::max_words words of a DigitList, and compares other words with
// all of them at once.
class WordTile {
 public:
  explicit WordTile(const DigitFormat& format)
      : tile_{nullptr, 0, format.addition->order() <= 16 ? format.table.data() : nullptr} {}

  void assign(DigitRows rows);

  // Calls visit(i, j) if the distance of row i from word j of the tile, on the range, is at most
  // `bound`. The visitor returns the bound from then on, and may end the comparisons by a negative
  // one.
  template <class Visit>
  void for_each_close(DigitRows rows, DigitRange range, int bound, const Visit& visit) {
    const auto visit_close = [&](int i, const auto& distances) {
      for (int j = 0; j < tile_.words; ++j) {
        if (distances[j] <= bound) bound = visit(i, j);
      }
    };
    for (int i = 0; i < rows.words && bound >= 0; ++i) {
      const DigitRows rest = {rows.first + i * rows.width, rows.width, rows.words - i};
      if (range.end - range.begin <= DigitRange::max_size) {
        i += kernels_.find_close(tile_, rest, range, std::min(bound, far_apart - 1), bytes_.data());
        if (i < rows.words) visit_close(i, bytes_);
      } else if (measure_long(rest.first, {&range, 1}) <= bound) {
        visit_close(i, totals_);
      }
    }
  }

  // Counts the words of the tile by their distance from `word`, up to `bound`. The ranges must
  // follow each other from digit 0 on. A word is not counted if its distance on some range is below
  // that range's `least`.
  void count_close(const std::uint8_t* word, std::span<const DigitRange> ranges, int bound);
  // Adds to counts[w] how many words have been counted at the distance w since the last call. The
  // bound must always be counts.size() - 1.
  void take_counts(std::span<std::uint64_t> counts);

 private:
  int measure_long(const std::uint8_t* word, std::span<const DigitRange> ranges);

  const DistanceKernels& kernels_ = distance_kernels();
  DigitTile tile_;
  std::vector<std::uint8_t> storage_;
  // These are the counters of DistanceKernels::tally.
  std::vector<std::uint64_t> counters_;
  // These hold distances from the words of the tile: `bytes_` on at most DigitRange::max_size
  // digits, and `totals_` on any number.
  alignas(64) std::array<std::uint8_t, DigitTile::max_words> bytes_{};
  std::array<int, DigitTile::max_words> totals_;
};

}  // namespace codeclass
