// A chunk is a run of 16 entries of a word over GF(q), one byte each, which fills one SIMD
// register. The operations on chunks use only instructions that every CPU has, because they are too
// short to repay a choice of instruction set at run time.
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

// Returns whether add_chunks can add elements of this field, 16 at a time. It can if addition is
// the exclusive or of bytes, or addition modulo a prime p for which the sum of two elements fits a
// byte.
inline bool adds_in_chunks(const Field& field) {
  return field.characteristic() == 2 || (field.degree() == 1 && field.order() < 128);
}

// Returns the sum of two runs of 16 field elements, entry by entry. The field has characteristic
// p = 2, or is GF(p) with p < 128. In the second case, if a + b < p then subtracting p wraps round
// to a greater byte, so the lesser of a + b and a + b - p is the sum modulo p.
inline Chunk add_chunks(Chunk a, Chunk b, Element p) {
  if (p == 2) return a ^ b;
  const Chunk sum = a + b;
  const Chunk less = sum - p;
  return sum < less ? sum : less;
}

}  // namespace codeclass
