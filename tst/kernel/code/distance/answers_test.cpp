// Minimum distances and weight distributions, by whichever methods are chosen for them.
#include "code/distance/cluster_search.hpp"
#include "code/distance/least_weight.hpp"
#include "code/distance/moments.hpp"
#include "code/distance/weight_distribution.hpp"
#include "code/distance/word_searches.hpp"
#include "code/words/brouwer_zimmermann.hpp"
#include "code/words/weights.hpp"
#include "support/catch.hpp"
#include "support/named_codes.hpp"
#include "word_oracle.hpp"

namespace codeclass {
namespace {

WeightBounds bounds_of(const WordProblem& problem, std::optional<int> at_least = {},
                       int threads = 1) {
  WeightBounds bounds;
  find_least_weight(problem, at_least, {.threads = threads}, bounds);
  check_lightest_word(problem, bounds);
  return bounds;
}

int plain_distance(const LinearCode& code) {
  int least = 0;
  visit_low_weight_words(
      code, [&](std::span<const Element> /*word*/, int weight) { return (least = weight) - 1; });
  return least;
}

std::vector<BigInt> plain_distribution(const LinearCode& code) {
  if (2 * code.dimension() > code.length())
    return macwilliams_transform(code.field().order(), plain_distribution(code.dual()));
  return distribution_of_counts(code.field(), weights_of_all_words(code));
}

// The X checks and the Z checks of the code of [BCGMRY24] on an l by m torus, for the terms x^i y^j
// of A and B.
using Monomials = std::vector<std::pair<int, int>>;
std::pair<Matrix, Matrix> bicycle_checks(int l, int m, const Monomials& a, const Monomials& b) {
  Matrix x(l * m, 2 * l * m);
  Matrix z = x;
  for (int half = 0; half < 2; ++half) {
    for (int row = 0; row < l * m; ++row) {
      for (const auto& [i, j] : half == 0 ? a : b) {
        const int column = (row / m + i) % l * m + (row + j) % m;
        x(row, half * l * m + column) = z(column, (1 - half) * l * m + row) = 1;
      }
    }
  }
  return {x, z};
}

int css_distance(const std::pair<Matrix, Matrix>& checks, bool keeps_checks) {
  LinearCode code = LinearCode(Field::of(2), checks.first).dual();
  if (keeps_checks) code.keep_sparse_checks(sparse_rows(checks.first));
  const LinearCode stabilizers(Field::of(2), checks.second);
  const WeightBounds bounds = bounds_of({code, &stabilizers}, {}, 2);
  REQUIRE(bounds.lower == bounds.upper);
  return bounds.upper;
}

TEST_CASE("the least weight, in blocks and outside a subcode, is that of brute force") {
  const Field& field = Field::of(GENERATE(2, 3, 4, 5, 8, 9, 13, 32, 49));
  Random random(field.order());
  for (int trial = 0; trial < 30; ++trial) {
    const int block_size = 1 + trial % 2;
    const int k = random.between(0, dimension_within(field, 2500));
    const LinearCode code =
        varied_code(random, field, block_size * random.between(std::max(k, 1), 3 * k + 2), k);
    WordProblem problem = {code, nullptr, block_size};
    const LinearCode subcode = light_subcode(random, problem);
    if (trial % 3 == 0) problem.subcode = &subcode;
    const int least = least_weight_by_definition(problem);
    const WeightBounds bounds = bounds_of(problem);
    REQUIRE(std::pair(bounds.lower, bounds.upper) == std::pair(least, least));
    for (const int at_least : {0, least, least + 1, 1000}) {
      const WeightBounds decided = bounds_of(problem, at_least);
      REQUIRE(decided.is_at_least(at_least) == (least == 0 || least >= at_least));
      REQUIRE((decided.lower <= least && least <= decided.upper));
    }
  }
}

TEST_CASE("the distance of a code beyond brute force is that of the plain algorithm") {
  const auto [q, n, k] = GENERATE(table<int, int, int>({{2, 76, 38},
                                                        {2, 81, 45},
                                                        {2, 150, 22},
                                                        {2, 200, 170},
                                                        {2, 600, 18},
                                                        {3, 44, 22},
                                                        {3, 70, 55},
                                                        {4, 33, 17},
                                                        {5, 26, 13},
                                                        {9, 20, 10},
                                                        {16, 16, 8},
                                                        {27, 12, 7},
                                                        {128, 11, 6}}));
  Random random(q + n);
  const Field& field = Field::of(q);
  for (int trial = 0; trial < 4; ++trial) {
    const LinearCode code = trial == 0 && n >= 2 * k ? circulant_code(random, field, n, k, 1)
                                                     : varied_code(random, field, n, k);
    if (code.dimension() == 0) continue;
    CAPTURE(q, n, trial);
    const int distance = plain_distance(code);
    const WeightBounds bounds = bounds_of({code});
    REQUIRE(std::pair(bounds.lower, bounds.upper) == std::pair(distance, distance));
    REQUIRE(bounds_of({code}, {}, 3).word == bounds.word);
    REQUIRE(bounds_of({code}, distance).is_at_least(distance) == true);
    REQUIRE(bounds_of({code}, distance + 1).is_at_least(distance + 1) == false);
  }
}

TEST_CASE("a Reed-Solomon code of high rate over a large field meets the Singleton bound") {
  const Field& field = Field::of(128);
  Matrix checks(4, 127);
  for (int i = 0; i < 4; ++i) {
    for (int j = 0; j < 127; ++j) checks(i, j) = field.exp(i * j);
  }
  CHECK(minimum_distance(LinearCode(field, checks).dual()) == 5);
}

TEST_CASE("the distances of toric and bivariate bicycle codes are the published ones") {
  const bool keeps_checks = GENERATE(true, false);
  const Monomials a = {{3, 0}, {0, 1}, {0, 2}};
  const Monomials b = {{0, 3}, {1, 0}, {2, 0}};
  CHECK(css_distance(bicycle_checks(6, 6, a, b), keeps_checks) == 6);
  CHECK(css_distance(bicycle_checks(9, 6, a, b), keeps_checks) == 10);
  CHECK(css_distance(bicycle_checks(12, 6, a, b), keeps_checks) == 12);
  CHECK(css_distance(bicycle_checks(13, 13, {{0, 0}, {1, 0}}, {{0, 0}, {0, 1}}), keeps_checks) ==
        13);
}

TEST_CASE("sparse checks that a random search has found only in part are not used", "[slow]") {
  Random random(5);
  const Field& field = Field::of(32);
  const LinearCode code = LinearCode(field, sparse_matrix(random, field, 1300, 1400, 2)).dual();
  WordSearches searches({code}, WordPurpose::listing);
  searches.prepare(HUGE_VAL);
  const WordSet words = listed_words(searches.cheapest(1), field, 1);
  REQUIRE(!words.empty());
  for (std::vector<Element> word : words) {
    reduce_modulo(field, code.generator(), word);
    REQUIRE(weight_of(word) == 0);
  }
}

TEST_CASE("the estimates of work for a huge code do not overflow") {
  Random random(6);
  Matrix rows = random_matrix(random, Field::of(3), 1500, 1600);
  for (int i = 0; i < 1500; ++i) {
    std::ranges::fill(rows.row(i).first(1500), 0);
    rows(i, i) = 1;
  }
  const LinearCode code(Field::of(3), rows);
  WordSearches searches({code}, WordPurpose::least_weight);
  for (const int weight : {40, 800, 1500, 1600}) CHECK(searches.work(weight) > 1e20);
}

TEST_CASE("clusters are not chosen for words that fill much of the length") {
  Random random(7);
  const Field& field = Field::of(4);
  const Matrix checks = sparse_matrix(random, field, 36, 48, 3);
  LinearCode code = LinearCode(field, checks).dual();
  code.keep_sparse_checks(entries_of(checks));
  WordSearches searches({code}, WordPurpose::counting);
  searches.prepare(HUGE_VAL);
  for (int weight = 20; weight < 48; ++weight)
    CHECK(dynamic_cast<ClusterSearch*>(&searches.cheapest(weight)) == nullptr);
}

TEST_CASE("a time limit leaves true bounds and a word") {
  Random random(1);
  const LinearCode code = random_code(random, Field::of(2), 400, 200);
  for (const double seconds : {0.0, 0.2}) {
    WeightBounds bounds;
    const TimeLimit limit(seconds);
    CHECK_THROWS_AS(find_least_weight({code}, {}, {.is_unlimited = true, .threads = 2}, bounds),
                    Stopped);
    CHECK((0 < bounds.lower && bounds.lower < bounds.upper));
    CHECK_NOTHROW(check_lightest_word({code}, bounds));
  }
}

TEST_CASE("the check of a lightest word refuses a wrong one") {
  const LinearCode code = named_code("golay24", 2);
  const WeightBounds right = bounds_of({code});
  WeightBounds wrong = right;
  std::ranges::next_permutation(wrong.word);
  CHECK_THROWS_WITH(check_lightest_word({code}, wrong), mentions("lies in the code"));
  CHECK_THROWS_WITH(check_lightest_word({code}, {7, 7, right.word}), mentions("weight"));
  CHECK_THROWS_WITH(check_lightest_word({code, &code}, right), mentions("subcode"));
}

TEST_CASE("the divisor of the weights is a true one") {
  CHECK(weight_divisor(named_code("golay24", 2)) == 4);
  CHECK(weight_divisor(named_code("golay12", 3)) == 3);
  CHECK(weight_divisor(named_code("hexacode", 4)) == 2);
  Random random(2);
  for (int trial = 0; trial < 3000; ++trial) {
    const LinearCode code = varied_code(random, Field::of(2 + trial % 4), 9, random.between(1, 3));
    const std::vector<std::uint64_t> counts = weights_of_all_words(code);
    const int divisor = weight_divisor(code);
    for (int w = 0; w <= 9; ++w) REQUIRE((counts[w] == 0 || w % divisor == 0));
  }
}

TEST_CASE("weight distributions and their beginnings are those of a list of all words") {
  const auto [q, n, k] = GENERATE(table<int, int, int>({{2, 46, 23},
                                                        {2, 47, 25},
                                                        {2, 52, 22},
                                                        {2, 70, 17},
                                                        {2, 300, 15},
                                                        {2, 90, 73},
                                                        {3, 26, 13},
                                                        {3, 25, 13},
                                                        {4, 20, 10},
                                                        {5, 18, 9},
                                                        {8, 14, 7},
                                                        {19, 10, 5},
                                                        {19, 90, 4}}));
  Random random(q + n);
  const Field& field = Field::of(q);
  for (int trial = 0; trial < 4; ++trial) {
    // Some of the binary codes have the all-ones word, and some are even.
    Matrix rows = varied_code(random, field, n, k).generator();
    if (trial % 2 == 1) std::ranges::fill(rows.row(0), 1);
    for (int i = 0; trial >= 2 && q == 2 && i < rows.rows(); ++i)
      rows(i, 0) ^= weight_of(rows.row(i)) % 2;
    const LinearCode code(field, rows);
    CAPTURE(q, n, trial);
    std::vector<BigInt> expected = plain_distribution(code);
    REQUIRE(weight_distribution(code, {.threads = 1 + trial % 2}) == expected);
    const int weight = least_weight_in(expected) + trial % 3;
    expected.resize(weight + 1);
    REQUIRE(weight_distribution_up_to(code, weight, {}, HUGE_VAL) == expected);

    const Matrix words = words_up_to_weight(code, weight, {}, HUGE_VAL);
    std::vector<std::uint64_t> counts(weight + 1);
    for (int i = 0; i < words.rows(); ++i) ++counts[weight_of(words.row(i))];
    REQUIRE(distribution_of_counts(field, counts) == expected);
  }
}

TEST_CASE("the weights of self-dual codes follow from their light words") {
  const std::vector<BigInt> qr72 = weight_distribution(named_code("qr72", 2));
  CHECK(std::vector{qr72[12], qr72[16], qr72[20], qr72[72]} ==
        std::vector<BigInt>{2982, 214065, 18303516, 1});
  for (const auto& [name, q, copies] :
       {std::tuple("golay12", 3, 3), {"hexacode", 4, 5}, {"golay24", 2, 3}}) {
    const LinearCode part = named_code(name, q);
    const std::vector<BigInt> factor = plain_distribution(part);
    Matrix rows(0, copies * part.length());
    std::vector<BigInt> expected = {1};
    for (int copy = 0; copy < copies; ++copy) {
      for (int i = 0; i < part.dimension(); ++i) {
        rows.resize_rows(rows.rows() + 1);
        std::ranges::copy(part.generator().row(i), &rows(rows.rows() - 1, copy * part.length()));
      }
      std::vector<BigInt> product(expected.size() + part.length());
      for (int i = 0; i < expected.size(); ++i) {
        for (int j = 0; j < factor.size(); ++j) product[i + j] += expected[i] * factor[j];
      }
      expected = product;
    }
    CHECK(weight_distribution({part.field(), rows}) == expected);
  }
}

TEST_CASE("the MacWilliams identities refuse a wrong count of light words") {
  const LinearCode code = named_code("golay24", 2);
  std::vector<BigInt> distribution(25);
  distribution[0] = distribution[24] = 1;
  complete_by_moments(code, {8, 12, 16}, {1, 0, 0, 0, 0, 0}, {}, distribution);
  CHECK(distribution == plain_distribution(code));
  distribution[4] = 1;
  CHECK_THROWS_AS(complete_by_moments(code, {8, 12, 16}, {1, 0, 0, 0, 0, 0}, {}, distribution),
                  Fault);
}

}  // namespace
}  // namespace codeclass
