#include "problem/bounds/split_programme.hpp"

#include <algorithm>
#include <cmath>

#include "problem/bounds/bounds.hpp"
#include "problem/bounds/linear_programme.hpp"

namespace codeclass {
namespace {

// Relative to a fixed binary word c, the split weight of a word is the pair of its numbers of ones
// inside and outside the support of c.
struct SplitWeight {
  int inside;
  int outside;
};

// Returns true only if no binary code C with the length and dimension `cell`, with non-zero weights
// in `weights` and at least this dual distance, has a word c of weight w.
//
// The split weight of a word is the pair of its weights inside and outside the support of c. The
// MacWilliams identities express |C| times the number of dual words of each split weight as a sum
// over the words v of C, in which v and v + c have equal terms. A coefficient of the linear
// programme is what half of that sum would be, if every pair {v, v + c} other than {0, c} had a
// word of one given split weight. The true half is a weighted mean of these coefficients, and is
// not negative.
bool refutes_weight(Cell cell, std::span<const int> weights, int dual_distance, int w) {
  const auto is_allowed = [&](int weight) { return std::ranges::binary_search(weights, weight); };
  Krawtchouk inside(2, w, w);
  Krawtchouk outside(2, cell.n - w, cell.n - w);
  const BigInt pairs = big_power(2, cell.k - 1);
  const auto entry = [&]<class Number>(const Number& all_pairs, SplitWeight dual,
                                       SplitWeight own) -> Number {
    return inside.value<Number>(dual.inside, 0) * outside.value<Number>(dual.outside, 0) +
           (all_pairs - 1) * inside.value<Number>(dual.inside, own.inside) *
               outside.value<Number>(dual.outside, own.outside);
  };

  // The unknowns of the linear programme count the pairs of words {v, v + c}, where c is the word
  // of weight w. If v has i ones inside the support of c and j outside, then v + c has w - i and j.
  // So `of_words` lists only the (i, j) with i <= w - i for which both words have allowed weights.
  std::vector<SplitWeight> of_words;
  std::vector<SplitWeight> of_dual_words;
  std::vector<WeightedSum> sums;
  for (int j = 0; j <= cell.n - w; ++j) {
    for (int i = 0; 2 * i <= w; ++i) {
      if (is_allowed(i + j) && is_allowed(w - i + j)) of_words.push_back({i, j});
    }
    // There is one constraint for the dual words with i ones inside the support of the word c and j
    // outside. They are orthogonal to c, so i is even. The dual of an even code contains the
    // all-one word, so the constraints with i + j > n / 2 repeat the others, and are left out.
    for (int i = j == 0 ? 2 : 0; i <= w && 2 * (i + j) <= cell.n; i += 2) {
      of_dual_words.push_back({i, j});
      sums.push_back({std::sqrt(entry(pairs.get_d(), {i, j}, {0, 0})), i + j < dual_distance});
    }
  }
  if (of_words.empty()) return cell.k > 1;
  const auto entries = [&](auto size) {
    return [&, size](int j, int i) { return entry(size, of_dual_words[j], of_words[i]); };
  };
  return farkas_multipliers(sums, of_words.size(), entries(pairs.get_d()), entries(pairs))
      .has_value();
}

}  // namespace

// Finds weights that split linear programming excludes. High weights are the easiest to exclude,
// and each exclusion makes the programmes for the other weights stronger. So the weights are tried
// from the top down, cyclically, until all that remain have been tried in vain since the last
// success.
std::vector<int> weights_refuted_by_splitting(const Problem& problem, const Poll& poll) {
  const Cell cell = problem.cells.front();
  std::vector<int> weights = allowed_weights(problem.constraints, cell.n);
  std::vector<int> refuted;
  for (std::size_t i = 0, failures = 0; failures < weights.size();) {
    poll();
    i = (i == 0 ? weights.size() : i) - 1;
    if (refutes_weight(cell, weights, problem.constraints.dual_distance, weights[i])) {
      refuted.push_back(weights[i]);
      weights.erase(weights.begin() + i);
      failures = 0;
    } else {
      ++failures;
    }
  }
  return refuted;
}

Work splitting_work(const Problem& problem) {
  const Work n = problem.cells.front().n;
  const Work weights = allowed_weights(problem.constraints, static_cast<int>(n)).size();
  return weights * weights * weights * n * n * n / 32;
}

}  // namespace codeclass
