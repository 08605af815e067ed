// This file provides matrices of bits, and arrays of small counters that are bit-sliced: row p of a
// matrix holds bit p of every counter.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "base/integers.hpp"

namespace codeclass {

// A BitMatrix is a matrix of bits. Each row is padded with zeros to whole chunks of 256 bits, so
// that SIMD instructions can work on it without a remainder.
class BitMatrix {
 public:
  using Word = std::uint64_t;
  static constexpr int chunk_words = 4;
  static constexpr int chunk_bits = 64 * chunk_words;

  // Makes this a zero matrix of the given size.
  void reset(int rows, int columns) {
    width_ = chunk_words * divide_up(columns, chunk_bits);
    chunks_.clear();
    resize_rows(rows);
  }
  // Drops rows from the end, or appends zero rows.
  void resize_rows(int rows) {
    rows_ = rows;
    chunks_.resize(std::size_t(rows) * width_ / chunk_words);
  }

  int rows() const { return rows_; }
  // Returns the number of 64-bit machine words in a row.
  int width() const { return width_; }
  Word* row(int i) { return reinterpret_cast<Word*>(chunks_.data()) + std::size_t(i) * width_; }
  const Word* row(int i) const {
    return reinterpret_cast<const Word*>(chunks_.data()) + std::size_t(i) * width_;
  }
  void set(int i, int j) { row(i)[j / 64] |= Word{1} << j % 64; }

 private:
  // A Chunk is 256 bits of a row. Its alignment keeps it within one cache line.
  struct alignas(chunk_bits / 8) Chunk {
    std::array<Word, chunk_words> words;
  };

  int rows_ = 0;
  int width_ = 0;
  std::vector<Chunk> chunks_;
};

// Makes `result` the transpose of the first `columns` columns of `matrix`.
void transpose_bits(const BitMatrix& matrix, int columns, BitMatrix& result);

// This describes an array of small counters that is bit-sliced: row p of a bit matrix holds bit p
// of every counter. Each counter has a set of items, which are ruled out when the counter drops
// below zero.
struct SlicedCounters {
  // Each counter has this many bits.
  int bits = 0;
  // This is the number of 64-bit machine words that hold one bit of every counter.
  int width = 0;
  // Row i of this matrix is the bit set of the items that are ruled out when counter i drops below
  // zero.
  const BitMatrix* sets = nullptr;
};

// A function of this type copies the bit-sliced counters from `before` to `after`, and subtracts 1
// from those in the bit set `selected`. For each such counter i that was zero, it removes the items
// in row i of counters.sets from the bit set `members`. It returns how many of these counters were
// zero.
using CountDownKernel = int (*)(const SlicedCounters& counters, const BitMatrix::Word* before,
                                const BitMatrix::Word* selected, BitMatrix::Word* after,
                                BitMatrix::Word* members);
CountDownKernel count_down_kernel();

}  // namespace codeclass
