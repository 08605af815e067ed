#include "search/rows/backtrack/range_table.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>

#include "base/error.hpp"
#include "base/integers.hpp"

namespace codeclass {
namespace {

void check_table_size(std::size_t bytes) {
  if (bytes > std::size_t{1} << 30) {
    throw LimitError(
        "the algorithm \"rows\" would need a table of more than 1 GB: choose another algorithm");
  }
}

}  // namespace

void RangeTable::assign(AnalysedProblem& analysis, std::span<const ColumnRange> ranges,
                        RowSink& sink) {
  analysis_ = &analysis;
  range_ = ranges.front();
  first_column_ = analysis.parent->start(range_.first_point);
  column_count_ = analysis.parent->start(range_.end_point) - first_column_;
  lines_ = analysis.lines();
  size_ = 1;
  for (int point = range_.first_point; point < range_.end_point; ++point) {
    size_ *= analysis.compositions[point]->size();
  }
  const released::Cost values =
      (range_.end_point - range_.first_point) * analysis.parent->field().order();
  const released::Cost congruences = ranges.back().end_congruence - range_.first_congruence;
  const int own = range_.end_congruence - range_.first_congruence;
  sink.spend(released::term_table(size_, own > 0, ranges.size(), values, congruences));

  Word* terms = room_for(terms_, ranges.size() * size_);
  for (const ColumnRange& target : ranges) {
    tabulate_terms(target, terms);
    terms += size_;
  }
  sort_into_buckets();
  has_zeros_ = has_entries_ = false;
}

// For each choice of a new row's entries on this range of columns (a segment), this tabulates in
// `terms` what it adds to those congruences for divisibility and self-orthogonality whose last
// column lies in the range `target`. The table grows by one point at a time: the `known` segments
// on the earlier points are combined with each choice at the next point. Choice 0 is taken last,
// because its results overwrite the known segments.
void RangeTable::tabulate_terms(const ColumnRange& target, Word* terms) const {
  const Congruences& congruences = analysis_->congruences;
  const PackedResidues residues = congruences.residues();
  if (target.first_congruence == target.end_congruence) {
    std::fill_n(terms, size_, 0);
    return;
  }
  terms[0] = 0;
  int known = 1;
  std::array<Word, Field::max_order> by_value;
  by_value[0] = 0;
  for (int point = range_.first_point; point < range_.end_point; ++point) {
    const Compositions& compositions = *analysis_->compositions[point];
    if (congruences.is_fixed(point)) continue;
    for (int value = 1; value < analysis_->parent->field().order(); ++value) {
      by_value[value] =
          congruences.coefficients(target.first_congruence, target.end_congruence, point, value);
    }
    for (int digit = compositions.size() - 1; digit >= 0; --digit) {
      Word term = 0;
      for (const ValueCount& run : compositions[digit]) {
        term = residues.add(term, residues.multiply(by_value[run.value], run.count));
      }
      if (digit == 0 && term == 0) break;
      for (int i = 0; i < known; ++i) terms[digit * known + i] = residues.add(terms[i], term);
    }
    known *= compositions.size();
  }
}

// Builds the hash table for segments_adding(). It groups the choices for a new row's entries on
// this range of columns (the segments), by counting sort, according to what they add to those
// congruences for divisibility and self-orthogonality whose last column lies in this range.
void RangeTable::sort_into_buckets() {
  const int congruences = range_.end_congruence - range_.first_congruence;
  const int term_bits = congruences * analysis_->congruences.residues().bits();
  const int bits = std::clamp<int>(term_bits, 1, std::bit_width(size_ - 1U) + 1);
  shift_ = 64 - bits;
  multiplier_ = term_bits <= bits ? Word{1} << shift_ : 0x9e3779b97f4a7c15;
  buckets_.assign(std::size_t{1} << bits, {});
  std::uint32_t* const sorted = room_for(sorted_, size_);
  if (congruences == 0) {
    buckets_[0].size = size_;
    std::iota(sorted, sorted + size_, 0);
    return;
  }
  std::uint32_t* const slots = room_for(slots_, size_);
  for (int segment = 0; segment < size_; ++segment) {
    slots[segment] = static_cast<std::uint32_t>(slot_of(terms_[segment]));
    buckets_[slots[segment]].term = terms_[segment];
    ++buckets_[slots[segment]].size;
  }
  std::uint32_t end = 0;
  for (Bucket& bucket : buckets_) bucket.first = end += bucket.size;
  for (int segment = size_ - 1; segment >= 0; --segment)
    sorted[--buckets_[slots[segment]].first] = segment;
}

void RangeTable::tabulate_zeros(RowSink& sink) {
  const Parent& parent = *analysis_->parent;
  ZeroCounter& counter = analysis_->counter;

  released::Cost compositions_in_all = 0;
  for (int point = range_.first_point; point < range_.end_point; ++point) {
    compositions_in_all += analysis_->compositions[point]->size();
  }
  sink.spend(released::zero_table(size_, compositions_in_all, lines_));
  check_table_size(size_ * lines_ * Line::size);
  Line* const table = room_for(zeros_, size_ * lines_);
  std::fill_n(table, lines_, Line{});
  int known = 1;
  for (int point = range_.first_point; point < range_.end_point; ++point) {
    const Compositions& compositions = *analysis_->compositions[point];
    for (int digit = compositions.size() - 1; digit >= 0; --digit) {
      check_stop();
      for (const ValueCount& run : compositions[digit]) counter.add(point, run.value, run.count);
      counter.kernels().add(counter.count_added(addend_), table, known, parent.lanes(),
                            table + digit * known * lines_);
    }
    known *= compositions.size();
  }
  has_zeros_ = true;
}

void RangeTable::tabulate_entries(RowSink& sink) {
  const Parent& parent = *analysis_->parent;
  stride_ = std::size_t(overrun) * divide_up(column_count_, overrun);
  sink.spend(released::entry_table(size_, stride_ / overrun));
  check_table_size(size_ * stride_);
  Element* const table = room_for(entries_, size_ * stride_);
  int known = 1;
  for (int point = range_.first_point; point < range_.end_point; ++point) {
    const Compositions& compositions = *analysis_->compositions[point];
    for (int digit = compositions.size() - 1; digit >= 0; --digit) {
      for (int i = 0; i < known; ++i) {
        Element* const entries = table + (digit * known + i) * stride_;
        if (digit > 0) copy_entries(table + i * stride_, entries);
        write_composition(compositions[digit], entries + parent.start(point) - first_column_);
      }
    }
    known *= compositions.size();
  }
  has_entries_ = true;
}

}  // namespace codeclass
