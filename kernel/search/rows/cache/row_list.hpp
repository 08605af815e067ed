// One list of the cache of rows (extension_cache.hpp): the rows that lengthen a code C by one
// column with allowed weights. The list has one row from each coset of C that consists of such
// rows, up to scalars, and all rows are zero on one information set. Rows that differ by a
// permutation of equal columns are listed separately, and no constraints on multiplicities, dual
// distance or hull are applied.
//
// A row s of the list also lengthens a child of C, made by adding the row r and one column, if
// wt(s + c r + u) + 2 is an allowed weight for all scalars c != 0 and all u in C. The 2 counts the
// two new columns.
//
// A long list is tested by many children, and is worth two preparations. First, the rows are ranked
// by their number of "light words", the words of least allowed weight that they add to C, so that a
// child can leave out the rows with too few. Second, they are bit-sliced in chunks of 512 rows, so
// that one operation compares a whole chunk with an entry of a word. The words c r + u with few
// non-zero entries on the information set are compared first, and a few dozen of them rule out most
// of the rows.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/work.hpp"
#include "field/simd/agreement.hpp"
#include "problem/problem.hpp"
#include "search/rows/zero_counter.hpp"

namespace codeclass {

class RowList {
 public:
  // Starts an empty list of rows, which are padded with zeros to this size.
  void reset(int row_size);
  // Appends a zero row, and returns it.
  Element* append() {
    rows_.append_row({});
    return rows_.row(size() - 1).data();
  }
  int size() const { return rows_.rows(); }
  std::span<const Element> operator[](int i) const { return rows_.row(i); }

  // These prepare a finished list of the rows that lengthen a code for being filtered, and must be
  // called in this order. set_code names the code that the rows lengthen, and is required. The
  // other two only speed up select(): rank sorts the rows by how many words of least weight they
  // add, and slice stores them in bit-sliced form. A repeated call does nothing.
  void set_code(const Problem& problem, const Matrix& code, WorkMeter& meter);
  void rank(WorkMeter& meter);
  void slice(WorkMeter& meter);

  // Returns the number of words of the least allowed weight, up to scalars, that lengthening the
  // code by `row` adds to it. The row need not be in the list. The result is 0 if rank() has not
  // been called.
  int light_words_of(const Element* row) { return ranking_.empty() ? 0 : count_light_words(row); }
  // The list holds the rows that lengthen a code. This filters it for the child that results from
  // lengthening that code by `last_row`. Returns the indices, in ascending order, of the rows that
  // also lengthen that child with allowed weights, and that add at least `least_light_words` words
  // of the least allowed weight to the code (light_words_of).
  const std::vector<int>& select(const Element* last_row, int least_light_words, WorkMeter& meter);

 private:
  int row_at(int place) const { return ranking_.empty() ? place : ranking_[place]; }
  int count_light_words(const Element* row);
  void sort_words();
  void list_sliced_words(int count, WorkMeter& meter);
  void select_from_slices(int first, int end, WorkMeter& meter);
  void select_if_passes(int row, WorkMeter& meter);

  Matrix rows_;

  const Field* field_ = nullptr;  // This is null until set_code has been called.
  int length_ = 0;
  int least_weight_ = 0;
  // Once slice() has stored the rows in bit-sliced form, basis_ is a generator matrix of the code
  // that is the identity on information_set_, and words_ is sorted by the weights of the words on
  // that set. Until then information_set_ and other_columns_ are empty.
  Matrix basis_;
  WordTable words_;
  std::vector<int> information_set_;
  std::vector<int> other_columns_;
  // This is the permutation that sorts the code's words by their weights on information_set_. The
  // word that is now in place u of words_ had the number word_order_[u].
  std::vector<int> word_order_;
  ZeroCounter counter_;
  std::vector<Line> zeros_;
  AgreementTest test_{};
  AgreementKernel passes_ = agreement_kernel();

  // For each row of the list, this holds the number of words of the least allowed weight that it
  // adds to the code, up to scalars.
  std::vector<int> light_words_;
  // This lists the indices of the rows by descending number of words of the least allowed weight
  // that they add to the code (light_words_). It is empty until rank() has run.
  std::vector<int> ranking_;

  // This is the bit-sliced form of the list of rows, which is cut into chunks of 512 rows in the
  // order of row_at(). For each chunk, each column outside information_set_ (where all rows are
  // zero) and each field element a, it holds the bit set of the rows that have the entry a there.
  std::vector<Line> slices_;
  // This is the number of bit sets that slices_, the bit-sliced form of the list, has for each
  // chunk of 512 rows. It is 0 until slice() has run.
  std::size_t slices_per_chunk_ = 0;

  // The remaining members describe the child, a code with one more row, for which select() is
  // filtering the list of the rows that lengthen its parent. The rows of this matrix are the
  // non-zero multiples of the child's last row.
  Matrix multiples_;
  // select() compares the bit-sliced rows with words of a lengthened code. For each word compared
  // so far, these hold the index of the bit set of the rows that agree with it in each column, and
  // the most columns in which a row may agree with it without violating the minimum distance (see
  // SlicedWords).
  std::vector<std::uint16_t> slice_numbers_;
  std::vector<std::uint8_t> most_agreements_;
  std::vector<int> selected_;
};

}  // namespace codeclass
