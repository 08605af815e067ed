// This constraint asks that each coordinate lies in the support of some word of the dual code that
// has a weight of at most r + 1. Each symbol of a word can then be recovered from r others, and the
// code is called locally recoverable.
#include "base/text.hpp"
#include "code/words/brouwer_zimmermann.hpp"
#include "problem/bounds/classical_bounds.hpp"
#include "problem/constraint.hpp"

namespace codeclass {
namespace {

bool has_locality(const Problem& /*problem*/, const Numbers& value, CheckedCode& checked) {
  const int most = first_int(value) + 1;
  std::vector<bool> is_covered(checked.code.length());
  int left = checked.code.length();
  const auto cover = [&](std::span<const Element> word, int weight) {
    for (int j = 0; j < word.size() && weight <= most; ++j) {
      if (word[j] == 0 || is_covered[j]) continue;
      is_covered[j] = true;
      --left;
    }
    return left > 0 ? most : 0;
  };
  checked.work += visit_low_weight_words(checked.code.dual(), cover);
  return left == 0;
}

// By [CM15], for each t with t r < k, shortening at t (r + 1) suitable coordinates leaves a
// dimension of at least k - t r. A word of weight 1 is orthogonal to no dual word that is non-zero
// in its place, so d >= 2.
Reason bound_locality(const Problem& problem, const Numbers& value, Cell cell,
                      Constraints& limits) {
  const int r = first_int(value);
  if (cell.k > 0) limits.distance = std::max(limits.distance, 2);
  if (limits.dual_distance > r + 1)
    return text("locality ", r, " needs a dual word of weight at most ", r + 1);
  for (int t = 1; t * r < cell.k; ++t) {
    const std::int64_t least =
        t * (r + 1) + griesmer_length(problem.field->order(), cell.k - t * r, limits.distance);
    if (cell.n < least)
      return text("locality ", r, " needs a length of at least ", least,
                  ", by the bounds of Cadambe and Mazumdar and of Griesmer");
  }
  return std::nullopt;
}

}  // namespace

extern const Constraint locality_constraint = {
    .option = {"locality", ValueType::integer, "R",
               "Each coordinate is in a dual word of weight at most R + 1"},
    .least = 1,
    .check = has_locality,
    .phrase = "with locality {}",
    .bound = bound_locality,
    .narrowing_reason =
        "since the symbol of a word of weight 1 could not be recovered from the others",
};

}  // namespace codeclass
