// The tables with which the backtracking search fills in the new row on one range of columns.
#pragma once

#include <cstring>
#include <span>
#include <vector>

#include "search/rows/backtrack/compositions.hpp"
#include "search/rows/backtrack/congruences.hpp"
#include "search/rows/backtrack/zero_bounds.hpp"
#include "search/rows/zero_counter.hpp"

namespace codeclass {

// What is derived from a row problem before the search starts.
struct AnalysedProblem {
  const Parent* parent = nullptr;
  ZeroCounter counter;
  // For each point, this lists the choices that the row has there.
  std::span<const Compositions* const> compositions;
  Congruences congruences;
  ZeroBounds bounds;

  int lines() const { return counter.lines(); }
};

// The columns of some consecutive points, together with the congruences whose last point is among
// them. If those congruences do not all fit into a machine word, only the first ones are taken.
struct ColumnRange {
  int first_point = 0;
  int end_point = 0;
  int first_congruence = 0;
  int end_congruence = 0;
  // This is set for the last range if a SlicedSieve tests its segments.
  bool is_sliced = false;
};

// Tabulates all segments of one range of columns, that is, all choices for the entries of the row
// there. A segment is stored as a number in mixed radix, with one digit for each point and the
// first point as the lowest digit. The digit is the index of the point's composition
// (compositions.hpp).
class RangeTable {
 public:
  using Word = PackedResidues::Word;

  // Makes the table for the first of the `ranges`. The others are the ranges that follow it.
  void assign(AnalysedProblem& analysis, std::span<const ColumnRange> ranges, RowSink& sink);

  int size() const { return size_; }
  const ColumnRange& range() const { return range_; }
  int column_count() const { return column_count_; }

  // Returns what a segment adds to the congruences of the range that comes `ahead` places later.
  Word term(int ahead, std::uint32_t segment) const {
    return terms_[std::size_t(ahead) * size_ + segment];
  }

  // Returns, in ascending order, the segments that add exactly `own_term` to the congruences of
  // this range.
  std::span<const std::uint32_t> segments_adding(Word own_term) const {
    const Bucket& bucket = buckets_[slot_of(own_term)];
    return {sorted_.data() + bucket.first, bucket.size};
  }

  // Returns all segments, ordered so that each result of segments_adding is a contiguous piece.
  std::span<const std::uint32_t> sorted_segments() const { return std::span(sorted_).first(size_); }

  // Returns, for each segment s and each word w of the parent, the number of zeros of s + w on the
  // range.
  const Line* zeros(RowSink& sink) {
    if (!has_zeros_) tabulate_zeros(sink);
    return zeros_.data();
  }

  // Returns those numbers for one segment. A sliced range has no table of them, so there they are
  // counted on demand, and are valid only until the next call.
  const Line* zeros(std::uint32_t segment, RowSink& sink) {
    if (!range_.is_sliced) return zeros(sink) + segment * lines_;
    const std::span<const Element> values(entries(segment, sink), column_count_);
    sink.spend(released::zero_count(column_count_, lines_));
    return analysis_->counter.count(values, addend_, first_column_);
  }

  const Element* entries(std::uint32_t segment, RowSink& sink) {
    if (!has_entries_) tabulate_entries(sink);
    return &entries_[segment * stride_];
  }

  // write() copies a segment into its place in a whole row, and may overwrite `overrun` bytes after
  // it.
  static constexpr int overrun = 16;
  void write(std::uint32_t segment, Element* row, RowSink& sink) {
    copy_entries(entries(segment, sink), row + first_column_);
  }

 private:
  struct Bucket {
    Word term = 0;
    std::uint32_t first = 0;
    // The size is 0 if the slot is free.
    std::uint32_t size = 0;
  };

  // This uses multiplicative hashing, with linear probing unless every term has a slot of its own.
  std::size_t slot_of(Word own_term) const {
    std::size_t slot = own_term * multiplier_ >> shift_;
    while (multiplier_ % 2 != 0 && buckets_[slot].term != own_term && buckets_[slot].size != 0) {
      slot = (slot + 1) & (buckets_.size() - 1);
    }
    return slot;
  }

  void copy_entries(const Element* from, Element* to) const {
    for (std::size_t i = 0; i < stride_; i += overrun) std::memcpy(to + i, from + i, overrun);
  }

  void tabulate_terms(const ColumnRange& target, Word* terms) const;
  void sort_into_buckets();
  void tabulate_zeros(RowSink& sink);
  void tabulate_entries(RowSink& sink);

  AnalysedProblem* analysis_ = nullptr;
  ColumnRange range_;
  int first_column_ = 0;
  int column_count_ = 0;
  std::size_t lines_ = 0;
  int size_ = 0;
  std::vector<Word> terms_;
  // This hash table maps each term to the segments in sorted_ that add it.
  std::vector<Bucket> buckets_;
  // The multiplier of the hash function is even exactly if every term has a slot of its own.
  Word multiplier_ = 0;
  int shift_ = 0;
  // For each segment, this holds its slot in buckets_.
  std::vector<std::uint32_t> slots_;
  std::vector<std::uint32_t> sorted_;
  bool has_zeros_ = false;
  std::vector<Line> zeros_;
  std::vector<Line> addend_;
  bool has_entries_ = false;
  std::size_t stride_ = 0;
  std::vector<Element> entries_;
};

}  // namespace codeclass
