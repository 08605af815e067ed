// These loops pass over a table of all cosets of the code with parity-check matrix M (see
// search/columns/coset_table.hpp). The search that builds M column by column uses them. "Coset y"
// is the set of the words w with the syndrome Mw = y.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "field/vector_space.hpp"

namespace codeclass {

// The weight enumerator of a coset, the sum of A_w t^w where A_w counts its words of weight w, is
// stored only as its value modulo 2^32 at this number t. Any t gives an invariant of the coset. But
// the search that adds columns to a parity-check matrix uses these values to choose the one shorter
// code from which each code is generated, so that choice depends on t.
//
// The number t at which weight enumerators are evaluated is twice an odd number. So t^w is
// divisible by exactly 2^w, and the words of low weight affect the most bits of the value. With an
// odd t, all values for a binary code of dimension k would be multiples of 2^k, and would tell ever
// fewer cosets apart as k grows.
constexpr std::uint32_t enumerator_argument = 0x9e3779b6;

// An array with one entry for each coset must have its size rounded up to a multiple of this
// number, which is the most entries that a SIMD loop reads at once.
constexpr Vector coset_block = 16;

// Both arrays have one entry for each coset of a code, and are indexed by its syndrome. An entry of
// `enumerators` is the coset's weight enumerator, evaluated at enumerator_argument modulo 2^32.
struct CosetArrays {
  std::uint32_t* enumerators;
  // For w < 32, bit w of an entry is set if the coset has a word of weight w.
  std::uint32_t* weight_sets;
};

// `from` has the weight enumerators and the sets of weights of all cosets of the code with
// parity-check matrix M. This writes to `to` those for the parity-check matrix (M | column).
void append_column(const BinarySpace& space, CosetArrays from, Vector column, CosetArrays to);
void append_column(const QarySpace& space, CosetArrays from, Vector column, CosetArrays to);

// Computes `to`, the weight enumerators and sets of weights of the cosets for the parity-check
// matrix (M | x), from `from`, those for M, without SIMD instructions. It treats the q syndromes on
// each line {y + a x} together, so that the work per coset does not grow with q. `multiples` lists
// the q multiples of the column x, with zero last.
void append_by_lines(const QarySpace& space, CosetArrays from, std::span<const Vector> multiples,
                     CosetArrays to);

// Writes to `selected`, in ascending order, the syndromes y whose cosets have no word with a weight
// in the bit set `forbidden`, and returns their number. Of the scalar multiples of y that the
// equivalence identifies, only space.representative(y) is listed. `selected` must have room for
// space.size() entries, rounded up to a multiple of coset_block.
std::size_t select_cosets(const BinarySpace& space, const std::uint32_t* weight_sets,
                          std::uint32_t forbidden, Vector* selected);
std::size_t select_cosets(const QarySpace& space, const std::uint32_t* weight_sets,
                          std::uint32_t forbidden, Vector* selected);

// `enumerators` has, for each syndrome, the value of the weight enumerator of its coset for a
// binary parity-check matrix M. For every possible new column x, this sets greatest[x] to the
// greatest such value for the matrix (M | x), over the syndromes that are listed in `cosets`.
void greatest_enumerators(const BinarySpace& space, const std::uint32_t* enumerators,
                          std::span<const Vector> cosets, std::uint32_t* greatest);

// A ShortList holds one 32-bit value, such as an invariant, for each of at most 64 columns of a
// matrix. Its indices are called places, and a set of places is a bit mask.
using ShortList = std::array<std::uint32_t, 64>;

// Returns the bit mask of the indices i in the mask `among` for which values[i] = values[j] for
// some other index j in `among`.
std::uint64_t repeated_values(const ShortList& values, std::uint64_t among);

// Returns the bit mask of the indices i in the mask `among` with values[i] = value.
std::uint64_t places_of(std::uint32_t value, const ShortList& values, std::uint64_t among);

}  // namespace codeclass
