// Tests the choices ("segments") for a new row's entries on the last range of columns against the
// minimum distance: row + w must not have too many zeros for any word w of the parent code. It uses
// bit slicing: one bit stands for one segment, so each operation handles hundreds of them. Only the
// words w for which row + w is already close to the greatest allowed number of zeros are looked at,
// the closest first. In the terms of field/simd/bit_slices.hpp, each segment is a "case", and it
// "scores" in a column if its sum with the word is zero there.
#pragma once

#include <algorithm>
#include <array>

#include "base/bits.hpp"
#include "base/integers.hpp"
#include "field/simd/bit_slices.hpp"
#include "search/rows/backtrack/range_table.hpp"

namespace codeclass {

class SlicedSieve {
 public:
  static constexpr int max_segments = 32 * cases_per_line;

  void assign(const Parent& parent, RangeTable& range_table, RowSink& sink) {
    const int q = parent.field().order();
    const int width = range_table.column_count();
    const int line_count = divide_up(range_table.size(), cases_per_line);
    const std::size_t table_size = std::size_t(width) * parent.lanes();
    ensure(parent.length() <= UINT8_MAX && range_table.size() <= max_segments,
           "a range fits its bit slices");
    sink.spend(released::slice_tables(range_table.size(), width, line_count * table_size));

    cases_ = range_table.sorted_segments();
    room_for(cancelling_cases_, width * q);
    columns_.clear();
    for (int point = range_table.range().first_point; point < range_table.range().end_point;
         ++point) {
      for (int copy = 0; copy < parent.multiplicity(point); ++copy) {
        columns_.push_back({parent.entries(point), &cancelling_cases_[columns_.size() * q]});
      }
    }
    room_for(lines_, line_count * table_size);
    for (int line = 0; line < line_count; ++line) {
      mark_cancelling_cases(parent.field(), range_table, line * cases_per_line, sink);
      tabulate_scores(columns_, parent.lanes(), &lines_[line * table_size]);
    }
    tables_ = {lines_.data(), width, parent.lanes(), (width - 1) / q};
    room_for(ruled_out_, line_count);
    room_for(scratch_, parent.lanes());
    room_for(kept_, range_table.size());
  }

  // `segments` are choices for a new row's last entries, and must be a result of
  // RangeTable::segments_adding. This returns those with which row + w has at most `most` zeros for
  // every word w of the parent code. `before` holds the zeros of each row + w in the earlier
  // columns. The result is valid until the next call. The test adds its cost to `cost`.
  std::span<const std::uint32_t> sift(std::span<const std::uint32_t> segments, const Line* before,
                                      int most, released::Cost& cost) {
    const int first = static_cast<int>(segments.data() - cases_.data());
    const int first_line = first / cases_per_line;
    const int skipped = first % cases_per_line;
    const int end = skipped + static_cast<int>(segments.size());
    const std::span<Line> ruled_out = std::span(ruled_out_).first(divide_up(end, cases_per_line));
    std::fill(ruled_out.begin(), ruled_out.end(), Line{});
    set_cases(ruled_out.data(), 0, skipped);
    set_cases(ruled_out.data(), end, static_cast<int>(ruled_out.size()) * cases_per_line);

    ScoreTables tables = tables_;
    tables.lines += std::size_t(first_line) * tables.columns * tables.lanes;
    cost += released::sliced_test(rule_out_cases(tables, before, most, ruled_out, scratch_.data()));

    std::size_t count = 0;
    for (int start = 0; start < end; start += 64) {
      std::uint64_t bits = 0;
      std::memcpy(&bits, reinterpret_cast<const std::uint8_t*>(ruled_out.data()) + start / 8,
                  sizeof bits);
      for (const int offset : Bits(~bits)) kept_[count++] = segments[start + offset - skipped];
    }
    return {kept_.data(), count};
  }

 private:
  // Sets the bits from `first` to `end` - 1.
  static void set_cases(Line* lines, int first, int end) {
    auto* const bytes = reinterpret_cast<std::uint8_t*>(lines);
    for (; first < end && first % 8 != 0; ++first) bytes[first / 8] |= 1 << first % 8;
    for (; first < end && end % 8 != 0; --end) bytes[(end - 1) / 8] |= 1 << (end - 1) % 8;
    if (first < end) std::fill(bytes + first / 8, bytes + end / 8, UINT8_MAX);
  }

  void mark_cancelling_cases(const Field& field, RangeTable& range_table, int first_case,
                             RowSink& sink) {
    const int q = field.order();
    const int count = std::min(cases_per_line, range_table.size() - first_case);
    std::array<const Element*, cases_per_line> segments;
    for (int i = 0; i < count; ++i) segments[i] = range_table.entries(cases_[first_case + i], sink);
    const CounterKernels& bytes = counter_kernels(q - 1);
    std::array<Element, cases_per_line> column{};
    std::array<std::uint64_t, cases_per_line / 64> marks;
    for (int j = 0; j < columns_.size(); ++j) {
      for (int i = 0; i < count; ++i) column[i] = segments[i][j];
      for (int entry = 0; entry < q; ++entry) {
        bytes.mark_equal(column.data(), field.negate(entry), cases_per_line, marks.data());
        std::memcpy(&cancelling_cases_[j * q + entry], marks.data(), sizeof marks);
      }
    }
  }

  // Bit i of each bit set here stands for cases_[i], a choice for a new row's entries on the last
  // range of columns. The order is that of RangeTable::sorted_segments.
  std::span<const std::uint32_t> cases_;
  ScoreTables tables_{};
  std::vector<Line> lines_;
  std::vector<SlicedColumn> columns_;
  // Entry j * q + a is the bit set of the choices for a new row that have the entry -a in column j
  // of the last range of columns, and so cancel a word with the entry a there.
  std::vector<Line> cancelling_cases_;
  // This is the bit set of the choices for a new row's last entries that give some word too low a
  // weight, or were not among those to be tested.
  std::vector<Line> ruled_out_;
  std::vector<std::uint32_t> scratch_;
  std::vector<std::uint32_t> kept_;
};

}  // namespace codeclass
