// This constraint asks that every non-zero word w is minimal: the only words whose supports lie
// within that of w are the multiples of w.
#include <algorithm>
#include <bit>

#include "base/text.hpp"
#include "code/words/minimal_words.hpp"
#include "code/words/words.hpp"
#include "problem/constraint.hpp"

namespace codeclass {
namespace {

bool is_minimal_code(const Problem& problem, const Numbers& /*value*/, CheckedCode& checked) {
  const LinearCode& code = checked.code;
  // A word w is minimal (its support contains that of no non-zero word but its multiples) exactly
  // if the columns of the generator matrix where it is zero have rank k - 1. That needs
  // wt(w) <= n - k + 1, which most codes violate and which is far cheaper to test.
  const int heaviest = code.length() - code.dimension() + 1;
  if (checked.has_weight(code.dimension(), [&](int weight) { return weight > heaviest; })) {
    return false;
  }
  const std::uint64_t words = projective_word_count(*problem.field, code.dimension());
  checked.work += words * code.generator().entries().size();
  return count_minimal_codewords(code) == words;
}

// A binary word is not minimal exactly if it is the sum of two non-zero words with disjoint
// supports. The weights of those two add up to a weight of the code, so only the light words need
// to be compared.
bool is_minimal_on_the_way(const Problem& problem, const Numbers& value, CheckedCode& checked) {
  const LinearCode& code = checked.code;
  if (problem.field->order() != 2 || code.length() > 64 || code.dimension() > 16)
    return is_minimal_code(problem, value, checked);
  std::vector<std::uint64_t> words(std::size_t{1} << code.dimension());
  int lightest = code.length();
  int heaviest = 0;
  for (int i = 0; i < code.dimension(); ++i) {
    const std::uint64_t row = support_mask(code.generator().row(i));
    for (std::size_t j = 0, known = std::size_t{1} << i; j < known; ++j) {
      const int weight = std::popcount(words[known + j] = words[j] ^ row);
      lightest = std::min(lightest, weight);
      heaviest = std::max(heaviest, weight);
    }
  }
  checked.work += 3 * words.size();
  std::erase_if(words, [&](std::uint64_t word) {
    return word == 0 || std::popcount(word) + lightest > heaviest;
  });
  for (auto word = words.begin(); word != words.end(); ++word) {
    checked.work += (word - words.begin()) / 2;
    if (std::any_of(words.begin(), word, [&](std::uint64_t other) { return (other & *word) == 0; }))
      return false;
  }
  return true;
}

// By [ABNR22], a minimal [n, k] code over GF(q) has n >= (q + 1)(k - 1), and the weights of its
// non-zero words lie between (q - 1)(k - 1) + 1 and n - k + 1.
Reason bound_minimal(const Problem& problem, const Numbers& /*value*/, Cell cell,
                     Constraints& limits) {
  if (cell.k == 0) return std::nullopt;
  const int q = problem.field->order();
  const int least_length = (q + 1) * (cell.k - 1);
  if (cell.n < least_length)
    return text("a minimal code has length at least (q + 1)(k - 1), so at least ", least_length);
  limits.distance = std::max(limits.distance, (q - 1) * (cell.k - 1) + 1);
  limits.max_weight = std::min(limits.max_weight.value_or(cell.n), cell.n - cell.k + 1);
  return std::nullopt;
}

}  // namespace

extern const Constraint minimal_constraint = {
    .option = {"minimal", ValueType::flag, "", "Every non-zero word is minimal"},
    .check = is_minimal_code,
    .is_inherited = is_minimal_on_the_way,
    .adjective = "minimal",
    .bound = bound_minimal,
    .narrowing_reason =
        "since the non-zero weights of a minimal code are from (q - 1)(k - 1) + 1 to n - k + 1 "
        "(Alfarano, Borello, Neri and Ravagnani)",
};

}  // namespace codeclass
