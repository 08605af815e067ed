#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <span>

#include "field/field.hpp"

namespace codeclass {

// A ShortWord is a word of at most 64 entries over GF(2), GF(3) or GF(4). It is bit-sliced: bit i
// of planes[b] is bit b of entry i. All entries are then added or scaled by a few logical
// operations.
template <int q>
struct ShortWord {
  static constexpr int plane_count = q == 2 ? 1 : 2;
  std::array<std::uint64_t, plane_count> planes;

  static ShortWord of(std::span<const Element> entries) {
    ShortWord word{};
    std::size_t i = 0;
    // This loop converts eight entries, one byte each, at a time. The mask keeps bit b of each
    // byte, and the multiplication gathers these eight bits in the highest byte of the product.
    for (; std::endian::native == std::endian::little && i + 8 <= entries.size(); i += 8) {
      std::uint64_t bytes = 0;
      std::memcpy(&bytes, &entries[i], 8);
      for (int b = 0; b < plane_count; ++b)
        word.planes[b] |= (bytes >> b & 0x0101010101010101) * 0x0102040810204080 >> 56 << i;
    }
    for (; i < entries.size(); ++i) {
      for (int b = 0; b < plane_count; ++b)
        word.planes[b] |= (entries[i] >> b & std::uint64_t{1}) << i;
    }
    return word;
  }

  std::uint64_t support() const { return planes.front() | planes.back(); }

  // Unpacks the first `length` entries of this word into `entries`, one byte each. `length` is
  // rounded up to a multiple of 8.
  void write(std::array<Element, 64>& entries, int length) const {
    static constexpr auto bytes_of_bits = [] {
      std::array<std::uint64_t, 256> table{};
      for (int bits = 0; bits < 256; ++bits) {
        std::array<Element, 8> bytes{};
        for (int i = 0; i < 8; ++i) bytes[i] = bits >> i & 1;
        table[bits] = std::bit_cast<std::uint64_t>(bytes);
      }
      return table;
    }();
    for (int i = 0; i < length; i += 8) {
      std::uint64_t bytes = 0;
      for (int b = 0; b < plane_count; ++b) bytes |= bytes_of_bits[planes[b] >> i & 255] << b;
      std::memcpy(&entries[i], &bytes, 8);
    }
  }

  ShortWord operator+(const ShortWord& other) const {
    const auto& a = planes;
    const auto& b = other.planes;
    if constexpr (q == 2) {
      return {{a[0] ^ b[0]}};
    } else if constexpr (q == 3) {
      const std::uint64_t differ = (a[0] | b[1]) ^ (a[1] | b[0]);
      return {{(a[1] | b[1]) ^ differ, (a[0] | b[0]) ^ differ}};
    } else {
      return {{a[0] ^ b[0], a[1] ^ b[1]}};
    }
  }

  // Returns this word multiplied by the primitive element of GF(q), which is -1 for q = 3.
  ShortWord next_multiple() const {
    if constexpr (q == 2) {
      return *this;
    } else {
      return {{planes[1], q == 3 ? planes[0] : planes[0] ^ planes[1]}};
    }
  }

  ShortWord operator-() const { return q == 3 ? next_multiple() : *this; }

  // Returns this word plus the multiple of `row` that makes it 0 at `pivot`. The row must have a 1
  // there.
  ShortWord reduced_by(const ShortWord& row, int pivot) const {
    ShortWord multiple{};
    for (int b = 0; b < plane_count; ++b) {
      const ShortWord term = b == (q == 3 ? 0 : 1) ? row.next_multiple() : row;
      for (int c = 0; c < plane_count; ++c)
        multiple.planes[c] ^= term.planes[c] & -(planes[b] >> pivot & 1);
    }
    return *this + multiple;
  }

  // Returns the Euclidean inner product.
  Element product(const ShortWord& other) const {
    const auto& a = planes;
    const auto& b = other.planes;
    if constexpr (q == 2) {
      return std::popcount(a[0] & b[0]) % 2;
    } else {
      const int ones = std::popcount((a[0] & b[0]) ^ (a[1] & b[1]));
      const std::uint64_t mixed = (a[0] & b[1]) ^ (a[1] & b[0]);
      return q == 3 ? (ones + 2 * std::popcount(mixed)) % 3
                    : ones % 2 + std::popcount(mixed ^ (a[1] & b[1])) % 2 * 2;
    }
  }

  // Returns the multiple of this word that has a 1 at `position`. The word must not be zero there.
  ShortWord with_one_at(int position) const {
    ShortWord result = *this;
    while (q != 2 && (result.planes.back() >> position & 1) != 0) result = result.next_multiple();
    return result;
  }
};

}  // namespace codeclass
