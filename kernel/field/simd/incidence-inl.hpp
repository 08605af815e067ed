// This is the SIMD code for incidence.hpp, which does colour refinement on the points of an
// incidence structure. simd.cpp includes it once for each instruction set.

namespace codeclass::HWY_NAMESPACE {

constexpr int tile = Incidence::tile;
using TileLanes = hn::CappedTag<std::uint32_t, tile / 2>;
using TileRow = std::array<std::uint32_t, tile>;

constexpr TileRow single_bits = [] {
  TileRow bits{};
  for (int i = 0; i < tile; ++i) bits[i] = std::uint32_t{1} << i;
  return bits;
}();

// Multiplies a vector by a 32 by 32 submatrix (a tile) of an incidence matrix, in which bit p of
// masks[b] says whether block b contains point p. It adds values[j] to sums[i] for each j < count
// that is incident with i. If `sums_are_by_block` is set, i runs over the blocks and j over the
// points, and otherwise it is the other way round.
template <bool sums_are_by_block>
HWY_INLINE void add_across_tile(const std::uint32_t* masks, const std::uint32_t* values, int count,
                                std::uint32_t* sums) {
  const TileLanes d;
  const std::uint32_t* own = sums_are_by_block ? masks : single_bits.data();
  const std::uint32_t* across = sums_are_by_block ? single_bits.data() : masks;
  const int lanes = static_cast<int>(hn::Lanes(d));
  for (int i = 0; i < tile; i += 2 * lanes) {
    const auto own_low = hn::LoadU(d, own + i);
    const auto own_high = hn::LoadU(d, own + i + lanes);
    auto low = hn::LoadU(d, sums + i);
    auto high = hn::LoadU(d, sums + i + lanes);
    for (int j = 0; j < count; ++j) {
      const auto other = hn::Set(d, across[j]);
      const auto value = hn::Set(d, values[j]);
      const auto meets_low =
          sums_are_by_block ? hn::TestBit(own_low, other) : hn::TestBit(other, own_low);
      const auto meets_high =
          sums_are_by_block ? hn::TestBit(own_high, other) : hn::TestBit(other, own_high);
      low = hn::Add(low, hn::IfThenElseZero(meets_low, value));
      high = hn::Add(high, hn::IfThenElseZero(meets_high, value));
    }
    hn::StoreU(low, d, sums + i);
    hn::StoreU(high, d, sums + i + lanes);
  }
}

void spread_tiles(const std::uint32_t* masks, const std::uint32_t* kinds, int blocks, int points,
                  const std::uint32_t* keys, std::uint32_t* sums) {
  const TileLanes d;
  for (int point = 0; point < points; point += tile) std::fill_n(sums + point, tile, 0);
  for (int block = 0; block < blocks; block += tile) {
    TileRow values;
    for (int i = 0; i < tile; i += hn::Lanes(d))
      hn::StoreU(hn::LoadU(d, kinds + block + i), d, &values[i]);
    for (int point = 0; point < points; point += tile) {
      add_across_tile<true>(masks + point, keys + point, std::min(tile, points - point),
                            values.data());
    }
    for (int i = 0; i < tile; i += hn::Lanes(d)) {
      auto value = hn::LoadU(d, &values[i]);
      value = hn::Mul(hn::Xor(value, hn::ShiftRight<16>(value)), hn::Set(d, stir_multiplier));
      hn::StoreU(hn::Xor(value, hn::ShiftRight<15>(value)), d, &values[i]);
    }
    for (int point = 0; point < points; point += tile, masks += tile) {
      add_across_tile<false>(masks, values.data(), std::min(tile, blocks - block), sums + point);
    }
  }
}

}  // namespace codeclass::HWY_NAMESPACE
