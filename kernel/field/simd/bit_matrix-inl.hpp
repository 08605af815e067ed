// This is the SIMD code for bit_matrix.hpp: transposing matrices of bits, and decrementing
// bit-sliced counters. simd.cpp includes it once for each instruction set.

namespace codeclass::HWY_NAMESPACE {

using Word = BitMatrix::Word;
constexpr int chunk = BitMatrix::chunk_words;
using WordTag = hn::CappedTag<Word, chunk>;

// Transposes, each in its place, four matrices of 64 by 64 bits that lie side by side in `rows`. It
// is called with Side = 32, and recurses with Side halved. Each round cuts the matrices into
// squares of side 2 * Side, and exchanges the two off-diagonal quarters of every square. The bit
// mask `low` has the columns in the left half of each square.
template <int Side>
HWY_INLINE void transpose_squares(Word* rows, Word low) {
  const WordTag tag;
  for (int i = 0; i < 64; i = (i + Side + 1) & ~Side) {
    for (int j = 0; j < chunk; j += hn::Lanes(tag)) {
      Word* const upper = rows + i * chunk + j;
      Word* const lower = upper + Side * chunk;
      const auto a = hn::LoadU(tag, upper);
      const auto b = hn::LoadU(tag, lower);
      const auto change = hn::And(hn::Xor(hn::ShiftRight<Side>(a), b), hn::Set(tag, low));
      hn::StoreU(hn::Xor(a, hn::ShiftLeft<Side>(change)), tag, upper);
      hn::StoreU(hn::Xor(b, change), tag, lower);
    }
  }
  if constexpr (Side > 1) transpose_squares<Side / 2>(rows, low ^ low << Side / 2);
}

void transpose_into(const BitMatrix& matrix, BitMatrix& result) {
  alignas(32) Word squares[64 * chunk];
  for (int top = 0; top < matrix.rows(); top += 64) {
    const int rows = std::min(64, matrix.rows() - top);
    for (int left = 0; left < result.rows(); left += BitMatrix::chunk_bits) {
      for (int i = 0; i < rows; ++i) {
        hwy::CopyBytes<chunk * sizeof(Word)>(matrix.row(top + i) + left / 64, squares + i * chunk);
      }
      std::fill(squares + rows * chunk, squares + 64 * chunk, 0);
      transpose_squares<32>(squares, 0xffffffff);
      const int columns = std::min(BitMatrix::chunk_bits, result.rows() - left);
      Word* target = result.row(left) + top / 64;
      for (int j = 0, width = result.width(); j < columns; ++j, target += width) {
        *target = squares[j % 64 * chunk + j / 64];
      }
    }
  }
}

// Writes to `positions` the number 64 i + b for each set bit b of words[i], and returns how many
// there are. Only the words i for which bit i of `nonzero` is set are read. Positions are written
// four at a time, even past the last real one, which saves most of the branches that the processor
// could not predict.
HWY_INLINE int list_bits(const Word* words, Word nonzero, std::uint16_t* positions) {
  int count = 0;
  for (const int i : Bits(nonzero)) {
    std::uint16_t* next = positions + count;
    count += std::popcount(words[i]);
    for (Word rest = words[i]; rest != 0; next += 4) {
      for (int j = 0; j < 4; ++j, rest &= rest - 1) next[j] = 64 * i + std::countr_zero(rest);
    }
  }
  return count;
}

// Subtracts 1 from the counters that are marked in `selected`, reading them from `before` and
// writing them to `after`. For each counter i that was zero, it removes row i of counters.sets from
// the bit set `members`. Returns how many were zero. The counters are bit-sliced, so many are
// decremented at once, and the borrow out of the highest bit marks those that were zero. The
// template argument unrolls the loop over the bits for counters of up to 4 bits.
template <int Digits = 1>
int count_down(const SlicedCounters& counters, const Word* before, const Word* selected,
               Word* after, Word* members) {
  constexpr bool is_unrolled = Digits <= 4;
  if constexpr (is_unrolled) {
    if (counters.bits > Digits)
      return count_down<Digits + 1>(counters, before, selected, after, members);
  }
  const WordTag tag;
  const int step = hn::Lanes(tag);
  const int width = counters.width;
  const int digits = is_unrolled ? Digits : counters.bits;
  const int set_width = counters.sets->width();
  int zeros = 0;
  for (int first = 0; first < width; first += 64) {
    alignas(32) Word borrows[64];
    Word nonzero = 0;
    for (int i = 0, words = std::min(64, width - first); i < words; i += step) {
      auto borrow = hn::LoadU(tag, selected + first + i);
      for (int digit = 0, place = first + i; digit < digits; ++digit, place += width) {
        const auto bits = hn::LoadU(tag, before + place);
        hn::StoreU(hn::Xor(bits, borrow), tag, after + place);
        borrow = hn::AndNot(bits, borrow);
      }
      hn::StoreU(borrow, tag, borrows + i);
      std::uint8_t marks[8];
      hn::StoreMaskBits(tag, hn::Not(hn::Eq(borrow, hn::Zero(tag))), marks);
      nonzero |= Word{marks[0]} << i;
    }
    std::uint16_t positions[64 * 64 + 4];
    const int count = list_bits(borrows, nonzero, positions);
    const Word* const sets = counters.sets->row(64 * first);
    for (int j = 0; j < set_width; j += step) {
      auto kept = hn::LoadU(tag, members + j);
      for (int i = 0; i < count; ++i) {
        kept = hn::AndNot(hn::LoadU(tag, sets + positions[i] * set_width + j), kept);
      }
      hn::StoreU(kept, tag, members + j);
    }
    zeros += count;
  }
  return zeros;
}

CountDownKernel choose_count_down() { return count_down<>; }

}  // namespace codeclass::HWY_NAMESPACE
