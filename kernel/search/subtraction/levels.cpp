#include "search/subtraction/levels.hpp"

#include <algorithm>

#include "problem/bounds/delsarte.hpp"

namespace codeclass {
namespace {

// An upper bound on the number of words of minimum weight in a code is capped at this value, and no
// code is excluded by a bound that has reached the cap.
constexpr int plenty = 1 << 24;

// Returns whether each code that the search needs at the length that `children` describes, with
// minimum weight d, has a parent of minimum weight d - 2. The parent arises by subtracting an
// isotropic vector u. If step.meets_every_word holds, then u is so chosen that some word of weight
// d is a non-zero multiple of u on the support of u. If wt(u) = 2, that word has weight d - 2 in
// the parent, unless d = 2 and the word is a multiple of u itself.
bool lowers_weight_by_two(const SubtractionLevel& children) {
  return children.step.meets_every_word && children.step.block_size == 2 &&
         !(children.results | children.parents)[2];
}

// Returns the minimum weights that can occur in the parents of those codes that the search needs at
// the length that `children` describes. A parent arises by subtracting an isotropic vector u, which
// lowers the weight of a word by at most wt(u) = step.block_size.
WeightSet minimum_weights_of_parents(const SubtractionLevel& children) {
  if (lowers_weight_by_two(children)) return (children.results | children.parents) >> 2;
  return ~WeightSet() << std::max(children.least_weight() - children.step.block_size, 0);
}

// Returns an upper bound on the number M of words of weight w = `weight`, up to scalars, in a
// self-orthogonal code of length n. The assumption is that, for each isotropic vector u of the
// least weight b, at most m = `most` of these words are non-zero multiples of u on the support of
// u. The function needs step.meets_every_word, which says that any b non-zero entries of a word
// form such a u. Counting the pairs of a word and a vector u that it matches in this way then gives
// M binomial(w, b) <= m (q - 1)^(b-1) binomial(n, b).
int most_words(const SubtractionStep& step, int weight, int most) {
  const int q = step.field.order();
  BigInt words =
      most * big_power(q - 1, step.block_size - 1) * big_binomial(step.length, step.block_size);
  words /= big_binomial(weight, step.block_size);
  // For binary codes there is a second bound on the number of words of weight w = `weight`, given
  // that at most m = `most` of them are 1 at any two coordinates. Two words of a self-orthogonal
  // code that share a coordinate share a second one. Fix a word v with v_i = 1. Every other word
  // that is 1 at i is also 1 at one of the other w - 1 coordinates of the support of v. So at most
  // 1 + (m - 1)(w - 1) words of weight w are 1 at i.
  if (q == 2 && most > 0)
    words = std::min<BigInt>(words, step.length * (1 + BigInt(most - 1) * (weight - 1)) / weight);
  return words < plenty ? static_cast<int>(words.get_si()) : plenty;
}

// Returns whether the linear programming bound [Delsarte73] shows that every self-orthogonal code
// with the length, the dimension and the divisor of the weights that `level` gives, and with
// minimum weight `least`, has more than `words` words of that weight, up to scalars.
bool needs_more_words(const SubtractionLevel& level, int least, int words) {
  const SubtractionStep& step = level.step;
  std::vector<int> weights;
  for (int weight = least; weight <= step.length; weight += step.weight_divisor) {
    if (weight % level.divisor == 0) weights.push_back(weight);
  }
  return !weights.empty() && weights[0] == least &&
         DelsarteBound(step.field.order(), step.length)
             .excludes({.dimension = step.dimension,
                        .weights = weights,
                        .self_orthogonal = true,
                        .most_of_first_weight = words * (step.field.order() - 1)});
}

}  // namespace

int SubtractionLevel::least_weight() const {
  int weight = step.weight_divisor;
  while (weight < step.length && !(results | parents)[weight]) weight += step.weight_divisor;
  return weight;
}

SubtractionLevels::SubtractionLevels(const Problem& problem, Form form, int version)
    : uses_bounds_(problem.uses_bounds), looks_ahead_(version > 1) {
  const int goal = problem.cells.back().n;
  for (int n = 2 - goal % 2; n <= goal; n += 2) {
    SubtractionLevel& level =
        levels_.emplace_back(SubtractionLevel{{*problem.field, form, n, goal}});
    if (std::ranges::count(problem.cells, n, &Cell::n) == 0) continue;
    for (int weight = 1; weight <= n; ++weight)
      level.results[weight] = problem.constraints.allows_weight(weight);
    if (level.step.dimension == 0) level.results.set();
  }
  if (problem.field->order() == 2 && problem.constraints.divisor % 4 == 0)
    levels_.back().divisor = 4;
  for (std::size_t i = levels_.size() - 1; i > 0; --i)
    levels_[i - 1].parents = minimum_weights_of_parents(levels_[i]);
}

// Returns whether a maximal self-orthogonal code with at most `words` words of its minimum weight
// d = `weight` may have a child, two coordinates longer, that the search needs. Suppose that
// subtracting the isotropic vector u from the child lowers the minimum weight from d + 2 to d. The
// parent's words of weight d then come from the child's words of weight d + 2 that are non-zero
// multiples of u on its support. The parent test picks u to have the most such words. So no
// isotropic vector has more than `words` such words in the child. That bounds the child's number of
// words of weight d + 2, which may be too low for it to exist or to be needed.
bool SubtractionLevels::can_be_parent(int level, int weight, int words) {
  if (!levels_[level].parents[weight]) return false;
  return !looks_ahead_ || !lowers_weight_by_two(levels_[level + 1]) ||
         !agreements_are_too_few(level + 1, weight + 2, words);
}

bool SubtractionLevels::agreements_are_too_few(int level, int weight, int most) {
  const SubtractionLevel& codes = levels_[level];
  if (!uses_bounds_ || !codes.step.meets_every_word) return false;
  const auto [answer, is_new] = are_too_few_.try_emplace({level, weight, most});
  if (is_new) {
    const int words = most_words(codes.step, weight, most);
    answer->second =
        words < plenty && (needs_more_words(codes, weight, words) ||
                           (!codes.results[weight] && !can_be_parent(level, weight, words)));
  }
  return answer->second;
}

}  // namespace codeclass
