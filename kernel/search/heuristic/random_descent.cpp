#include "search/heuristic/random_descent.hpp"

#include <algorithm>
#include <vector>

#include "base/integers.hpp"
#include "code/derived_codes.hpp"

namespace codeclass {
namespace {

// Picks at random the composition factors of GF(q)^n that a submodule of the given dimension is to
// have. Returns their indices in ascending order, or nothing if no set of factors has that total
// dimension. Most submodules have their factors as late in the composition series as possible, so
// the choice starts from the end and skips few factors.
std::optional<std::vector<int>> random_factors(const AmbientModule& module, int dimension,
                                               Random& random) {
  const int count = static_cast<int>(module.factors.size());
  // is_sum[t][s] says whether some subset of the first t composition factors has the total
  // dimension s.
  std::vector<std::vector<bool>> is_sum(count + 1, std::vector<bool>(dimension + 1));
  is_sum[0][0] = true;
  for (int t = 0; t < count; ++t) {
    const int size = module.factors[t].simple->dimension();
    for (int s = 0; s <= dimension; ++s)
      is_sum[t + 1][s] = is_sum[t][s] || (s >= size && is_sum[t][s - size]);
  }
  if (!is_sum[count][dimension]) return std::nullopt;

  const int passing_odds = 2 << random.below(4);
  std::vector<int> factors;
  for (int t = count; t-- > 0;) {
    const int size = module.factors[t].simple->dimension();
    if (dimension < size || !is_sum[t][dimension - size]) continue;
    const bool is_on_short_orbit = module.orbit_of(t).first_of_type > 0;
    if (is_sum[t][dimension] && random.below(is_on_short_orbit ? 2 : passing_odds) == 0) continue;
    factors.push_back(t);
    dimension -= size;
  }
  std::ranges::reverse(factors);
  return factors;
}

}  // namespace

std::optional<LinearCode> random_descent(const AmbientModule& module, int dimension,
                                         SubcodeTest& test, int max_lifts, Random& random,
                                         WorkMeter& meter) {
  meter.charge(1000 + 3 * module.factors.size() * dimension);
  const std::optional<std::vector<int>> factors = random_factors(module, dimension, random);
  if (!factors) return std::nullopt;

  const int p = module.field.characteristic();
  Matrix generator;
  for (const int factor : *factors) {
    const LinearCode code(module.field, padded_to(generator, module.orbit_of(factor).end));
    const Lifts lifts(module, code, factor, test.form(), meter);
    if (!lifts.exist()) return std::nullopt;
    const Matrix& directions = lifts.directions();
    std::uint64_t untried = saturated_power(p, directions.rows());
    std::vector<Element> word(lifts.origin().begin(), lifts.origin().end());
    test.start(code, lifts);
    do {
      if (untried-- == 0 || max_lifts-- == 0) return std::nullopt;
      for (int i = 0; i < directions.rows(); ++i)
        add_multiple(module.field, word, random.below(p), directions.row(i));
      meter.charge(directions.entries().size() / (p == 2 ? 4 : 1));
    } while (!test.admits_word(word, meter) || !test.admits_code(meter));
    generator = test.code().generator();
  }
  return image(LinearCode(module.field, padded_to(generator, module.length())), module.to_given);
}

}  // namespace codeclass
