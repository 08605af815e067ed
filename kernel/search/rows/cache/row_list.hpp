// One list of the extension cache: the rows that lengthen a code C by one column with allowed
// weights. The list has one row from each such coset of C, up to scalars, and all rows are zero on
// one information set. Equal columns are distinguished here, and no ChildConditions are applied.
//
// A row s of the list also lengthens the child of C with the last row r if wt(s + c r + u) + 2 is
// an allowed weight for all scalars c != 0 and all u in C. The 2 counts the two new columns.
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
  // Starts an empty list, whose rows are padded with zeros to this size.
  void reset(int row_size);
  // Appends a zero row, and returns it.
  Element* append() {
    rows_.append_row({});
    return rows_.row(size() - 1).data();
  }
  int size() const { return rows_.rows(); }
  std::span<const Element> operator[](int i) const { return rows_.row(i); }

  // These prepare a finished list, and must be called in this order. The functions below need
  // set_code, while rank and slice are optional. A repeated call does nothing.
  void set_code(const Problem& problem, const Matrix& code, WorkMeter& meter);
  void rank(WorkMeter& meter);
  void slice(WorkMeter& meter);

  // Returns the number of light words that `row` adds to the code, or 0 if the list is not ranked.
  // The row need not be in the list.
  int light_words_of(const Element* row) { return ranking_.empty() ? 0 : count_light_words(row); }
  // Returns the indices, in ascending order, of the rows that lengthen the child with this last row
  // and that add at least `least_light_words` light words to the code.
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
  // Once the list is sliced, this generator matrix of the code is the identity on the information
  // set, and the words are sorted by their weights on that set. Until then both lists of columns
  // are empty.
  Matrix basis_;
  WordTable words_;
  std::vector<int> information_set_;
  std::vector<int> other_columns_;
  // The word that is now in place u of words_ had the number word_order_[u].
  std::vector<int> word_order_;
  ZeroCounter counter_;
  std::vector<Line> zeros_;
  AgreementTest test_{};
  AgreementKernel passes_ = agreement_kernel();

  // For each row, this holds the number of light words that it adds.
  std::vector<int> light_words_;
  // This lists the indices of the rows, by descending number of light words.
  std::vector<int> ranking_;

  // For each chunk of 512 rows of the ranking, each column outside the information set and each
  // field element a, this holds the set of the rows that have the entry a there.
  std::vector<Line> slices_;
  // This is 0 until the list is sliced.
  std::size_t slices_per_chunk_ = 0;

  // The remaining members describe the child that select() is working on. The rows of this matrix
  // are the non-zero multiples of its last row.
  Matrix multiples_;
  // These two are as in SlicedWords. They cover as many of the child's words as any chunk has
  // needed so far.
  std::vector<std::uint16_t> slice_numbers_;
  std::vector<std::uint8_t> most_agreements_;
  std::vector<int> selected_;
};

}  // namespace codeclass
