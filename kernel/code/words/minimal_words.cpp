// This file tests whether a codeword c is minimal, that is, whether its multiples are the only
// codewords whose supports lie within its support. Let c be a combination of t rows of the
// generator matrix in reduced echelon form, with non-zero coefficients. A word whose support lies
// within that of c is a combination of the same rows, and vanishes on the zeros of c. So c is
// minimal exactly if these rows, restricted to the zeros of c, have rank t - 1.
#include "code/words/minimal_words.hpp"

#include <array>

#include "base/error.hpp"
#include "code/words/words.hpp"

namespace codeclass {
namespace {

constexpr int max_minimal_word_bits = 30;
constexpr std::size_t max_minimal_word_entries = std::size_t{1} << 28;

void require_few_words(const LinearCode& code) {
  if (projective_word_count(code.field(), code.dimension()) >> max_minimal_word_bits != 0) {
    throw LimitError("minimal codewords need a code with fewer than 2^", max_minimal_word_bits,
                     " words up to scalars, not one of dimension ", code.dimension(), " over GF(",
                     code.field().order(), "): ask for a smaller dimension");
  }
}

template <class Visit>
void for_each_minimal_word(const LinearCode& code, Visit&& visit) {
  require_few_words(code);
  const Matrix& basis = code.generator();
  const std::vector<int> pivots = pivot_columns(basis);
  Matrix rest;
  for_each_projective_word(code, [&](std::span<const Element> word) {
    // A minimal codeword of an [n,k] code has at least k - 1 zeros, so its weight is at most
    // n - k + 1.
    if (weight_of(word) > code.length() - code.dimension() + 1) return;
    rest.reset(basis.rows(), code.length());
    int used = 0;
    for (int i = 0; i < basis.rows(); ++i) {
      if (word[pivots[i]] == 0) continue;
      for (int j = 0; j < code.length(); ++j) rest(used, j) = word[j] == 0 ? basis(i, j) : 0;
      ++used;
    }
    rest.resize_rows(used);
    reduce_rows(code.field(), rest);
    if (rest.rows() == used - 1) visit(word);
  });
}

// Counts the minimal codewords of a binary code of length at most 64, with words held as bit masks.
// It goes depth first through the sets of rows of the generator matrix in reduced echelon form. The
// sum c of t rows is minimal exactly if these rows, restricted to the zeros of c, have rank t - 1.
// The tail of a row is the row with its pivot entry set to zero.
class BinaryMinimalCounter {
 public:
  explicit BinaryMinimalCounter(const LinearCode& code) : dimension_(code.dimension()) {
    for (int i = 0; i < dimension_; ++i) {
      const std::uint64_t row = support_mask(code.generator().row(i));
      tails_[i] = row & (row - 1);
      tail_positions_ |= tails_[i];
    }
  }

  // Returns the number of minimal codewords that are the sum of the `size` rows of the generator
  // matrix chosen so far and of at least one row of index `first` or more. `sum` is the sum of the
  // chosen rows, with the pivot columns set to zero.
  std::uint64_t count(int first, int size, std::uint64_t sum) {
    // Check for an interrupt or a time limit only if more than 8 rows of the generator matrix
    // remain to be chosen from. The other calls of this recursion are too short and too many.
    if (dimension_ - first > 8) check_stop();
    std::uint64_t total = 0;
    for (int i = first; i < dimension_; ++i) {
      const std::uint64_t zeros = tail_positions_ & ~(sum ^ tails_[i]);
      total += std::popcount(zeros) >= size && chosen_are_independent(size, zeros);

      // The tail of a row of the generator matrix is its part outside the pivot columns. If a
      // minimal codeword is the sum of t rows, then any t - 1 of them have linearly independent
      // tails. So if the tail of row i depends on those of the chosen rows, no larger set with
      // these rows gives a minimal word.
      std::uint64_t reduced = tails_[i];
      for (int j = 0; j < size; ++j) reduced = std::min(reduced, reduced ^ chosen_[j]);
      if (reduced == 0) continue;
      chosen_[size] = reduced;
      total += count(i + 1, size + 1, sum ^ tails_[i]);
    }
    return total;
  }

 private:
  bool chosen_are_independent(int size, std::uint64_t positions) const {
    std::array<std::uint64_t, max_minimal_word_bits> rows;
    for (int i = 0; i < size; ++i) {
      std::uint64_t row = chosen_[i] & positions;
      for (int j = 0; j < i; ++j) row = std::min(row, row ^ rows[j]);
      if (row == 0) return false;
      rows[i] = row;
    }
    return true;
  }

  int dimension_;
  std::uint64_t tail_positions_ = 0;
  std::array<std::uint64_t, max_minimal_word_bits> tails_{};
  // These are the rows of the generator matrix that count() has chosen so far, with the pivot
  // columns set to zero, and then reduced to echelon form.
  std::array<std::uint64_t, max_minimal_word_bits> chosen_{};
};

}  // namespace

Matrix minimal_codewords(const LinearCode& code) {
  Matrix words(0, code.length());
  for_each_minimal_word(code, [&](std::span<const Element> word) {
    if (words.entries().size() >= max_minimal_word_entries) {
      throw LimitError("the code has too many minimal codewords to list: over ", words.rows(),
                       ", and the list may have 2^28 entries. The invariant minimalCodewords "
                       "counts them without a list");
    }
    words.append_row(word);
  });
  return words;
}

std::uint64_t count_minimal_codewords(const LinearCode& code) {
  if (code.field().order() == 2 && code.length() <= 64) {
    require_few_words(code);
    return BinaryMinimalCounter(code).count(0, 0, 0);
  }
  std::uint64_t count = 0;
  for_each_minimal_word(code, [&](std::span<const Element> /*word*/) { ++count; });
  return count;
}

}  // namespace codeclass
