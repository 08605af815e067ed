// This constraint asks that every non-zero word w is minimal: the only words whose supports lie
// within that of w are the multiples of w.
#include <algorithm>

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
    .adjective = "minimal",
    .bound = bound_minimal,
    .narrowing_reason =
        "since the non-zero weights of a minimal code are from (q - 1)(k - 1) + 1 to n - k + 1 "
        "(Alfarano, Borello, Neri and Ravagnani)",
};

}  // namespace codeclass
