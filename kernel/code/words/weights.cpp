#include "code/words/weights.hpp"

#include <array>
#include <bit>

#include "code/form.hpp"
#include "code/words/words.hpp"

namespace codeclass {

bool is_quickly_weighed(const LinearCode& code) {
  const bool fits_integers = code.field().order() == 2 && code.length() <= 64;
  return projective_word_count(code.field(), code.dimension()) <=
         (fits_integers ? 1 << 16 : 1 << 11);
}

std::vector<std::uint64_t> weights_of_all_words(const LinearCode& code) {
  std::vector<std::uint64_t> counts(code.length() + 1);
  if (code.field().order() != 2 || code.length() > 64) {
    for_each_projective_word(code, [&](auto word) { ++counts[weight_of(word)]; });
    return counts;
  }
  // The code is binary and has length at most 64, so each row of its generator matrix fits in one
  // integer. The words are listed in the order of a Gray code: each is the one before plus one row.
  std::array<std::uint64_t, 64> rows;
  for (int i = 0; i < code.dimension(); ++i) rows[i] = support_mask(code.generator().row(i));
  std::uint64_t word = 0;
  for (std::uint64_t step = 1; step < std::uint64_t{1} << code.dimension(); ++step) {
    word ^= rows[std::countr_zero(step)];
    ++counts[std::popcount(word)];
  }
  return counts;
}

std::vector<BigInt> distribution_of_counts(const Field& field,
                                           const std::vector<std::uint64_t>& counts) {
  std::vector<BigInt> distribution(counts.size());
  distribution[0] = 1;
  for (std::size_t weight = 1; weight < counts.size(); ++weight) {
    if (counts[weight] != 0) distribution[weight] = to_big(counts[weight]) * (field.order() - 1);
  }
  return distribution;
}

std::vector<BigInt> macwilliams_transform(int q, const std::vector<BigInt>& distribution) {
  const long n = static_cast<long>(distribution.size()) - 1;
  std::vector<BigInt> result(n + 1);
  BigInt size;
  BigInt term;
  BigInt previous;
  for (long weight = 0; weight <= n; ++weight) {
    if (distribution[weight] == 0) continue;
    check_stop();
    size += distribution[weight];
    term = distribution[weight];
    previous = 0;
    // In step j of the loop, `term` is A_w K_j(w), where w is `weight`, A_w is the number of words
    // of that weight, and K_j is the Krawtchouk polynomial of degree j. It is advanced by the
    // three-term recurrence of these polynomials.
    for (long j = 0; j <= n; ++j) {
      result[j] += term;
      previous *= -(q - 1) * (n - j + 1);
      previous += term * ((q - 1) * (n - j) + j - q * weight);
      divide_exactly(previous, j + 1);
      previous.swap(term);
    }
  }
  for (BigInt& count : result) divide_exactly(count, size);
  return result;
}

// By [HP03, Section 1.4], all weights have the divisor if those of the rows have it and, except for
// even binary codes, the code is self-orthogonal. For q = 4 that refers to the Hermitian form.
int weight_divisor(const LinearCode& code) {
  const int q = code.field().order();
  for (const int divisor : {4, 3, 2}) {
    const std::optional<Form> form = form_of_divisible_codes(q, divisor);
    bool holds = q == 2 ? divisor != 3 : q == 3 ? divisor == 3 : q == 4 && divisor == 2;
    for (int i = 0; i < code.dimension() && holds; ++i)
      holds = weight_of(code.generator().row(i)) % divisor == 0;
    if (holds && (!form || gram_rank(code.field(), *form, code.generator()) == 0)) return divisor;
  }
  return 1;
}

}  // namespace codeclass
