// Given a row that is to be added to a code (the parent), this counts the zeros of row + w for all
// words w of the parent at once. The result is a packed vector of counters
// (field/simd/counters.hpp), whose entry or "lane" u belongs to word number u. The search by
// lengthening finds all weights in this way.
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
  // Prepares for counting the zeros in cosets of one code. `words` tabulates the entries of all its
  // words at its distinct points, and must stay unchanged while this is in use. The row that
  // represents a coset will be given with multiplicities[P] consecutive entries for the point P.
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

  // These return the SIMD routines that work on a vector with one counter for each word of the
  // code, and the size of such a vector in Lines of 64 bytes.
  const CounterKernels& kernels() const { return *kernels_; }
  int lines() const { return kernels_->lines(words_->lanes()); }

  // Counts, for each word w of the code, the zeros of row + w in the entries.size() columns from
  // `first_column` on, where the row has these `entries`. The counts are stored in `zeros` and
  // returned.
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

  // These count the zeros of row + w, for each word w of the code, if the row that is being added
  // to the code is given by the numbers x(P, a) of columns at the point P in which it has the entry
  // a. Call add(P, a, x(P, a)) for each of these numbers, and then count_added().
  void add(int point, Element value, int count) {
    terms_.push_back({words_->entries(point), negatives_[value], count});
  }
  const Line* count_added(std::vector<Line>& zeros) {
    tally(terms_, zeros);
    terms_.clear();
    return zeros.data();
  }

  // `zeros` holds a number of zeros for each word of the code. This makes `marks` the bit set of
  // the words whose count equals `wanted`, and returns their number.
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
  // `zeros` holds a number of zeros for each word of the code. This returns how many of those
  // numbers equal `wanted`.
  int words_with(const Line* zeros, int wanted) { return mark(zeros, wanted, marks_); }

  // `zeros` and `more_zeros` each hold a number of zeros for every word of the code. This returns
  // whether, for every word, the sum of its two numbers lies in `range`.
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
  // columns_ has a term for each column of the code, which says what entry a word must have there
  // to cancel the added row. Counting the zeros of row + w for all words w takes one pass over all
  // words for each term. If merges_columns_ is set, equal terms are first merged into one in
  // terms_. That pays only if the code has many fewer distinct points than columns.
  std::vector<ZeroTerm> columns_;
  bool merges_columns_ = false;
  std::vector<ZeroTerm> terms_;
  std::vector<std::uint64_t> marks_;
};

}  // namespace codeclass
