// This file writes the words of a code, or of a coset, as sums of terms that come from one
// information set.
//
// The rows of the systematic generator matrix form families. Those whose pivots lie in one block
// that the set owns form a pivot family, and its terms are their non-zero linear combinations. With
// blocks of one column, these are the multiples of one row. Each of the other rows, whose pivots
// belong to earlier sets, is called free. It forms a family of its own, whose terms are all its
// multiples, including zero.
//
// Each word of the code is then, in exactly one way, the sum of one term from each free family and
// of one term from each of r pivot families. The number r is called its level. It is at most the
// weight of the word on the blocks that the set owns, and equal to that if blocks have one column.
#pragma once

#include "code/distance/digits.hpp"
#include "code/words/information_sets.hpp"

namespace codeclass {

// A family has the terms with the numbers from `first` to end - 1. Each of its non-zero terms is a
// scalar multiple of exactly one of those before number `projective_end`.
struct TermFamily {
  int first;
  int projective_end;
  int end;
};

class SetTerms {
 public:
  // If `member` is not empty, the terms are those of the coset member + C of the code C. There is
  // then a last family, whose only term is the word of that coset which is zero on the information
  // set.
  SetTerms(const InformationSet& set, int block_size, std::span<const Element> member);

  const InformationSet& set() const { return set_; }
  const Field& field() const { return set_.basis.field(); }
  int block_size() const { return block_size_; }
  const DigitFormat& format() const { return format_; }
  bool is_coset() const { return !member_.empty(); }

  // The pivot families come first, and then the free families.
  std::span<const TermFamily> families() const { return families_; }
  int pivot_families() const { return static_cast<int>(owned_blocks_.size()); }

  // Entry i is the block that holds the pivots of pivot family i.
  std::span<const int> owned_blocks() const { return owned_blocks_; }
  // These are the other blocks, in a random order, without those in which all terms are zero.
  std::span<const int> outside_blocks() const { return outside_blocks_; }

  int level_of(std::span<const Element> word) const;
  void add_term(int term, std::span<Element> word) const;

  // Sets `packed` to the list of all terms, restricted to these blocks, and `negated` to the list
  // of their negatives. A block number -1 gives a symbol that is always zero.
  void pack(std::span<const int> blocks, DigitList& packed, DigitList& negated) const;

 private:
  // The term is the sum of a_i times row first_row + i, where the a_i are the base-q figures of
  // `coefficients`.
  struct RowTerm {
    int first_row;
    int coefficients;
  };

  void add_family(int first_row, int rows, bool has_zero);
  // The word of the coset counts as the row after the last one.
  std::span<const Element> row(int i) const {
    return i < set_.basis.rows() ? set_.basis.row(i) : member_;
  }

  const InformationSet& set_;
  int block_size_;
  DigitFormat format_;
  std::vector<Element> member_;
  std::vector<RowTerm> terms_;
  std::vector<TermFamily> families_;
  std::vector<int> owned_blocks_;
  std::vector<int> outside_blocks_;
};

}  // namespace codeclass
