#include "problem/bounds/delsarte.hpp"

#include <cmath>

namespace codeclass {
namespace {

// These limits keep Delsarte's linear programme quick, and its numbers within the range of a
// double. Above the length max_length_for_all_degrees, it uses the inequalities B_j >= 0 on the
// dual weight distribution only for j <= degree_of_long_codes. Beyond the other three limits, on
// the length and on the numbers of weights and of words, it is not tried.
constexpr int max_length_for_all_degrees = 64;
constexpr int degree_of_long_codes = 6;
constexpr int max_programme_length = 1024;
constexpr int max_programme_weights = 128;
constexpr double max_programme_words = 0x1p200;

}  // namespace

DelsarteBound::DelsarteBound(int q, int length)
    : q_(q),
      length_(length),
      degree_(length <= max_length_for_all_degrees ? length : degree_of_long_codes),
      krawtchouk_(q, length, degree_) {}

// Returns the coefficient of the given weight in inequality j of Delsarte's linear programme.
//
// Let A and B be the weight distributions of a code C and its dual, and K_j the Krawtchouk
// polynomial. By the MacWilliams identities, |C| B_j is the sum of K_j(wt(c)) over the words c of
// C. The coefficient is what that sum would be for |C| = `words`, if every word had this `weight`,
// except for zero and the multiples of one word of weight facts.known_weight. The true sum is a
// weighted mean of the coefficients, and is not negative. For a self-orthogonal code B_j >= A_j, so
// |C| A_j is subtracted. Values of j above degree_ stand for further inequalities: one for each
// bound on the fraction of the words whose weight is no multiple of a given number (facts.shares),
// and then one for the bound on the number of words of weight facts.weights[0].
template <class Number>
[[gnu::flatten]] Number DelsarteBound::entry(const WeightFacts& facts, const Number& words, int j,
                                             int weight) {
  const auto term = [&](int w) -> Number {
    if (j > degree_ + facts.shares.size()) {
      const Number most = *facts.most_of_first_weight;
      return w == facts.weights[0] ? Number(most - words) : most;
    }
    if (j > degree_) {
      const WordShare& share = facts.shares[j - degree_ - 1];
      const int excess = (w % share.modulus != 0 ? share.denominator : 0) - share.numerator;
      return share.is_upper ? -excess : excess;
    }
    const Number& value = krawtchouk_.value<Number>(j, w);
    return facts.self_orthogonal && w == j ? Number(value - words) : value;
  };
  const int known = facts.known_weight == 0 ? 0 : q_ - 1;
  return term(0) + term(facts.known_weight) * known + term(weight) * (words - 1 - known);
}

bool DelsarteBound::excludes(const WeightFacts& facts) {
  if (facts.weights.empty()) return facts.dimension > 0;
  if (length_ > max_programme_length || facts.weights.size() > max_programme_weights) return false;
  const BigInt words = big_power(q_, facts.dimension);
  if (words > max_programme_words) return false;

  // List the conditions of the linear programme. The number B_j of dual words of weight j is
  // non-negative, and is zero for j below the dual distance. Any known bounds on the numbers of
  // words of certain weights follow.
  std::vector<WeightedSum> sums;
  for (int j = 1; j <= degree_; ++j)
    sums.push_back({std::sqrt(krawtchouk_.value<double>(j, 0)), j < facts.dual_distance});
  for (const WordShare& share : facts.shares) sums.push_back({1.0 * share.denominator});
  if (facts.most_of_first_weight) sums.push_back({*facts.most_of_first_weight + 1.0});
  const auto entries = [&](auto size) {
    return [&, size](int j, int i) { return entry(facts, size, j + 1, facts.weights[i]); };
  };
  return farkas_multipliers(sums, facts.weights.size(), entries(words.get_d()), entries(words))
      .has_value();
}

}  // namespace codeclass
