// These are the vectorised loops of the column engine, which pass over the table of all cosets of a
// code (see search/columns/coset_table.hpp). For a matrix M, coset y is the set of words w
// with Mw = y.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "field/vector_space.hpp"

namespace codeclass {

// The weight enumerator of a coset is stored as its value, the sum of A_w t^w modulo 2^32, at this
// number t. Any t gives an invariant, but the choice of parents depends on it. As t is twice an odd
// number, t^w ends in w zero bits, so the words of low weight count most. With an odd t, all values
// for a binary code of dimension k would be multiples of 2^k, and would tell ever fewer cosets
// apart.
constexpr std::uint32_t enumerator_argument = 0x9e3779b6;

// The size of each array is rounded up to a multiple of this number, which is the most entries that
// a loop reads at once.
constexpr Vector coset_block = 16;

// Both arrays have one entry for each coset.
struct CosetArrays {
  std::uint32_t* enumerators;
  // For w < 32, bit w of an entry is set if the coset has a word of weight w.
  std::uint32_t* weight_sets;
};

// Given the arrays of a matrix M, writes those of the matrix (M | column).
void append_column(const BinarySpace& space, CosetArrays from, Vector column, CosetArrays to);
void append_column(const QarySpace& space, CosetArrays from, Vector column, CosetArrays to);

// Does the work of append_column without vector instructions. It goes through the space line by
// line, so that the work per coset does not grow with q. `multiples` lists the q multiples of the
// new column, with zero last.
void append_by_lines(const QarySpace& space, CosetArrays from, std::span<const Vector> multiples,
                     CosetArrays to);

// Writes, in ascending order, the representative vectors y whose cosets have no weight in the set
// `forbidden`, and returns their number. `selected` has room for the padded size of the space.
std::size_t select_cosets(const BinarySpace& space, const std::uint32_t* weight_sets,
                          std::uint32_t forbidden, Vector* selected);
std::size_t select_cosets(const QarySpace& space, const std::uint32_t* weight_sets,
                          std::uint32_t forbidden, Vector* selected);

// Sets greatest[x], for every vector x, to the greatest enumerator that one of the listed cosets
// has in the matrix (M | x).
void greatest_enumerators(const BinarySpace& space, const std::uint32_t* enumerators,
                          std::span<const Vector> cosets, std::uint32_t* greatest);

// A ShortList holds a value, such as an enumerator, for each of at most 64 columns. Its indices are
// called places, and a set of places is a bit mask.
using ShortList = std::array<std::uint32_t, 64>;

// Returns the places in `among` whose value occurs at another place in `among` too.
std::uint64_t repeated_values(const ShortList& values, std::uint64_t among);

// Returns the places in `among` that hold `value`.
std::uint64_t places_of(std::uint32_t value, const ShortList& values, std::uint64_t among);

}  // namespace codeclass
