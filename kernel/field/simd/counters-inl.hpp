// This is the SIMD code for counters.hpp, which works on arrays of 8-bit or 16-bit counters.
// simd.cpp includes it once for each instruction set.

namespace codeclass::HWY_NAMESPACE {

template <class Count>
struct Counters {
  using Tag = hn::CappedTag<Count, Line::size>;
  using Counts = hn::Vec<Tag>;
  using Indices = std::span<const std::uint32_t>;

  static const Count* begin(const void* counters) { return static_cast<const Count*>(counters); }
  static Count* begin(void* counters) { return static_cast<Count*>(counters); }

  static HWY_INLINE Counts matched(const ZeroTerm& match, std::size_t lane) {
    const Tag tag;
    const auto bytes = hn::LoadU(hn::Rebind<Element, Tag>(), match.entries + lane);
    Counts entries;
    if constexpr (sizeof(Count) == 1) {
      entries = bytes;
    } else {
      entries = hn::PromoteTo(tag, bytes);
    }
    return hn::IfThenElseZero(hn::Eq(entries, hn::Set(tag, match.value)),
                              hn::Set(tag, static_cast<Count>(match.count)));
  }

  static void tally(std::span<const ZeroTerm> matches, int lanes, Line* result) {
    const Tag tag;
    const std::size_t step = hn::Lanes(tag);
    std::size_t lane = 0;
    for (; lane + 4 * step <= lanes; lane += 4 * step) {
      Counts a = hn::Zero(tag), b = a, c = a, d = a;
      for (const ZeroTerm& match : matches) {
        a = hn::Add(a, matched(match, lane));
        b = hn::Add(b, matched(match, lane + step));
        c = hn::Add(c, matched(match, lane + 2 * step));
        d = hn::Add(d, matched(match, lane + 3 * step));
      }
      hn::StoreU(a, tag, begin(result) + lane);
      hn::StoreU(b, tag, begin(result) + lane + step);
      hn::StoreU(c, tag, begin(result) + lane + 2 * step);
      hn::StoreU(d, tag, begin(result) + lane + 3 * step);
    }
    for (; lane < lanes; lane += step) {
      Counts sum = hn::Zero(tag);
      for (const ZeroTerm& match : matches) sum = hn::Add(sum, matched(match, lane));
      hn::StoreU(sum, tag, begin(result) + lane);
    }
  }

  static HWY_INLINE Counts sum_at(const Count* a, const Count* b, std::size_t lane) {
    return hn::Add(hn::LoadU(Tag(), a + lane), hn::LoadU(Tag(), b + lane));
  }

  static void add(const Line* vector, const Line* table, int size, int lanes, Line* result) {
    for (std::size_t first = 0; first < std::size_t(size) * lanes; first += lanes) {
      for (std::size_t lane = 0; lane < lanes; lane += hn::Lanes(Tag())) {
        hn::StoreU(sum_at(begin(vector), begin(table) + first, lane), Tag(),
                   begin(result) + first + lane);
      }
    }
  }

  // Writes to `kept` those of the `indices` i for which base[u] + table[i * lanes + u] lies in
  // `range` for all u < Span, and returns that list. After range.low is subtracted, a sum below
  // the range wraps round to a large number, so one comparison tests both ends.
  template <int Span>
  static HWY_INLINE Indices sift_lanes(const Count* base, const Count* table, Indices indices,
                                       std::size_t lanes, CountRange range, std::uint32_t* kept) {
    const Tag tag;
    const Counts spread = hn::Set(tag, static_cast<Count>(range.high - range.low));
    // offsets[u] is base[u] - range.low. It is a local array so that the compiler can keep it in
    // registers during the loop over the indices.
    Count offsets[Span];
    for (std::size_t lane = 0; lane < Span; lane += hn::Lanes(tag)) {
      hn::StoreU(hn::Sub(hn::LoadU(tag, base + lane), hn::Set(tag, static_cast<Count>(range.low))),
                 tag, offsets + lane);
    }
    std::size_t size = 0;
    for (const std::uint32_t index : indices) {
      Counts most = spread;
      for (std::size_t lane = 0; lane < Span; lane += hn::Lanes(tag)) {
        most = hn::Max(most, sum_at(offsets, table + index * lanes, lane));
      }
      kept[size] = index;
      size += hn::AllTrue(tag, hn::Eq(most, spread));
    }
    return {kept, size};
  }

  static int sift(const Line* base, const Line* table, Indices indices, int lanes, CountRange range,
                  std::uint32_t* kept) {
    constexpr int wide = 4 * Line::size;
    for (int lane = 0; lane < lanes && !indices.empty();) {
      const Count* const a = begin(base) + lane;
      const Count* const b = begin(table) + lane;
      if (lanes - lane >= wide) {
        indices = sift_lanes<wide>(a, b, indices, lanes, range, kept);
        lane += wide;
      } else if (lanes - lane >= wide / 2) {
        indices = sift_lanes<wide / 2>(a, b, indices, lanes, range, kept);
        lane += wide / 2;
      } else {
        indices = sift_lanes<Line::size>(a, b, indices, lanes, range, kept);
        lane += Line::size;
      }
    }
    return static_cast<int>(indices.size());
  }

  static void mark_equal(const void* counters, int value, int lanes, std::uint64_t* bits) {
    const Tag tag;
    const Counts wanted = hn::Set(tag, static_cast<Count>(value));
    for (std::size_t first = 0; first < lanes; first += Line::size) {
      std::uint64_t marks = 0;
      for (std::size_t lane = 0; lane < Line::size; lane += hn::Lanes(tag)) {
        const Counts counts = hn::LoadU(tag, begin(counters) + first + lane);
        marks |= mask_bits(tag, hn::Eq(counts, wanted)) << lane;
      }
      *bits++ = marks;
    }
  }

  static void add_to_histogram(const Line* counters, int size, int* histogram) {
    for (int lane = 0; lane < size; ++lane) {
      Count count = 0;
      std::memcpy(&count, begin(counters) + lane, sizeof count);
      ++histogram[count];
    }
  }

  static constexpr CounterKernels kernels = {sizeof(Count), tally,      add,
                                             sift,          mark_equal, add_to_histogram};
};

const CounterKernels* choose_counters(int largest) {
  return largest <= UINT8_MAX ? &Counters<std::uint8_t>::kernels
                              : &Counters<std::uint16_t>::kernels;
}

}  // namespace codeclass::HWY_NAMESPACE
