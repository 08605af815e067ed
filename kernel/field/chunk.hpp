// A chunk is a run of 16 entries of a word, which fills one vector register. These operations use
// only instructions that every CPU has, because they are too short to repay a choice of instruction
// set at run time.
#pragma once

#include <cstring>

#include "field/field.hpp"

namespace codeclass {

constexpr int chunk_size = 16;
using Chunk [[gnu::vector_size(chunk_size)]] = Element;

inline Chunk load_chunk(const Element* entries) {
  Chunk chunk;
  std::memcpy(&chunk, entries, chunk_size);
  return chunk;
}
inline void store_chunk(Chunk chunk, Element* entries) { std::memcpy(entries, &chunk, chunk_size); }

// Returns whether add_chunks works in this field.
inline bool adds_in_chunks(const Field& field) {
  return field.characteristic() == 2 || (field.degree() == 1 && field.order() < 128);
}

// Adds entry by entry in a field of characteristic p. If a + b < p, then subtracting p wraps round
// to a greater byte, so the lesser of a + b and a + b - p is the sum modulo p.
inline Chunk add_chunks(Chunk a, Chunk b, Element p) {
  if (p == 2) return a ^ b;
  const Chunk sum = a + b;
  const Chunk less = sum - p;
  return sum < less ? sum : less;
}

}  // namespace codeclass
