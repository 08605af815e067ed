// This file compiles all the code that uses Highway, a library for portable SIMD code. Highway's
// foreach_target.h includes this file again for each instruction set, and must therefore precede
// highway.h. Each pass compiles the *-inl.hpp files into its own HWY_NAMESPACE, so those files have
// no include guards. The headers that they need are included here, because they must not be
// compiled for a special instruction set. The functions at the end choose the best version for the
// CPU at run time.
#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <vector>

#include "base/bits.hpp"
#include "base/check.hpp"
#include "field/simd/agreement.hpp"
#include "field/simd/bit_matrix.hpp"
#include "field/simd/bit_slices.hpp"
#include "field/simd/coset_passes.hpp"
#include "field/simd/counters.hpp"
#include "field/simd/distances.hpp"
#include "field/simd/incidence.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "field/simd/simd.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace codeclass::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

// Converts the result of a SIMD comparison to an integer, whose bit i says whether `mask` is true
// in lane i of the register. The register must have at most 64 lanes.
template <class Tag, class Mask>
HWY_INLINE std::uint64_t mask_bits(Tag tag, Mask mask) {
  std::uint64_t bits = 0;
  hn::StoreMaskBits(tag, mask, reinterpret_cast<std::uint8_t*>(&bits));
  return bits;
}

}  // namespace codeclass::HWY_NAMESPACE

#include "field/simd/agreement-inl.hpp"
#include "field/simd/bit_matrix-inl.hpp"
#include "field/simd/bit_slices-inl.hpp"
#include "field/simd/coset_passes-inl.hpp"
#include "field/simd/counters-inl.hpp"
#include "field/simd/distances-inl.hpp"
#include "field/simd/incidence-inl.hpp"
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace codeclass {

HWY_EXPORT(choose_agreement);

AgreementKernel agreement_kernel() { return HWY_DYNAMIC_DISPATCH(choose_agreement)(); }

HWY_EXPORT(transpose_into);
HWY_EXPORT(choose_count_down);

void transpose_bits(const BitMatrix& matrix, int columns, BitMatrix& result) {
  result.reset(columns, matrix.rows());
  HWY_DYNAMIC_DISPATCH(transpose_into)(matrix, result);
}

CountDownKernel count_down_kernel() { return HWY_DYNAMIC_DISPATCH(choose_count_down)(); }

HWY_EXPORT(tabulate_scores_here);
HWY_EXPORT(rule_out_cases_here);
HWY_EXPORT(rule_out_vectors_here);

void tabulate_scores(std::span<const SlicedColumn> columns, int lanes, Line* table) {
  ensure(columns.size() <= UINT8_MAX, "a bit-sliced table has at most 255 columns");
  HWY_DYNAMIC_DISPATCH(tabulate_scores_here)(columns, lanes, table);
}

int rule_out_cases(const ScoreTables& tables, const Line* base, int most, std::span<Line> ruled_out,
                   std::uint32_t* scratch) {
  ensure(!ruled_out.empty() && ruled_out.size() <= 64, "a bit-sliced test has 1 to 64 lines");
  return HWY_DYNAMIC_DISPATCH(rule_out_cases_here)(tables, base, most, ruled_out, scratch);
}

void rule_out_vectors(const Line* slices, const SlicedWords& words, Line& ruled_out) {
  HWY_DYNAMIC_DISPATCH(rule_out_vectors_here)(slices, words, ruled_out);
}

HWY_EXPORT(append_multiples);
HWY_EXPORT(select_lanes);
HWY_EXPORT(greatest_lanes);
HWY_EXPORT(equal_places);
HWY_EXPORT(repeated_places);

void append_column(const BinarySpace& space, CosetArrays from, Vector column, CosetArrays to) {
  HWY_DYNAMIC_DISPATCH(append_multiples)(space.size(), from, {&column, 1}, to);
}

void append_column(const QarySpace& space, CosetArrays from, Vector column, CosetArrays to) {
  std::vector<Vector> multiples;
  space.for_each_multiple(column, [&](Vector v) { multiples.push_back(v); });
  if (space.field().characteristic() == 2 && multiples.size() < 2 * coset_block) {
    HWY_DYNAMIC_DISPATCH(append_multiples)(space.size(), from, multiples, to);
  } else {
    multiples.push_back(0);
    append_by_lines(space, from, multiples, to);
  }
}

std::size_t select_cosets(const BinarySpace& space, const std::uint32_t* weight_sets,
                          std::uint32_t forbidden, Vector* selected) {
  return HWY_DYNAMIC_DISPATCH(select_lanes)(space.size(), weight_sets, forbidden, selected);
}

void greatest_enumerators(const BinarySpace& space, const std::uint32_t* enumerators,
                          std::span<const Vector> cosets, std::uint32_t* greatest) {
  HWY_DYNAMIC_DISPATCH(greatest_lanes)(space.size(), enumerators, cosets, greatest);
}

std::uint64_t repeated_values(const ShortList& values, std::uint64_t among) {
  return HWY_DYNAMIC_DISPATCH(repeated_places)(values, among);
}

std::uint64_t places_of(std::uint32_t value, const ShortList& values, std::uint64_t among) {
  return HWY_DYNAMIC_DISPATCH(equal_places)(value, values, among);
}

HWY_EXPORT(choose_counters);

const CounterKernels& counter_kernels(int largest) {
  ensure(largest <= UINT16_MAX, "a count fits in 16 bits");
  return *HWY_DYNAMIC_DISPATCH(choose_counters)(largest);
}

HWY_EXPORT(choose_distances);

const DistanceKernels& distance_kernels() { return *HWY_DYNAMIC_DISPATCH(choose_distances)(); }

HWY_EXPORT(spread_tiles);

void Incidence::spread(const std::uint32_t* keys, std::uint32_t* sums) const {
  HWY_DYNAMIC_DISPATCH(spread_tiles)(masks_.data(), kinds_.data(), size_, points_, keys, sums);
}

}  // namespace codeclass
#endif
