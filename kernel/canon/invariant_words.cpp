// A change to any constant in this file can change the canonical forms of version 2, which users
// may have stored.
#include "canon/invariant_words.hpp"

#include "code/words/brouwer_zimmermann.hpp"
#include "code/words/hull_words.hpp"
#include "code/words/words.hpp"

namespace codeclass {

bool is_large(const Field& field, int length, int dimension) {
  return projective_word_count(field, dimension) > (std::uint64_t{1} << 32) / std::max(length, 1);
}

InvariantWords invariant_words(const LinearCode& code, IsometryGroup group, int quota,
                               const LabellingRules& rules) {
  if (!is_large(code.field(), code.length(), code.dimension()))
    return {low_weight_words(code, quota)};
  LargeCodeWords search(code, quota, rules.version > 1);
  if (rules.version > 1) {
    if (std::optional<InvariantWords> words = search.find_within(10 * millisecond))
      return std::move(*words);
    if (std::optional<Matrix> words = hull_words(code, group))
      return {.words = std::move(*words), .are_lightest = false};
  }
  if (!rules.guesses_words) return search.find(rules.work_limit);
  std::optional<InvariantWords> words = search.find_within(100 * millisecond);
  return words ? std::move(*words) : search.guess();
}

}  // namespace codeclass
