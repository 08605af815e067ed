// These are the tables with which the backtracking search fills in a new row of a generator matrix
// on one range of consecutive columns.
#pragma once

#include <cstring>
#include <span>
#include <vector>

#include "search/rows/backtrack/compositions.hpp"
#include "search/rows/backtrack/congruences.hpp"
#include "search/rows/backtrack/zero_bounds.hpp"
#include "search/rows/zero_counter.hpp"

namespace codeclass {

// What the backtracking derives from the conditions on a new row before it starts: the choices for
// its entries at each point of the parent code, the linear congruences for divisibility and
// self-orthogonality, and the bounds that the allowed weights put on partial rows.
struct AnalysedProblem {
  const Parent* parent = nullptr;
  ZeroCounter counter;
  // For each point of the parent code, this lists the choices for the new row's entries in its
  // columns.
  std::span<const Compositions* const> compositions;
  Congruences congruences;
  ZeroBounds bounds;

  int lines() const { return counter.lines(); }
};

// The columns of some consecutive points of the parent code, on which the backtracking chooses a
// new row's entries in one step. With them go those congruences for divisibility and
// self-orthogonality that involve one of these points and no later one. If those congruences do not
// all fit into a machine word, only the first ones are taken.
struct ColumnRange {
  int first_point = 0;
  int end_point = 0;
  int first_congruence = 0;
  int end_congruence = 0;
  // This is set if this range of columns is the last, and the choices for the new row's entries on
  // it are tested against the minimum distance by bit slicing (SlicedSieve).
  bool is_sliced = false;
};

// Tabulates all choices for the entries of a new row on one range of columns, which are called
// segments. A segment is stored as a number in mixed radix, with one digit for each point and the
// first point as the lowest digit. The digit is an index into the list of the choices at that point
// (compositions.hpp).
class RangeTable {
 public:
  using Word = PackedResidues::Word;

  // Makes the table of the choices for a new row's entries on the first of the `ranges` of columns.
  // The others are the ranges that follow it. They are needed because those entries also enter the
  // congruences for divisibility and self-orthogonality that are checked on later ranges.
  void assign(AnalysedProblem& analysis, std::span<const ColumnRange> ranges, RowSink& sink);

  int size() const { return size_; }
  const ColumnRange& range() const { return range_; }
  int column_count() const { return column_count_; }

  // Returns what a choice of a new row's entries on this range of columns (a segment) adds to those
  // congruences for divisibility and self-orthogonality whose last column lies `ahead` ranges
  // later, as one packed residue for each congruence.
  Word term(int ahead, std::uint32_t segment) const {
    return terms_[std::size_t(ahead) * size_ + segment];
  }

  // Returns, in ascending order, the choices for a new row's entries on this range of columns (the
  // segments) that add exactly the packed residues `own_term` to those congruences for divisibility
  // and self-orthogonality whose last column lies in this range.
  std::span<const std::uint32_t> segments_adding(Word own_term) const {
    const Bucket& bucket = buckets_[slot_of(own_term)];
    return {sorted_.data() + bucket.first, bucket.size};
  }

  // Returns all choices for a new row's entries on this range of columns, ordered so that each
  // result of segments_adding is a contiguous piece of the list.
  std::span<const std::uint32_t> sorted_segments() const { return std::span(sorted_).first(size_); }

  // Returns, for each choice s of a new row's entries on this range of columns and each word w of
  // the parent code, the number of zeros of s + w on the range.
  const Line* zeros(RowSink& sink) {
    if (!has_zeros_) tabulate_zeros(sink);
    return zeros_.data();
  }

  // Returns, for the choice s of a new row's entries that has the index `segment`, and for each
  // word w of the parent code, the number of zeros of s + w on this range of columns. A range that
  // is tested by bit slicing has no table of these numbers, so there they are counted on demand,
  // and are valid only until the next call.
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

  // write() copies choice number `segment` for a new row's entries on this range of columns into
  // those columns of the whole `row`. It copies in blocks, and so may overwrite up to `overrun`
  // bytes after those columns.
  static constexpr int overrun = 16;
  void write(std::uint32_t segment, Element* row, RowSink& sink) {
    copy_entries(entries(segment, sink), row + first_column_);
  }

 private:
  struct Bucket {
    Word term = 0;
    std::uint32_t first = 0;
    // This many choices for a new row's entries on a range of columns, from sorted_[first] on, add
    // the residues `term` to the congruences for divisibility and self-orthogonality. It is 0 if
    // this slot of the hash table is free.
    std::uint32_t size = 0;
  };

  // Returns the slot of the hash table buckets_ that holds the key `own_term`, a packed vector of
  // residues, or else the free slot where it belongs. This uses multiplicative hashing, with linear
  // probing unless every possible key has a slot of its own.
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
  // Each choice of a new row's entries on this range of columns adds some residues to those
  // congruences for divisibility and self-orthogonality whose last column lies in the range. This
  // hash table maps the residues to the piece of sorted_ that lists the choices which add them.
  std::vector<Bucket> buckets_;
  // In the hash table buckets_, the hash of a key t, a packed vector of residues, is
  // t * multiplier_ >> shift_. The multiplier is even exactly if every possible key has a slot of
  // its own, so that there are no collisions.
  Word multiplier_ = 0;
  int shift_ = 0;
  // For each choice of a new row's entries on this range of columns, this holds the index of its
  // slot in the hash table buckets_.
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
