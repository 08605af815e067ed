// These routines work on vectors of small counters, in the widest registers that the CPU has. A
// position in such a vector is called a lane. The searches that add rows (search/rows/) have one
// lane for each word of a code, and count the zeros of that word in it.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "base/stop.hpp"
#include "field/field.hpp"

namespace codeclass {

// A Line is one cache line, the unit in which counters are stored. The number of lanes is always a
// multiple of Line::size.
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

// A ZeroTerm is one term for CounterKernels::tally. It adds `count` to each lane u with entries[u]
// == value.
struct ZeroTerm {
  const Element* entries;
  Element value;
  int count;
};

// This stands for the counts c with low <= c <= high. It must not be empty.
struct CountRange {
  int low = 0;
  int high = 0;
};

// These are the operations on counters of one width. A table is a sequence of vectors of `lanes`
// counters each.
struct CounterKernels {
  // This is the size of one counter, in bytes.
  int width;

  // Sets each lane of `result` to the sum of the terms.
  void (*tally)(std::span<const ZeroTerm> matches, int lanes, Line* result);

  // Sets result[i] = vector + table[i] for i < size. The result may be the table itself.
  void (*add)(const Line* vector, const Line* table, int size, int lanes, Line* result);

  // Writes to `kept`, in order, the indices i for which every lane of base + table[i] is in range.
  // Returns how many there are.
  int (*sift)(const Line* base, const Line* table, std::span<const std::uint32_t> indices,
              int lanes, CountRange range, std::uint32_t* kept);

  // Sets bit u of `bits` to whether the counter in lane u equals `value`.
  void (*mark_equal)(const void* counters, int value, int lanes, std::uint64_t* bits);

  // Adds 1 to histogram[c] for each of the first `size` counters c.
  void (*add_to_histogram)(const Line* counters, int size, int* histogram);

  int lines(int lanes) const { return lanes / Line::size * width; }
};

// Returns the operations on the narrowest counters that can hold `largest`, which must be below
// 2^16.
const CounterKernels& counter_kernels(int largest);

}  // namespace codeclass
