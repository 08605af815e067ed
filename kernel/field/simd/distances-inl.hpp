// This is the SIMD code for distances.hpp. simd.cpp includes it once for each instruction set,
// after agreement-inl.hpp, which defines ByteTag and Bytes.

namespace codeclass::HWY_NAMESPACE {

// Transposes a square of 16 by 16 bytes. Interleaving row i with row i + 8 rotates the 8 bits of
// the index of each byte by one place, so four such rounds exchange its row and its column.
HWY_INLINE void transpose_square(const std::uint8_t* from, std::size_t width, std::uint8_t* to) {
#if HWY_TARGET == HWY_SCALAR
  for (int i = 0; i < 16 * 16; ++i)
    to[i / 16 * DigitTile::max_words + i % 16] = from[i % 16 * width + i / 16];
#else
  const auto interleave = [](const std::uint8_t* in, std::size_t in_width, std::uint8_t* out,
                             std::size_t out_width) HWY_ATTR {
    const hn::FixedTag<std::uint8_t, 16> tag;
#pragma GCC unroll 8
    for (int i = 0; i < 8; ++i) {
      const auto upper = hn::LoadU(tag, in + i * in_width);
      const auto lower = hn::LoadU(tag, in + (i + 8) * in_width);
      hn::StoreU(hn::InterleaveLower(tag, upper, lower), tag, out + 2 * i * out_width);
      hn::StoreU(hn::InterleaveUpper(tag, upper, lower), tag, out + (2 * i + 1) * out_width);
    }
  };
  alignas(16) std::uint8_t squares[3][16 * 16];
  interleave(from, width, squares[0], 16);
  interleave(squares[0], 16, squares[1], 16);
  interleave(squares[1], 16, squares[2], 16);
  interleave(squares[2], 16, to, DigitTile::max_words);
#endif
}

void transpose_digits(DigitRows rows, std::uint8_t* digits) {
  for (int j = 0; j < rows.words; j += 16) {
    for (std::size_t i = 0; i < rows.width; i += 16)
      transpose_square(rows.first + j * rows.width + i, rows.width,
                       digits + i * DigitTile::max_words + j);
  }
}

// Returns, in each lane j, the distance of the digits `digit` and others[j].
template <bool has_table>
HWY_INLINE Bytes digit_distances(const std::uint8_t* table, std::size_t digit,
                                 const std::uint8_t* others) {
  const ByteTag tag;
  if constexpr (has_table) {
#if HWY_TARGET == HWY_SCALAR
    return hn::Set(tag, table[16 * digit + *others]);
#else
    return hn::TableLookupBytes(hn::LoadDup128(tag, table + 16 * digit), hn::LoadU(tag, others));
#endif
  } else {
    return hn::IfThenZeroElse(hn::Eq(hn::LoadU(tag, others), hn::Set(tag, digit)), hn::Set(tag, 1));
  }
}

HWY_INLINE auto lanes_at_most(Bytes values, int bound) {
  return hn::Eq(hn::Min(values, hn::Set(ByteTag(), bound)), values);
}

// Stores one register of results of DistanceKernels::measure, and returns it.
HWY_INLINE Bytes store_distances(Bytes sums, int least, bool adds, std::uint8_t* distances) {
  const ByteTag tag;
  if (least > 0)
    sums = hn::IfThenElse(lanes_at_most(sums, least - 1), hn::Set(tag, far_apart), sums);
  if (adds) sums = hn::SaturatedAdd(sums, hn::LoadU(tag, distances));
  hn::StoreU(sums, tag, distances);
  return sums;
}

template <bool has_table>
HWY_INLINE bool measure_tile(DigitTile tile, const std::uint8_t* word, DigitRange range, bool adds,
                             int bound, std::uint8_t* distances) {
  const ByteTag tag;
  const int lanes = hn::Lanes(tag);
  const int least = std::min(range.least, far_apart);
  Bytes nearest = hn::Set(tag, far_apart);
  int first = 0;
  // Four registers of words share the load of each row of the table.
  for (; first + 3 * lanes < tile.words; first += 4 * lanes) {
    Bytes a = hn::Zero(tag);
    Bytes b = a;
    Bytes c = a;
    Bytes d = a;
    const std::uint8_t* others = tile.digits + range.begin * DigitTile::max_words + first;
#pragma GCC unroll 4
    for (int i = range.begin; i < range.end; ++i, others += DigitTile::max_words) {
      a = hn::Add(a, digit_distances<has_table>(tile.table, word[i], others));
      b = hn::Add(b, digit_distances<has_table>(tile.table, word[i], others + lanes));
      c = hn::Add(c, digit_distances<has_table>(tile.table, word[i], others + 2 * lanes));
      d = hn::Add(d, digit_distances<has_table>(tile.table, word[i], others + 3 * lanes));
    }
    a = store_distances(a, least, adds, distances + first);
    b = store_distances(b, least, adds, distances + first + lanes);
    c = store_distances(c, least, adds, distances + first + 2 * lanes);
    d = store_distances(d, least, adds, distances + first + 3 * lanes);
    nearest = hn::Min(hn::Min(hn::Min(a, b), hn::Min(c, d)), nearest);
  }
  for (; first < tile.words; first += lanes) {
    Bytes a = hn::Zero(tag);
    const std::uint8_t* others = tile.digits + range.begin * DigitTile::max_words + first;
#pragma GCC unroll 4
    for (int i = range.begin; i < range.end; ++i, others += DigitTile::max_words)
      a = hn::Add(a, digit_distances<has_table>(tile.table, word[i], others));
    nearest = hn::Min(store_distances(a, least, adds, distances + first), nearest);
  }
  return !hn::AllFalse(tag, lanes_at_most(nearest, bound));
}

bool measure_distances(const DigitTile& tile, const std::uint8_t* word, DigitRange range, bool adds,
                       int bound, std::uint8_t* distances) {
  return tile.table != nullptr ? measure_tile<true>(tile, word, range, adds, bound, distances)
                               : measure_tile<false>(tile, word, range, adds, bound, distances);
}

template <bool has_table>
HWY_INLINE int find_close_row(DigitTile tile, DigitRows rows, DigitRange range, int bound,
                              std::uint8_t* distances) {
  int i = 0;
  while (i < rows.words &&
         !measure_tile<has_table>(tile, rows.first + i * rows.width, {range.begin, range.end},
                                  false, bound, distances))
    ++i;
  return i;
}

int find_close_digits(const DigitTile& tile, DigitRows rows, DigitRange range, int bound,
                      std::uint8_t* distances) {
  return tile.table != nullptr ? find_close_row<true>(tile, rows, range, bound, distances)
                               : find_close_row<false>(tile, rows, range, bound, distances);
}

HWY_INLINE int count_at_most(const std::uint8_t* distances, int size, int bound) {
  const ByteTag tag;
  int count = 0;
  for (int j = 0; j < size; j += hn::Lanes(tag))
    count += hn::CountTrue(tag, lanes_at_most(hn::LoadU(tag, distances + j), bound));
  return count;
}

// A distance is wanted if it is at most `bound`. If most are wanted, all are counted one by one.
// Otherwise the values bound, bound - 1, ... are usually the most frequent, and each is counted by
// one SIMD pass, which costs about as much as counting two words singly.
void tally_distances(std::uint8_t* distances, int words, int bound, std::uint64_t* counters) {
  const ByteTag tag;
  const int lanes = hn::Lanes(tag);
  const int size = (words + lanes - 1) / lanes * lanes;
  std::fill(distances + words, distances + size, far_apart);
  int left = count_at_most(distances, size, bound);
  if (4 * left > 3 * words) {
    int j = 0;
    for (; j + counters_per_distance <= words; j += counters_per_distance) {
      for (int i = 0; i < counters_per_distance; ++i)
        ++counters[counters_per_distance * distances[j + i] + i];
    }
    for (; j < words; ++j) ++counters[counters_per_distance * distances[j]];
    return;
  }
  for (int found = left; bound > 0 && std::min(found, left) > 1; --bound) {
    found = left - count_at_most(distances, size, bound - 1);
    counters[counters_per_distance * bound] += found;
    left -= found;
  }
  for (int first = 0; first < size && left > 0; first += lanes) {
    const auto is_wanted = lanes_at_most(hn::LoadU(tag, distances + first), bound);
    for (const int j : Bits(mask_bits(tag, is_wanted))) {
      ++counters[counters_per_distance * distances[first + j]];
      --left;
    }
  }
}

const DistanceKernels* choose_distances() {
  static constexpr DistanceKernels kernels = {transpose_digits, measure_distances,
                                              find_close_digits, tally_distances};
  return &kernels;
}

}  // namespace codeclass::HWY_NAMESPACE
