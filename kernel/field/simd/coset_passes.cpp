#include "field/simd/coset_passes.hpp"

#include <algorithm>
#include <bit>
#include <vector>

#include "base/bits.hpp"
#include "base/stop.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "field/simd/coset_passes.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace codeclass::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;
using CosetLanes = hn::CappedTag<std::uint32_t, coset_block>;

// Loads array[(first + lane) ^ shift] into each lane, where `first` is a multiple of the number of
// lanes. In characteristic 2 that is the array translated by the vector `shift`.
HWY_INLINE auto load_translated(const std::uint32_t* array, Vector first, Vector shift) {
  const CosetLanes d;
  const Vector lane_bits = hn::Lanes(d) - 1;
  const auto order = hn::Xor(hn::Iota(d, 0), hn::Set(d, shift & lane_bits));
  return hn::TableLookupLanes(hn::LoadU(d, array + (first ^ (shift & ~lane_bits))),
                              hn::IndicesFromVec(d, order));
}

template <class Mask>
HWY_INLINE std::uint64_t mask_bits(Mask mask) {
  std::array<std::uint8_t, 8> bytes{};
  hn::StoreMaskBits(CosetLanes(), mask, bytes.data());
  return bytes[0] | bytes[1] << 8;
}

void append_multiples(Vector size, CosetArrays from, std::span<const Vector> multiples,
                      CosetArrays to) {
  const CosetLanes d;
  const auto argument = hn::Set(d, enumerator_argument);
  for (Vector y = 0; y < size; y += hn::Lanes(d)) {
    auto sum = hn::Zero(d);
    auto weights = hn::Zero(d);
    for (const Vector multiple : multiples) {
      sum = hn::Add(sum, load_translated(from.enumerators, y, multiple));
      weights = hn::Or(weights, load_translated(from.weight_sets, y, multiple));
    }
    hn::StoreU(hn::Add(hn::LoadU(d, from.enumerators + y), hn::Mul(argument, sum)), d,
               to.enumerators + y);
    hn::StoreU(hn::Or(hn::LoadU(d, from.weight_sets + y), hn::ShiftLeft<1>(weights)), d,
               to.weight_sets + y);
  }
}

// Only AVX-512 has an instruction that packs the chosen lanes together. With AVX2, Highway's
// emulation of it took a third of the whole search for the even [20,7,6] codes, so other processors
// use bit masks.
std::size_t select_lanes(Vector size, const std::uint32_t* weight_sets, std::uint32_t forbidden,
                         Vector* selected) {
  const CosetLanes d;
  const auto in_space = hn::FirstN(d, size);
  const auto chosen_from = [&](Vector y) HWY_ATTR {
    const auto hits = hn::And(hn::LoadU(d, weight_sets + y), hn::Set(d, forbidden));
    return hn::And(hn::Eq(hits, hn::Zero(d)), in_space);
  };
  std::size_t count = 0;
#if HWY_TARGET <= HWY_AVX3 && HWY_ARCH_X86
  const auto lanes = hn::Iota(d, 0);
  for (Vector y = 0; y < size; y += hn::Lanes(d)) {
    const auto chosen = chosen_from(y);
    hn::StoreU(hn::Compress(hn::Add(lanes, hn::Set(d, y)), chosen), d, selected + count);
    count += hn::CountTrue(d, chosen);
  }
#else
  for (Vector first = 0; first < size; first += 64) {
    std::uint64_t marks = 0;
    for (Vector i = 0; i < std::min<Vector>(size, 64); i += hn::Lanes(d))
      marks |= mask_bits(chosen_from(first + i)) << i;
    for (const int i : Bits(marks)) selected[count++] = first + i;
  }
#endif
  return count;
}

// Each pass takes four cosets, so that `greatest` is read and written less often. The last coset
// may be taken several times.
void greatest_lanes(Vector size, const std::uint32_t* __restrict enumerators,
                    std::span<const Vector> cosets, std::uint32_t* __restrict greatest) {
  const CosetLanes d;
  const auto argument = hn::Set(d, enumerator_argument);
  for (Vector x = 0; x < size; x += hn::Lanes(d)) hn::StoreU(hn::Zero(d), d, greatest + x);
  for (std::size_t first = 0; first < cosets.size(); first += 4) {
    std::array<Vector, 4> taken;
    std::array<std::uint32_t, 4> before;
    for (std::size_t i = 0; i < 4; ++i) {
      taken[i] = cosets[std::min(first + i, cosets.size() - 1)];
      before[i] = enumerators[taken[i]];
    }
    for (Vector x = 0; x < size; x += hn::Lanes(d)) {
      const auto after = [&](int i) HWY_ATTR {
        return hn::Add(hn::Set(d, before[i]),
                       hn::Mul(argument, load_translated(enumerators, x, taken[i])));
      };
      const auto most = hn::Max(hn::Max(after(0), after(1)), hn::Max(after(2), after(3)));
      hn::StoreU(hn::Max(hn::LoadU(d, greatest + x), most), d, greatest + x);
    }
  }
}

HWY_INLINE std::uint64_t equal_places(std::uint32_t value, const ShortList& values,
                                      std::uint64_t among) {
  const CosetLanes d;
  std::uint64_t places = 0;
  for (std::size_t first = 0; first < std::bit_width(among); first += hn::Lanes(d)) {
    places |= mask_bits(hn::Eq(hn::LoadU(d, &values[first]), hn::Set(d, value))) << first;
  }
  return places & among;
}

std::uint64_t repeated_places(const ShortList& values, std::uint64_t among) {
  std::uint64_t places = 0;
  for (const int i : Bits(among)) places |= equal_places(values[i], values, among) ^ bit(i);
  return places;
}

}  // namespace codeclass::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace codeclass {
namespace {

// Updates the q cosets on one affine line in the direction of the new column. Each gains the words
// of the other q - 1 with one more non-zero entry. `once` and `twice` are the weights that occur in
// at least one and at least two cosets of the line.
void mix_line(CosetArrays from, std::span<const Vector> line, CosetArrays to) {
  std::uint32_t sum = 0;
  std::uint32_t once = 0;
  std::uint32_t twice = 0;
  for (const Vector y : line) {
    sum += from.enumerators[y];
    twice |= once & from.weight_sets[y];
    once |= from.weight_sets[y];
  }
  for (const Vector y : line) {
    const std::uint32_t weights = from.weight_sets[y];
    to.enumerators[y] = from.enumerators[y] + enumerator_argument * (sum - from.enumerators[y]);
    to.weight_sets[y] = weights | (twice | (once & ~weights)) << 1;
  }
}

// Goes through the space line by line, so that the work per coset does not grow with q. `multiples`
// lists the q multiples of the new column, with zero last. A vector is the sum of its low and its
// high half of entries, and these add independently. So the lines through the low halves are
// tabulated, and each is combined with the line through each high half.
void append_by_lines(const QarySpace& space, CosetArrays from, std::span<const Vector> multiples,
                     CosetArrays to) {
  const std::size_t q = multiples.size();
  const Vector low_values = space.unit(space.dimension() / 2);
  // Each line has one vector that is zero where the column has its first non-zero entry.
  const std::uint32_t support = space.support(multiples[0]);
  const auto starts_line = [&](Vector y) { return (space.support(y) & support & -support) == 0; };
  std::vector<Vector> low_lines;
  for (Vector low = 0; low < low_values; ++low) {
    if (!starts_line(low)) continue;
    for (const Vector v : multiples) low_lines.push_back(space.add(low, v % low_values));
  }
  std::array<Vector, Field::max_order> high_line;
  std::array<Vector, Field::max_order> line;
  for (Vector high = 0; high < space.size(); high += low_values) {
    if (!starts_line(high)) continue;
    check_stop();
    for (std::size_t j = 0; j < q; ++j)
      high_line[j] = space.add(high, multiples[j] - multiples[j] % low_values);
    for (std::size_t first = 0; first < low_lines.size(); first += q) {
      for (std::size_t j = 0; j < q; ++j) line[j] = high_line[j] + low_lines[first + j];
      mix_line(from, {line.data(), q}, to);
    }
  }
}

}  // namespace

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

std::size_t select_cosets(const QarySpace& space, const std::uint32_t* weight_sets,
                          std::uint32_t forbidden, Vector* selected) {
  std::size_t count = 0;
  for (const Vector y : space.representatives()) {
    selected[count] = y;
    count += (weight_sets[y] & forbidden) == 0;
  }
  return count;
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

}  // namespace codeclass
#endif
