// This constraint gives lower bounds on the generalized Hamming weights d_1, d_2, ... of the code.
// A code of a dimension below r counts as meeting the bound on d_r.
#include "code/words/generalized_weights.hpp"

#include "base/wording.hpp"
#include "problem/constraint.hpp"
#include "problem/request.hpp"

namespace codeclass {
namespace {

void accept_generalized_weights(Numbers& value, Problem& /*problem*/) {
  if (value.empty()) throw InputError("generalizedWeights needs at least one number");
  for (BigInt& least : value) least = checked_number("each of the generalizedWeights", least, 0);
}

bool has_generalized_weights(const Problem& /*problem*/, const Numbers& value,
                             CheckedCode& checked) {
  for (int r = 1; r <= value.size(); ++r) {
    const int least = static_cast<int>(value[r - 1].get_si());
    if (generalized_weight(checked.code, r, least, checked.work) < least) return false;
  }
  return true;
}

Hypothesis describe_generalized_weights(const Problem& /*problem*/, const Numbers& value) {
  std::vector<std::string> bounds;
  for (const BigInt& least : value) bounds.push_back(least.get_str());
  return {.phrase = text("with generalized weights of at least (", listed(bounds), ')')};
}

// By [HKLY95], (q^r - q) d_r >= (q^r - 1) d_(r-1), which is the Griesmer bound one step at a time,
// and d_k <= n.
Reason bound_generalized_weights(const Problem& problem, const Numbers& value, Cell cell,
                                 Constraints& limits) {
  const int q = problem.field->order();
  BigInt least = limits.distance;
  for (int r = 1; r <= cell.k; ++r) {
    if (r > 1) least += (least * (q - 1) - 1) / (big_power(q, r) - q) + 1;
    if (r <= value.size()) least = std::max(least, value[r - 1]);
  }
  if (cell.k == 0 || least <= cell.n) return std::nullopt;
  return text("those generalized weights need a length of at least ", least,
              " (Helleseth, Klove, Levenshtein and Ytrehus)");
}

}  // namespace

extern const Constraint generalized_weights_constraint = {
    .option = {"generalizedWeights", ValueType::integers, "D1,...",
               "Lower bounds on the generalized Hamming weights"},
    .accept = accept_generalized_weights,
    .check = has_generalized_weights,
    .is_inherited = has_generalized_weights,
    .describe = describe_generalized_weights,
    .restate =
        [](const Numbers& value, Constraints& limits) {
          limits.distance = std::max(limits.distance, first_int(value));
        },
    .bound = bound_generalized_weights,
};

}  // namespace codeclass
