// These routines work on vectors of small counters, in the widest SIMD registers that the CPU has.
// A position in such a vector is called a lane. The searches that extend a generator matrix by a
// row (search/rows/) have one lane for each word c of the code so far. Its counter is the number of
// zeros in the sum of c and a candidate for the new row.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "base/stop.hpp"
#include "field/field.hpp"

namespace codeclass {

// A Line is 64 bytes, one cache line. Vectors of counters are stored as arrays of Lines, and the
// number of counters in such a vector is always a multiple of Line::size.
struct alignas(64) Line {
  static constexpr int size = 64;
  std::array<std::uint8_t, size> bytes;
};

// Enlarges the buffer to `size` entries if it has fewer, and returns its start.
template <class T>
T* room_for(std::vector<T>& buffer, std::size_t size) {
  if (buffer.size() < size) resize_in_steps(buffer, size);
  return buffer.data();
}

// A ZeroTerm is one summand of the vector of counters that CounterKernels::tally computes. It adds
// `count` to counter u wherever entries[u] equals `value`. For example, if `entries` is a column of
// a list of codewords, and a new row has the entry -value in `count` copies of that column, it
// counts the zeros that the sum of the row and codeword u has there.
struct ZeroTerm {
  const Element* entries;
  Element value;
  int count;
};

// This is the range of the integers c with low <= c <= high. It must not be empty.
struct CountRange {
  int low = 0;
  int high = 0;
};

// These are the SIMD operations on vectors of counters, for one size of counter (8 or 16 bits). A
// vector has `lanes` counters. A `table` is an array of such vectors, and table[i] below means its
// i-th vector.
struct CounterKernels {
  // This is the size of one counter, in bytes.
  int width;

  // Sets counter u of `result`, for u < lanes, to the sum of term.count over the terms in `matches`
  // with term.entries[u] equal to term.value.
  void (*tally)(std::span<const ZeroTerm> matches, int lanes, Line* result);

  // Adds `vector`, which has `lanes` counters, to each of the first `size` vectors of `table`, and
  // writes the sums to `result`. The result may be the table itself.
  void (*add)(const Line* vector, const Line* table, int size, int lanes, Line* result);

  // Writes to `kept`, in order, those of the `indices` i for which every counter of the vector
  // base + table[i] lies in `range`. Returns how many there are.
  int (*sift)(const Line* base, const Line* table, std::span<const std::uint32_t> indices,
              int lanes, CountRange range, std::uint32_t* kept);

  // Sets bit u of `bits` to whether counter number u equals `value`, for each u < lanes.
  void (*mark_equal)(const void* counters, int value, int lanes, std::uint64_t* bits);

  // Adds 1 to histogram[c] for the value c of each of the first `size` counters.
  void (*add_to_histogram)(const Line* counters, int size, int* histogram);

  int lines(int lanes) const { return lanes / Line::size * width; }
};

// Returns the operations on the narrowest counters that can hold `largest`, which must be below
// 2^16.
const CounterKernels& counter_kernels(int largest);

}  // namespace codeclass
