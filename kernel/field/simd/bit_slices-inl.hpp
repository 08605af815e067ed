// This is the SIMD code for bit_slices.hpp, which tests 512 candidates for a new row of a generator
// matrix at once. simd.cpp includes it once for each instruction set.

namespace codeclass::HWY_NAMESPACE {

// A Slice is as much of a Line, a set of 512 bits, as one SIMD register holds. It is the compiler's
// own vector type, because on some processors the types of the Highway library cannot be the
// elements of an array.
using Slice = std::uint64_t __attribute__((vector_size(std::min(HWY_MAX_BYTES, Line::size))));
constexpr int slices_per_line = sizeof(Line) / sizeof(Slice);

HWY_INLINE Slice load_slice(const Line& line, int index) {
  Slice slice;
  std::memcpy(&slice, &line.bytes[index * sizeof slice], sizeof slice);
  return slice;
}

HWY_INLINE void store_slice(Slice slice, Line& line, int index) {
  std::memcpy(&line.bytes[index * sizeof slice], &slice, sizeof slice);
}

// Sets table[s * lanes + u] to the set of those of 512 candidate rows r for which r + c_u has more
// than s zeros in the given columns, where c_u is codeword number u. The zeros are counted in
// unary, column by column: above[s] is the set of candidates with more than s zeros so far.
void tabulate_scores_here(std::span<const SlicedColumn> columns, int lanes, Line* table) {
  std::array<Line, UINT8_MAX> above;
  for (std::size_t lane = 0; lane < lanes; ++lane) {
    for (int index = 0; index < slices_per_line; ++index) {
      for (std::size_t j = 0; j < columns.size(); ++j) {
        const Slice cancelling_cases =
            load_slice(columns[j].cancelling_cases[columns[j].entries[lane]], index);
        Slice risen = cancelling_cases;
        for (std::size_t score = 0; score < j; ++score) {
          const Slice before = load_slice(above[score], index);
          store_slice(before | risen, above[score], index);
          risen = before & cancelling_cases;
        }
        store_slice(risen, above[j], index);
      }
    }
    for (std::size_t score = 0; score < columns.size(); ++score) {
      table[score * lanes + lane] = above[score];
    }
  }
}

// The sum of a new row and codeword c_u has base[u] zeros in the columns that are already fixed,
// and may have `most` in all. So a candidate for further columns may add at most r = most - base[u]
// zeros. For each u whose r is in the range `room`, this writes r * lanes + u to `places`. At that
// index a table from tabulate_scores has the candidates that add more than r zeros. Returns the
// number of indices written.
HWY_INLINE int list_places(const Line* base, int lanes, int most, CountRange room,
                           std::uint32_t* places) {
  const hn::CappedTag<std::uint8_t, Line::size> tag;
  const auto top = hn::Set(tag, static_cast<std::uint8_t>(most - room.low));
  const auto spread = hn::Set(tag, static_cast<std::uint8_t>(room.high - room.low));
  int size = 0;
  for (int first = 0; first < lanes; first += Line::size, ++base) {
    std::uint64_t marks = 0;
    for (std::size_t lane = 0; lane < Line::size; lane += hn::Lanes(tag)) {
      const auto excess = hn::Sub(top, hn::LoadU(tag, base->bytes.data() + lane));
      marks |= mask_bits(tag, hn::Eq(hn::Max(excess, spread), spread)) << lane;
    }
    for (const int lane : Bits(marks)) {
      places[size++] = (most - base->bytes[lane]) * lanes + first + lane;
    }
  }
  return size;
}

// Adds to `ruled_out`, a bit set of 512 candidate rows, the sets table[i] for all i in `places`.
// Returns whether all 512 candidates are then ruled out.
HWY_INLINE bool rule_out_in_line(const Line* table, std::span<const std::uint32_t> places,
                                 Line& ruled_out) {
  Slice cases[slices_per_line];
  for (int index = 0; index < slices_per_line; ++index) cases[index] = load_slice(ruled_out, index);
  for (const std::uint32_t place : places) {
    for (int index = 0; index < slices_per_line; ++index)
      cases[index] |= load_slice(table[place], index);
  }
  Slice common = cases[0];
  for (int index = 0; index < slices_per_line; ++index) {
    store_slice(cases[index], ruled_out, index);
    common &= cases[index];
  }
  std::uint64_t bits = common[0];
  for (int i = 1; i < sizeof(Slice) / 8; ++i) bits &= common[i];
  return ~bits == 0;
}

// Table i of `tables` covers 512 candidates r for a new row of a generator matrix, on some of the
// columns. This adds to the bit set ruled_out[i] those r for which r + c_u has more than `most`
// zeros for some codeword c_u, counting base[u] zeros in the other columns. Returns a count of its
// steps. The codewords with the least value of most - base[u] rule out the most candidates, so they
// are taken first, and a table is dropped once all its 512 candidates are ruled out.
int rule_out_cases_here(const ScoreTables& tables, const Line* base, int most,
                        std::span<Line> ruled_out, std::uint32_t* scratch) {
  const std::size_t table_size = std::size_t(tables.columns) * tables.lanes;
  const int most_room = std::min(tables.columns - 1, most);
  std::uint64_t open = ~std::uint64_t{0} >> (64 - ruled_out.size());
  int steps = 0;
  for (CountRange room = {0, std::min(tables.typical_score, most_room)};
       room.high <= most_room && open != 0; room.low = ++room.high) {
    const std::size_t size = list_places(base, tables.lanes, most, room, scratch);
    steps += 8 + tables.lanes / 32 + size + (size + 4) * std::popcount(open);
    for (const int line : Bits(open)) {
      const bool is_full =
          rule_out_in_line(tables.lines + line * table_size, {scratch, size}, ruled_out[line]);
      open ^= std::uint64_t{is_full} << line;
    }
  }
  return steps;
}

// This is a full adder for many binary counters at once, one in each bit position. `digit` holds
// one binary digit of every counter. It adds the bits `a` and `b` to that digit, and returns the
// carries.
HWY_INLINE Slice add_two(Slice& digit, Slice a, Slice b) {
  const Slice differ = digit ^ a;
  const Slice carries = (digit & a) | (differ & b);
  digit = differ ^ b;
  return carries;
}

// digits[i] holds binary digit i of many counters, one in each bit position. This adds 2^first to
// the counters whose bit is set in `carry`, and returns the set of those that overflow.
template <int Digits>
HWY_INLINE Slice add_one(Slice (&digits)[Digits], int first, Slice carry) {
  for (int i = first; i < Digits; ++i) {
    const Slice before = digits[i];
    digits[i] ^= carry;
    carry &= before;
  }
  return carry;
}

// Adds to `ruled_out` those of 512 vectors that agree with one of the `words` in more columns than
// that word's limit `most`. `greatest` is the greatest limit, and decides the number of Digits. The
// agreements are counted in binary, four columns at a time, by carry-save adders. Each count starts
// at 2^Digits - 1 - most, so it overflows exactly if there are more than `most` agreements.
template <int Digits = 2>
void rule_out_with_digits(const Line* slices, const SlicedWords& words, int greatest,
                          Line& ruled_out) {
  if constexpr (Digits < 7) {
    if (greatest >> Digits != 0)
      return rule_out_with_digits<Digits + 1>(slices, words, greatest, ruled_out);
  }
  for (int index = 0; index < slices_per_line; ++index) {
    Slice overflow = load_slice(ruled_out, index);
    const std::uint16_t* number = words.slice_numbers.data();
    const auto next_column = [&]() HWY_ATTR { return load_slice(slices[*number++], index); };
    for (const int most : words.most_agreements) {
      Slice digits[Digits];
      for (int i = 0; i < Digits; ++i)
        digits[i] = Slice{} | static_cast<std::uint64_t>((most >> i & 1) - 1);
      int left = words.columns;
      for (; left >= 4; left -= 4) {
        const Slice columns[] = {next_column(), next_column(), next_column(), next_column()};
        const Slice twos = add_two(digits[0], columns[0], columns[1]);
        const Slice fours = add_two(digits[1], twos, add_two(digits[0], columns[2], columns[3]));
        overflow |= add_one(digits, 2, fours);
      }
      for (; left > 0; --left) overflow |= add_one(digits, 0, next_column());
    }
    store_slice(overflow, ruled_out, index);
  }
}

void rule_out_vectors_here(const Line* slices, const SlicedWords& words, Line& ruled_out) {
  rule_out_with_digits(slices, words, std::ranges::max(words.most_agreements), ruled_out);
}

}  // namespace codeclass::HWY_NAMESPACE
