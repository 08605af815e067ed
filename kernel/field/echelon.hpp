// This file does Gaussian elimination on words that arrive one at a time.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <span>
#include <type_traits>
#include <vector>

#include "field/matrix.hpp"
#include "field/short_word.hpp"

namespace codeclass {

// A LongWord is a word of any length over any field, with one byte for each entry.
struct LongWord {
  LongWord(const Field& alphabet, std::span<const Element> word)
      : field(&alphabet), entries(word.begin(), word.end()) {}

  // reduced_by returns this word minus the multiple of `row` that makes it 0 at `pivot`, where the
  // row must have a 1. with_one_at returns the scalar multiple of this word that is 1 at
  // `position`.
  LongWord reduced_by(const LongWord& row, int pivot) && {
    if (entries[pivot] != 0)
      add_multiple(*field, entries, field->negate(entries[pivot]), row.entries);
    return std::move(*this);
  }
  LongWord with_one_at(int position) && {
    scale(*field, entries, field->invert(entries[position]));
    return std::move(*this);
  }

  const Field* field;
  std::vector<Element> entries;
};

// An Echelon is a list of independent rows r_0, r_1, ..., each with a column p_i that is called its
// pivot. Row r_i is 1 at p_i, and 0 at the pivots of the rows before it. The list is "systematic"
// if each row is also 0 at the pivots of the rows after it.
//
// `Row` is LongWord, or ShortWord<q> for words of length at most 64 over GF(2), GF(3) or GF(4).
// With ShortWord the list allocates no memory.
template <class Row>
class Echelon {
 public:
  // A value of this type is the set of columns in which the pivot of a row may be chosen. If the
  // rows are ShortWords, it is a bit mask. If they are LongWords, it is a number m, and stands for
  // the first m columns.
  using Columns = std::uint64_t;
  static constexpr Columns all_columns = ~Columns{0};

  int rank() const { return rank_; }
  std::span<const Row> rows() const { return std::span(rows_).first(rank_); }
  std::span<const int> pivots() const { return std::span(pivots_).first(rank_); }

  // Drops all rows but the first `rank`.
  void truncate(int rank) { rank_ = rank; }

  // Returns the word minus the linear combination of the stored rows number first to last - 1 that
  // makes it 0 at the pivot columns of those rows. If all rows are used, the result is zero exactly
  // if the word lies in the row space.
  Row reduce(Row word, int first, int last) const {
    for (int i = first; i < last; ++i) word = std::move(word).reduced_by(rows_[i], pivots_[i]);
    return word;
  }
  Row reduce(Row word) const { return reduce(std::move(word), 0, rank_); }

  // Tries to append the word as a new row. The word is first made 0 at all pivots by subtracting
  // multiples of the stored rows. The first of `columns` in which it is then not zero becomes its
  // pivot, and it is scaled to be 1 there. If there is no such column, nothing changes and the
  // result is false.
  bool add(Row word, Columns columns = all_columns) {
    return add_reduced(reduce(std::move(word)), columns);
  }
  // Appends a word that is already 0 at the pivots of all stored rows. The first of `columns` in
  // which it is not zero becomes its pivot, and it is scaled to be 1 there. If there is no such
  // column, nothing changes and the result is false.
  bool add_reduced(Row word, Columns columns = all_columns) {
    const int pivot = first_non_zero(word, columns);
    if (pivot < 0) return false;
    store(rows_, std::move(word).with_one_at(pivot));
    store(pivots_, pivot);
    ++rank_;
    return true;
  }

  // Makes each row 0 at the pivots of all other rows, by row operations. The pivots stay the same.
  void make_systematic() {
    for (int i = 1; i < rank_; ++i) clear_column(i, i);
  }

  // Makes the first of `columns` in which row i is not zero the new pivot of that row. If there is
  // no such column, it changes nothing and returns false. Each row must be 0 at the pivots of all
  // other rows, and row operations keep that true.
  bool move_pivot(int i, Columns columns) {
    const int pivot = first_non_zero(rows_[i], columns);
    if (pivot < 0) return false;
    rows_[i] = std::move(rows_[i]).with_one_at(pivot);
    pivots_[i] = pivot;
    clear_column(i, rank_);
    return true;
  }

 private:
  static constexpr bool is_short = !std::is_same_v<Row, LongWord>;
  template <class Entry>
  using List = std::conditional_t<is_short, std::array<Entry, 64>, std::vector<Entry>>;

  // Returns the first of the columns in which the word is not zero, or -1 if there is none.
  static int first_non_zero(const Row& word, Columns columns) {
    if constexpr (is_short) {
      return (word.support() & columns) == 0 ? -1 : std::countr_zero(word.support() & columns);
    } else {
      const Columns first = leading_position(word.entries);
      return first < std::min<Columns>(columns, word.entries.size()) ? static_cast<int>(first) : -1;
    }
  }

  // Sets list[rank_] to `entry`, and enlarges the list if necessary. That is the place for the row,
  // or the pivot, that is being appended.
  template <class Entry>
  void store(List<Entry>& list, Entry entry) const {
    if constexpr (!is_short) {
      if (list.size() == rank_) return list.push_back(std::move(entry));
    }
    list[rank_] = std::move(entry);
  }

  // Makes each row j with j < end and j != i zero at the pivot of row i, by subtracting a multiple
  // of row i.
  void clear_column(int i, int end) {
    for (int j = 0; j < end; ++j) {
      if (j != i) rows_[j] = std::move(rows_[j]).reduced_by(rows_[i], pivots_[i]);
    }
  }

  int rank_ = 0;
  List<Row> rows_;
  List<int> pivots_;
};

}  // namespace codeclass
