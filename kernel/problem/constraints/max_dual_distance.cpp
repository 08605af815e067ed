// This constraint asks that the dual code has a non-zero word of at most the given weight.
// tightened() in bounds/bounds.hpp also adds it to a problem if it proves such a bound, because the
// search in search/cliques/ prunes by it.
#include "problem/constraint.hpp"

namespace codeclass {

extern const Constraint max_dual_distance_constraint = {
    .option = {"maxDualDistance", ValueType::integer, "D", "Upper bound on the dual distance"},
    .least = 1,
    .check =
        [](const Problem&, const Numbers& value, CheckedCode& checked) {
          const LinearCode dual = checked.code.dual();
          return CheckedCode(dual).has_word_below(std::min(first_int(value), dual.length()) + 1);
        },
    .phrase = "with a non-zero dual word of weight at most {}",
};

}  // namespace codeclass
