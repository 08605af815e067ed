// Counts the zeros of the new words row + w, for all words w of a parent at once. The result is a
// vector of counters (field/simd/counters.hpp), in which lane u belongs to word u of the parent.
// Every solver of row problems, the extension cache and the parent test find weights in this way.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "code/words/word_table.hpp"

namespace codeclass {

class ZeroCounter {
 public:
  // `words` has the parent's words on its points, and must stay unchanged while this is in use. A
  // row has multiplicities[P] consecutive entries at the point P.
  void assign(const Field& field, const WordTable& words, std::span<const int> multiplicities) {
    words_ = &words;
    for (int a = 0; a < field.order(); ++a) negatives_[a] = field.negate(a);
    columns_.clear();
    for (int point = 0; point < multiplicities.size(); ++point)
      columns_.resize(columns_.size() + multiplicities[point], {words.entries(point), 0, 1});
    merges_columns_ = columns_.size() > 2 * multiplicities.size();
    kernels_ = &counter_kernels(static_cast<int>(columns_.size()));
    terms_.clear();
  }

  // These return the routines that work on the vectors of counters, and the size of such a vector.
  const CounterKernels& kernels() const { return *kernels_; }
  int lines() const { return kernels_->lines(words_->lanes()); }

  // Counts the zeros in the columns from `first_column` on, where the row has these entries. The
  // result is stored in `zeros`.
  const Line* count(std::span<const Element> entries, std::vector<Line>& zeros,
                    int first_column = 0) {
    const std::span<ZeroTerm> columns = std::span(columns_).subspan(first_column, entries.size());
    const Element* entry = entries.data();
    for (ZeroTerm& column : columns) column.value = negatives_[*entry++];
    if (!merges_columns_) return tally(columns, zeros);
    for (auto first = columns.begin(), end = first; first != columns.end(); first = end) {
      while (end != columns.end() && end->entries == first->entries && end->value == first->value)
        ++end;
      terms_.push_back({first->entries, first->value, static_cast<int>(end - first)});
    }
    return count_added(zeros);
  }

  // A row can also be given by its counts x(P, a). Call add(P, a, x(P, a)) for each of them, and
  // then count_added().
  void add(int point, Element value, int count) {
    terms_.push_back({words_->entries(point), negatives_[value], count});
  }
  const Line* count_added(std::vector<Line>& zeros) {
    tally(terms_, zeros);
    terms_.clear();
    return zeros.data();
  }

  // Makes `marks` the set of the words whose count in `zeros` is `wanted`, and returns its size.
  int mark(const Line* zeros, int wanted, std::vector<std::uint64_t>& marks) const {
    marks.resize(words_->lanes() / 64);
    if (wanted < 0 || wanted > columns_.size()) {
      marks.assign(marks.size(), 0);
      return 0;
    }
    kernels_->mark_equal(zeros, wanted, words_->lanes(), marks.data());
    marks.back() &= ~std::uint64_t{0} >> (words_->lanes() - words_->word_count());
    int size = 0;
    for (const std::uint64_t bits : marks) size += std::popcount(bits);
    return size;
  }
  // Returns the number of words whose count in `zeros` is `wanted`.
  int words_with(const Line* zeros, int wanted) { return mark(zeros, wanted, marks_); }

  // Returns whether each lane of the sum of two vectors of counts lies in the range.
  bool sum_is_within(const Line* zeros, const Line* more_zeros, CountRange range) const {
    std::uint32_t index = 0;
    return kernels_->sift(zeros, more_zeros, {&index, 1}, words_->lanes(), range, &index) == 1;
  }

 private:
  const Line* tally(std::span<const ZeroTerm> terms, std::vector<Line>& zeros) const {
    kernels_->tally(terms, words_->lanes(), room_for(zeros, lines()));
    return zeros.data();
  }

  const WordTable* words_ = nullptr;
  const CounterKernels* kernels_ = nullptr;
  std::array<Element, Field::max_order> negatives_{};
  // Each term takes one pass over the words. columns_ has a term for each column of the parent.
  // Merging the terms of equal columns pays only if there are many fewer points than columns.
  std::vector<ZeroTerm> columns_;
  bool merges_columns_ = false;
  std::vector<ZeroTerm> terms_;
  std::vector<std::uint64_t> marks_;
};

}  // namespace codeclass
