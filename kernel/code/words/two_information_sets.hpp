// This is the Brouwer-Zimmermann algorithm (brouwer_zimmermann.cpp) for a short code over GF(2),
// GF(3) or GF(4) that has two disjoint information sets. A word of weight w has at most w / 2
// non-zero entries on the first, or fewer than w / 2 on the second.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>

#include "base/bits.hpp"
#include "field/short_word.hpp"

namespace codeclass {

template <int q>
class TwoInformationSets {
 public:
  using Word = ShortWord<q>;
  static constexpr int max_dimension = 32;

  // Finds two disjoint information sets of the code that the rows span, which must be independent.
  // Returns false if the columns outside the first set that it finds contain no second one. That
  // never happens for a self-orthogonal code (I A), since A then has full rank.
  template <class Rows>
  bool assign(const Rows& rows) {
    k_ = rows.rows();
    for (int i = 0; i < k_; ++i) rows_[i] = Word::of(rows.row(i));
    first_set_ = make_systematic(~std::uint64_t{0}, bases_[0]);
    return make_systematic(~first_set_, bases_[1]) != 0;
  }

  // Returns the greatest divisor of 4, 3 or 2 (for q = 2, 3 or 4) that divides all weights. For
  // these divisors it is enough to test the combinations of at most two rows [Ward90].
  int weight_divisor() const {
    std::uint64_t weights = 0;
    for (int i = 0; i < k_ * (q - 1); i += q - 1) {
      weights |= bit(std::popcount(bases_[0][i].support()));
      for (int j = 0; j < i; ++j)
        weights |= bit(std::popcount((bases_[0][i] + bases_[0][j]).support()));
    }
    int divisor = q == 2 ? 4 : q == 3 ? 3 : 2;
    for (const int weight : Bits(weights)) divisor = std::gcd(divisor, weight);
    return divisor;
  }

  // Returns about how many words list(weight) tries.
  double effort(int weight) const {
    double words = 0;
    double with_these_rows = 1.0 / (q - 1);
    for (int rows = 1; rows <= std::min(weight / 2, k_); ++rows) {
      with_these_rows *= (q - 1.0) * (k_ - rows + 1) / rows;
      words += with_these_rows * (2 * rows < weight ? 2 : 1);
    }
    return words;
  }

  // Calls visit(word, its weight) for one multiple of each non-zero word up to this weight, until
  // that returns false. Combinations of few rows come first, as they are the most likely to be
  // light.
  template <class Visit>
  bool list(int weight, const Visit& visit) {
    for (int rows = 1; rows <= std::min(weight / 2, k_); ++rows) {
      for (int set = 0; set < (2 * rows < weight ? 2 : 1); ++set) {
        const auto offer = [&](Word word) {
          const bool was_listed =
              set == 1 && std::popcount(word.support() & first_set_) <= weight / 2;
          return was_listed || visit(word, std::popcount(word.support()));
        };
        if (!combine(bases_[set], {}, 0, rows, q - 1, weight, offer)) return false;
      }
    }
    return true;
  }

 private:
  // A Basis holds the q - 1 non-zero multiples of each row in turn.
  using Basis = std::array<Word, max_dimension*(q - 1)>;

  // Finds an information set among the columns in this mask, and makes `basis` systematic on it.
  // Returns the set as a mask, or 0 if there is none.
  std::uint64_t make_systematic(std::uint64_t columns, Basis& basis) {
    std::uint64_t pivots = 0;
    for (int i = 0; i < k_; ++i) {
      if ((rows_[i].support() & columns) == 0) return 0;
      const int pivot = std::countr_zero(rows_[i].support() & columns);
      const Word row = rows_[i].with_one_at(pivot);
      for (int j = 0; j < k_; ++j) rows_[j] = rows_[j].reduced_by(row, pivot);
      rows_[i] = row;
      pivots |= bit(pivot);
    }
    for (int i = 0; i < k_ * (q - 1); ++i) {
      basis[i] = i % (q - 1) == 0 ? rows_[i / (q - 1)] : basis[i - 1].next_multiple();
    }
    return pivots;
  }

  // Calls offer(c) for each c with wt(c) <= weight that is `sum` plus a combination of `rows` rows
  // from `first_row` on. Returns false as soon as `offer` does. The outermost call has the stride q
  // - 1, which gives the first chosen row the coefficient 1.
  template <class Offer>
  bool combine(const Basis& basis, Word sum, int first_row, int rows, int stride, int weight,
               const Offer& offer) {
    const int end = k_ * (q - 1);
    for (int i = first_row * (q - 1); i < end - (rows - 1) * (q - 1); i += stride) {
      const Word next = sum + basis[i];
      const int next_row = i / (q - 1) + 1;
      if (rows == 1 && std::popcount(next.support()) <= weight && !offer(next)) return false;
      if (rows > 2 && !combine(basis, next, next_row, rows - 1, 1, weight, offer)) return false;
      if (rows != 2) continue;
      for (int j = next_row * (q - 1); j < end; ++j) {
        if (std::popcount((next + basis[j]).support()) > weight) [[likely]]
          continue;
        if (!offer(next + basis[j])) return false;
      }
    }
    return true;
  }

  int k_ = 0;
  std::array<Word, max_dimension> rows_;
  std::array<Basis, 2> bases_;
  std::uint64_t first_set_ = 0;
};

}  // namespace codeclass
