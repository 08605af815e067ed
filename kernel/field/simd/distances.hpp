// This file finds the Hamming distances from one word to some hundreds of others at once.
//
// A word is given as a string of bytes, called digits, each of which holds one symbol or several.
// The distance of two words is the sum of the distances of their digits. If a digit has at most 16
// values, those distances are read from a table of 16 bytes, and one SIMD instruction does that for
// 32 or 64 words. This is the "fast scan" of [AKL15].
#pragma once

#include <cstddef>
#include <cstdint>

namespace codeclass {

// These are some words, stored digit by digit.
struct DigitTile {
  static constexpr int max_words = 512;

  // Digit i of word j is digits[i * max_words + j].
  const std::uint8_t* digits;
  int words;
  // The distance of the digits a and b is table[16 a + b], and at most 4. If `table` is null, each
  // digit holds one symbol, so that distance is 0 or 1.
  const std::uint8_t* table;
};

// This selects, in every word, the digits from number `begin` to number end - 1.
struct DigitRange {
  // A distance on this many digits fits in a byte, and is below `far_apart`.
  static constexpr int max_size = 63;

  int begin;
  int end;
  // Two words whose distance on these digits is below `least` count as far apart.
  int least = 0;
};

constexpr int far_apart = 255;

// Each distance has this many counters, so that an increment seldom has to wait for the one before.
constexpr std::size_t counters_per_distance = 4;

// These are some words, stored word by word. Each starts `width` bytes after the one before, and
// that number is a multiple of 16.
struct DigitRows {
  const std::uint8_t* first;
  std::size_t width;
  int words;
};

// In these functions, `distances` has DigitTile::max_words entries, and bound < far_apart.
struct DistanceKernels {
  // Copies the words to `digits`, in the layout of a DigitTile. It copies all `width` bytes of
  // each, and rounds the number of words up to a multiple of 16.
  void (*transpose)(DigitRows rows, std::uint8_t* digits);
  // Sets distances[j] to the distance, on the range, of `word` from word j of the tile. If `adds`
  // is set, it adds that distance instead, up to a sum of far_apart. Entries beyond the last word
  // of the tile get arbitrary values. Returns false only if all the results exceed `bound`.
  bool (*measure)(const DigitTile& tile, const std::uint8_t* word, DigitRange range, bool adds,
                  int bound, std::uint8_t* distances);
  // Calls `measure`, without `adds` and range.least, for one of the rows after another until it
  // returns true. Returns the index of that row, or rows.words if there is none.
  int (*find_close)(const DigitTile& tile, DigitRows rows, DigitRange range, int bound,
                    std::uint8_t* distances);
  // For each j < words with w = distances[j] <= bound, adds 1 to one of the counters of w. Those
  // start at counters[counters_per_distance * w]. It may also change the counters of greater
  // distances, up to far_apart.
  void (*tally)(std::uint8_t* distances, int words, int bound, std::uint64_t* counters);
};

const DistanceKernels& distance_kernels();

}  // namespace codeclass
