// This is the SIMD code for agreement.hpp, which counts the positions in which a vector agrees with
// each of many codewords. simd.cpp includes it once for each instruction set.

namespace codeclass::HWY_NAMESPACE {

using ByteTag = hn::CappedTag<std::uint8_t, Line::size>;
using Bytes = hn::Vec<ByteTag>;

// Each byte of `counts` is the number of positions in which a vector agrees with one codeword.
// Returns a SIMD register that is non-zero exactly in the bytes whose number is in the bit set
// test.forbidden.
HWY_INLINE Bytes forbidden_lanes(const AgreementTest& test, Bytes counts) {
  const ByteTag tag;
#if HWY_TARGET == HWY_SCALAR
  const int count = hn::GetLane(counts);
  return hn::Set(tag, test.forbidden[count / 8] >> count % 8 & 1);
#else
  static constexpr std::array<std::uint8_t, 16> bits = {1, 2, 4, 8, 16, 32, 64, 128};
  return hn::And(
      hn::TableLookupBytes(hn::LoadDup128(tag, test.forbidden.data()), hn::ShiftRight<3>(counts)),
      hn::TableLookupBytes(hn::LoadDup128(tag, bits.data()), hn::And(counts, hn::Set(tag, 7))));
#endif
}

// Compares the vector with the 64 codewords of `test` from number `first` on. Returns whether, for
// each of them, the number of positions in which the two agree is not in the set test.forbidden.
HWY_INLINE bool line_passes(const AgreementTest& test, const Element* vector, int first) {
  const ByteTag tag;
  Bytes found = hn::Zero(tag);
  for (std::size_t lane = first; lane < first + Line::size; lane += hn::Lanes(tag)) {
    Bytes counts = hn::Zero(tag);
    const Element* entries = test.entries + lane;
    for (int column = 0; column < test.columns; ++column, entries += test.stride) {
      const auto agrees = hn::Eq(hn::LoadU(tag, entries), hn::Set(tag, vector[column]));
      counts = hn::IfThenElse(agrees, hn::Add(counts, hn::Set(tag, 1)), counts);
    }
    found = hn::Or(found, forbidden_lanes(test, counts));
  }
  return hn::AllTrue(tag, hn::Eq(found, hn::Zero(tag)));
}

bool passes_agreement(const AgreementTest& test, const Element* vector, int& lines) {
  for (int line = 0, count = test.lanes / Line::size; line < count; ++line) {
    if (line % 2 == 0) lines += std::min(2, count - line);
    if (!line_passes(test, vector, line * Line::size)) return false;
  }
  return true;
}

AgreementKernel choose_agreement() { return passes_agreement; }

}  // namespace codeclass::HWY_NAMESPACE
