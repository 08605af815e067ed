// This is the SIMD code for coset_passes.hpp, whose loops pass over all cosets of a code. simd.cpp
// includes it once for each instruction set.

namespace codeclass::HWY_NAMESPACE {

using CosetLanes = hn::CappedTag<std::uint32_t, coset_block>;

// Returns a SIMD register whose lane i holds array[(first + i) ^ shift], where `first` is a
// multiple of the number of lanes. The array is indexed by the vectors of a space of characteristic
// 2, in which exclusive or is addition. So this reads the array translated by the vector `shift`.
HWY_INLINE auto load_translated(const std::uint32_t* array, Vector first, Vector shift) {
  const CosetLanes d;
  const Vector lane_bits = hn::Lanes(d) - 1;
  const auto order = hn::Xor(hn::Iota(d, 0), hn::Set(d, shift & lane_bits));
  return hn::TableLookupLanes(hn::LoadU(d, array + (first ^ (shift & ~lane_bits))),
                              hn::IndicesFromVec(d, order));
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

// Writes to `selected`, in ascending order, the indices y < size of the cosets that have no
// forbidden weight, and returns their number. weight_sets[y] and `forbidden` are bit sets of
// weights. Only AVX-512 has an instruction that packs the chosen lanes of a register together. With
// AVX2, the Highway library's emulation of it takes a third of the whole search for the even
// [20,7,6] codes, so other processors loop over a bit mask instead.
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
      marks |= mask_bits(d, chosen_from(first + i)) << i;
    for (const int i : Bits(marks)) selected[count++] = first + i;
  }
#endif
  return count;
}

// Sets greatest[x], for each binary vector x, to the maximum of W(y) + t W(y + x) over the
// syndromes y in `cosets`. Here W(y) = enumerators[y] is the weight enumerator of the coset with
// syndrome y, evaluated at t = enumerator_argument modulo 2^32. The sum is that value after x is
// appended as a column to the parity-check matrix. Each pass over the x takes four syndromes, so
// that `greatest` is read and written less often. The last syndrome is repeated to fill the last
// pass.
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
    places |= mask_bits(d, hn::Eq(hn::LoadU(d, &values[first]), hn::Set(d, value))) << first;
  }
  return places & among;
}

std::uint64_t repeated_places(const ShortList& values, std::uint64_t among) {
  std::uint64_t places = 0;
  for (const int i : Bits(among)) places |= equal_places(values[i], values, among) ^ bit(i);
  return places;
}

}  // namespace codeclass::HWY_NAMESPACE
