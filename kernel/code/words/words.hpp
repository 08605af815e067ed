// These functions count, weigh and list the words of a code.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "code/linear_code.hpp"

namespace codeclass {

// Returns (q^k - 1) / (q - 1), the number of non-zero words up to scalars in a code of dimension k.
// If q^k overflows 64 bits, the result is huge but not exact.
std::uint64_t projective_word_count(const Field& field, int dimension);

int weight_of(std::span<const Element> word);
// Divides the word into blocks of `block_size` consecutive entries, and returns how many of them
// are not zero.
int block_weight(std::span<const Element> word, int block_size);

// Returns the mask in which bit i is set if word[i] != 0. The length must be at most 64.
std::uint64_t support_mask(std::span<const Element> word);

// Returns a basis over GF(p) of the span of `basis` over GF(q), where q = p^e. Each row r gives the
// e rows r, Z(q) r, ..., Z(q)^(e-1) r.
Matrix additive_basis(const Field& field, const Matrix& basis);

// Calls visit(word) for each non-zero word of the code whose first non-zero entry is 1, that is,
// once for each word up to scalars.
template <class Visit>
void for_each_projective_word(const LinearCode& code, Visit&& visit) {
  const Field& field = code.field();
  const Matrix steps = additive_basis(field, code.generator());
  std::vector<Element> word(code.length());
  std::vector<int> counter;
  for (int leader = 0; leader < code.dimension(); ++leader) {
    const int first_step = (leader + 1) * field.degree();
    std::copy_n(code.generator().row(leader).begin(), code.length(), word.begin());
    counter.assign(steps.rows() - first_step, 0);
    // This lists row `leader` of the generator matrix plus every combination of the later rows, by
    // a Gray code in base p, the characteristic. `counter` counts in base p, with one digit for
    // each row of `steps` from `first_step` on. Each increment adds to the word the row of the
    // digit at which the carry stops.
    while (true) {
      visit(std::span<const Element>(word));
      int digit = 0;
      while (digit < counter.size() && ++counter[digit] == field.characteristic()) {
        counter[digit++] = 0;
      }
      if (digit == counter.size()) break;
      add_multiple(field, word, 1, steps.row(first_step + digit));
    }
  }
}

}  // namespace codeclass
