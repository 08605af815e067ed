// This constraint asks that the code has A_w words of weight w, for a given list A_0, ..., A_n.
#include <algorithm>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "base/error.hpp"
#include "base/wording.hpp"
#include "code/distance/weight_distribution.hpp"
#include "code/words/weights.hpp"
#include "code/words/words.hpp"
#include "problem/constraint.hpp"

namespace codeclass {
namespace {

void accept_distribution(Numbers& value, Problem& problem) {
  if (value.empty() || value.front() != 1) {
    throw InputError("weightDistribution must begin with A_0 = 1, for the zero word");
  }
  const auto fits = [&](Cell cell) { return cell.n + 1 == value.size(); };
  if (!problem.cells.empty() && std::ranges::none_of(problem.cells, fits)) {
    throw InputError("weightDistribution must have the n + 1 entries A_0 to A_n, but has ",
                     value.size());
  }
}

bool has_distribution(const Problem& problem, const Numbers& value, CheckedCode& checked) {
  const LinearCode& code = checked.code;
  if (code.length() + 1 != value.size()) return false;
  checked.work += projective_word_count(*problem.field, code.smaller_dimension());
  return weight_distribution(code) == value;
}

Hypothesis describe_distribution(const Problem& /*problem*/, const Numbers& value) {
  std::vector<std::string> terms;
  for (std::size_t weight = 0; weight < value.size(); ++weight) {
    if (value[weight] != 0) terms.push_back(text("A_", weight, " = ", value[weight]));
  }
  return {.phrase = text("with the weight distribution (", listed(terms), ") of length ",
                         value.size() - 1)};
}

void allow_occurring_weights(const Numbers& value, Constraints& limits) {
  std::vector<int> weights;
  for (int weight = 1; weight < value.size(); ++weight) {
    if (value[weight] != 0 && limits.allows_weight(weight)) weights.push_back(weight);
  }
  if (!weights.empty()) limits.distance = weights.front();
  limits.weights = std::move(weights);
}

// Returns the weight distribution of the dual of a code with `size` words and the weight
// distribution `words`, by the MacWilliams identities [MS77, Chapter 5] and the three-term
// recurrence of the Krawtchouk polynomials K_j. Unlike macwilliams_transform(), this function
// accepts a list that may belong to no code. It returns nothing if an entry of the result is
// negative or is not an integer.
std::optional<Numbers> possible_dual_distribution(long q, const Numbers& words,
                                                  const BigInt& size) {
  const long n = static_cast<long>(words.size()) - 1;
  Numbers dual(n + 1);
  for (long w = 0; w <= n; ++w) {
    // In step j of the loop below, `term` is A_w K_j(w), where A_w = words[w] is the number of
    // words of weight w and K_j is the Krawtchouk polynomial.
    BigInt term = words[w];
    BigInt previous = 0;
    for (long j = 0; words[w] != 0 && j <= n; ++j) {
      dual[j] += term;
      previous = term * ((q - 1) * (n - j) + j - q * w) - previous * ((q - 1) * (n - j + 1));
      divide_exactly(previous, j + 1);
      previous.swap(term);
    }
  }
  for (BigInt& count : dual) {
    if (count < 0 || count % size != 0) return std::nullopt;
    count /= size;
  }
  return dual;
}

Reason bound_distribution(const Problem& problem, const Numbers& value, Cell cell,
                          Constraints& limits) {
  const int q = problem.field->order();
  if (cell.n + 1 != value.size()) return "the weight distribution is that of another length";
  const BigInt size = std::accumulate(value.begin(), value.end(), BigInt(0));
  if (size != big_power(q, cell.k)) return text("the weight distribution has ", size, " words");
  for (int weight = 1; weight <= cell.n; ++weight) {
    if (value[weight] == 0) continue;
    if (!limits.allows_weight(weight)) return text("the weight ", weight, " is not allowed");
    if (value[weight] % (q - 1) != 0) return text("A_", weight, " is no multiple of q - 1");
  }

  const std::optional<Numbers> dual = possible_dual_distribution(q, value, size);
  if (!dual) return "the weight distribution violates the MacWilliams identities";
  if (cell.k == cell.n) return std::nullopt;
  int dual_distance = 1;
  while (dual->at(dual_distance) == 0) ++dual_distance;
  if (dual_distance < limits.dual_distance) {
    return text("the weight distribution gives the dual distance ", dual_distance);
  }
  limits.dual_distance = dual_distance;
  if (dual_distance == 2) {
    // Each pair of proportional columns gives q - 1 dual words of weight 2. So the number of such
    // words, (*dual)[2], bounds the number of columns that can be multiples of one another.
    int most = 2;
    while ((q - 1) * big_binomial(most + 1, 2) <= (*dual)[2]) ++most;
    limits.max_multiplicity = std::min(most, limits.max_multiplicity.value_or(most));
  }
  return std::nullopt;
}

}  // namespace

extern const Constraint weight_distribution_constraint = {
    .option = {"weightDistribution", ValueType::big_integers, "A0,...",
               "The numbers of words of weights 0 to n"},
    .accept = accept_distribution,
    .check = has_distribution,
    .describe = describe_distribution,
    .restate = allow_occurring_weights,
    .bound = bound_distribution,
    .narrowing_reason = "by the MacWilliams transform of the weight distribution",
};

}  // namespace codeclass
