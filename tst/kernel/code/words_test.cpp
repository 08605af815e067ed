#include "code/words/words.hpp"

#include <algorithm>
#include <set>

#include "base/error.hpp"
#include "base/integers.hpp"
#include "code/covering_radius.hpp"
#include "code/distance/least_weight.hpp"
#include "code/distance/weight_distribution.hpp"
#include "code/form.hpp"
#include "code/point_multiset.hpp"
#include "code/words/brouwer_zimmermann.hpp"
#include "code/words/forbidden_weights.hpp"
#include "code/words/large_code_words.hpp"
#include "code/words/low_weight_supports.hpp"
#include "code/words/minimal_words.hpp"
#include "code/words/row_combiner.hpp"
#include "code/words/short_information_sets.hpp"
#include "code/words/weights.hpp"
#include "support/catch.hpp"
#include "support/named_codes.hpp"
#include "support/random_codes.hpp"

namespace codeclass {
namespace {

using Word = std::vector<Element>;

// By the definition: all combinations of the rows whose first non-zero entry is 1, by weight.
std::vector<Word> projective_words(const LinearCode& code) {
  const int q = code.field().order();
  std::vector<Word> words;
  for (std::uint64_t index = 1; index < saturated_power(q, code.dimension()); ++index) {
    Word word(code.length());
    std::uint64_t digits = index;
    for (int i = 0; i < code.dimension(); ++i, digits /= q) {
      add_multiple(code.field(), word, digits % q, code.generator().row(i));
    }
    if (word[leading_position(word)] == 1) words.push_back(word);
  }
  std::stable_sort(words.begin(), words.end(),
                   [](const Word& a, const Word& b) { return weight_of(a) < weight_of(b); });
  return words;
}

std::multiset<Word> normalised_rows(const Field& field, Matrix rows) {
  std::multiset<Word> words;
  for (int i = 0; i < rows.rows(); ++i) {
    const std::span<Element> row = rows.row(i);
    scale(field, row, field.invert(row[leading_position(row)]));
    words.emplace(row.begin(), row.end());
  }
  return words;
}

LinearCode extended_by(const LinearCode& code, const Word& word) {
  Matrix rows = code.generator();
  rows.resize_rows(rows.rows() + 1);
  std::copy(word.begin(), word.end(), rows.row(rows.rows() - 1).begin());
  return {code.field(), rows};
}

std::multiset<Word> low_weight_words_by_definition(const LinearCode& code, int quota) {
  const std::vector<Word> words = projective_words(code);
  std::multiset<Word> wanted;
  LinearCode span(code.field(), Matrix(0, code.length()));
  LinearCode lighter_span = span;
  for (int i = 0, lighter = 0; i < words.size(); ++i) {
    if (weight_of(words[i]) > weight_of(words[lighter])) {
      lighter = i;
      lighter_span = span;
    }
    if (lighter >= quota && lighter_span == code) break;
    if (lighter < quota || extended_by(lighter_span, words[i]) != lighter_span)
      wanted.insert(words[i]);
    span = extended_by(span, words[i]);
  }
  return wanted;
}

// Half of them sparse; at most `max_size` words.
LinearCode small_code(Random& random, const Field& field, int max_length, std::uint64_t max_size) {
  while (true) {
    const int n = random.between(1, max_length);
    const int k = random.between(0, std::min(n, 16));
    LinearCode code = random.below(2) == 0 ? random_code(random, field, n, k)
                                           : structured_code(random, field, {}, n, k);
    if (saturated_power(field.order(), code.dimension()) <= max_size) return code;
  }
}

// Compares ShortInformationSets with a list of all words, for a code and for one of its cosets.
template <int q>
void check_short_sets(Random& random, ShortInformationSets<q>& sets) {
  using Short = ShortWord<q>;
  const Field& field = Field::of(q);
  const LinearCode code = small_code(random, field, 30, 5000);
  const std::uint64_t columns = random.below(2) == 0 ? ~0ULL : ~7ULL;
  Echelon<Short> basis;
  for (int i = 0; i < code.dimension(); ++i) basis.add(Short::of(code.generator().row(i)), columns);
  basis.make_systematic();
  sets.assign(basis, columns);
  if (random.below(2) == 0) sets.add();
  const int weight = random.between(0, code.length() / 2 + 1);
  const Short member = Short::of(random_matrix(random, field, 1, code.length()).row(0));
  for (const bool is_coset : {false, true}) {
    std::vector<Short> all = {is_coset ? member : Short{}};
    for (Short row : basis.rows()) {
      const std::size_t known = all.size();
      for (int j = 1; j < q; ++j, row = row.next_multiple()) {
        for (std::size_t i = 0; i < known; ++i) all.push_back(all[i] + row);
      }
    }
    std::multiset<decltype(member.planes)> expected;
    for (const Short word : std::span(all).subspan(is_coset ? 0 : 1)) {
      if (std::popcount(word.support() & columns) <= weight) expected.insert(word.planes);
    }
    const std::optional<Short> start = is_coset ? std::optional(member) : std::nullopt;
    decltype(expected) found;
    REQUIRE(sets.list(start, weight, [&](Short word) {
      for (int j = 0; j < (is_coset ? 1 : q - 1); ++j, word = word.next_multiple())
        found.insert(word.planes);
      return true;
    }));
    REQUIRE((found == expected));
    int visits = 0;
    REQUIRE(sets.list(start, weight, [&](Short /*word*/) { return ++visits < 2; }) ==
            (found.size() < (is_coset ? 2 : 2 * (q - 1))));
    REQUIRE(visits <= 2);
  }
}

}  // namespace

TEST_CASE("sums of rows come in lexicographic order, until a visit ends them") {
  const auto add = [](const std::string& sum, int row, int scalar) {
    return sum + static_cast<char>('a' + row) + static_cast<char>('0' + scalar);
  };
  const auto sums = [&](Terms terms, const std::string& last) {
    std::string all;
    const bool is_complete = for_each_sum(std::string(), terms, add, [&](auto sum, int next_row) {
      all += sum + ">" + std::to_string(next_row) + " ";
      return sum != last;
    });
    return all + (is_complete ? "." : "!");
  };
  CHECK(sums({2, 3, 2, true}, "") == "a0b0>2 a0b1>2 a0c0>3 a0c1>3 b0c0>3 b0c1>3 .");
  CHECK(sums({2, 3, 2}, "a1b0") == "a0b0>2 a0b1>2 a0c0>3 a0c1>3 a1b0>2 !");
  CHECK(sums({0, 3}, "a0") == ">0 .");
  CHECK(sums({4, 3}, "") == ".");
}

TEST_CASE("the enumerator lists each light word of a short code or of a coset once") {
  Random random(1);
  ShortInformationSets<2> binary;
  ShortInformationSets<3> ternary;
  ShortInformationSets<4> quaternary;
  for (int trial = 0; trial < 150; ++trial) {
    check_short_sets(random, binary);
    check_short_sets(random, ternary);
    check_short_sets(random, quaternary);
  }
}

TEST_CASE("a forbidden weight is found exactly if the weight distribution has it") {
  struct NoSink final : WorkSink {
    void charge(Work /*work*/) override {}
  } sink;
  WorkMeter meter;
  meter.start(sink);
  const Field& field = Field::of(GENERATE(2, 3, 4, 5));
  Random random(field.order());
  for (int trial = 0; trial < 100; ++trial) {
    const int k = random.between(1, field.order() == 2 ? 16 : 7);
    const int n = k + random.between(0, 3 * k);
    const LinearCode code = random_code(random, field, n, k);
    const int weight = std::min(n, minimum_distance(code) + random.between(0, 2));
    const auto test = forbid_weights(field, n, {weight});
    Matrix first = code.generator();
    first.resize_rows(random.between(0, k - 1));
    if (weight_distribution({field, first})[weight] != 0) first.resize_rows(0);
    Matrix rest(0, n);
    for (int i = first.rows(); i < k; ++i) rest.append_row(code.generator().row(i));
    test->set_subcode({field, first});
    REQUIRE(test->occur_with(rest, meter) == (weight_distribution(code)[weight] != 0));
  }
}

TEST_CASE("the supports from information sets are those of the general search") {
  using Shape = std::tuple<int, int, int>;
  const auto [q, n, k] = GENERATE(Shape{2, 28, 14}, Shape{2, 64, 32}, Shape{2, 64, 19},
                                  Shape{3, 20, 10}, Shape{3, 40, 13}, Shape{4, 24, 11});
  Random random(n);
  for (int trial = 0; trial < 3; ++trial) {
    const LinearCode code = random_code(random, Field::of(q), n, k);
    const Matrix words = low_weight_words(code, trial * n);
    std::multiset<std::uint64_t> supports;
    for (int i = 0; i < words.rows(); ++i) supports.insert(support_mask(words.row(i)));
    PaddedMatrix basis;
    basis.assign(code.field(), code.generator());
    const std::span<const std::uint64_t> found = low_weight_supports(basis, trial * n);
    REQUIRE(std::multiset(found.begin(), found.end()) == supports);
  }
}

// The search for words gives up on the MDS code, whose dual then decides.
TEST_CASE("the minimum distance of a code of high rate agrees with the weights of its dual") {
  Random random(1);
  Matrix vandermonde(4, 30);
  for (int i = 0; i < 4 * 30; ++i) vandermonde(i % 4, i / 4) = Field::of(31).exp(i % 4 * (i / 4));
  for (const LinearCode& code :
       {random_code(random, Field::of(2), 50, 32), random_code(random, Field::of(3), 30, 20)}) {
    const std::vector<BigInt> weights = weight_distribution(code);
    const auto first =
        std::find_if(weights.begin() + 1, weights.end(), [](auto a) { return a != 0; });
    CHECK(minimum_distance(code) == first - weights.begin());
  }
  CHECK(minimum_distance(LinearCode(Field::of(31), vandermonde).dual()) == 5);
}

TEST_CASE("a distance that is out of reach is refused with a way out") {
  Random random(1);
  CHECK_THROWS_WITH(minimum_distance(random_code(random, Field::of(2), 300, 150)),
                    mentions("limit of work") && mentions("command distance"));
}

TEST_CASE("weights agree with a list of all words") {
  const int q = GENERATE(2, 3, 4, 5, 8, 9);
  Random random(q);
  for (int trial = 0; trial < 40; ++trial) {
    const LinearCode code = small_code(random, Field::of(q), trial % 4 == 0 ? 80 : 12, 1000);
    const std::vector<Word> words = projective_words(code);
    std::vector<BigInt> expected(code.length() + 1);
    expected[0] = 1;
    for (const Word& word : words) expected[weight_of(word)] += q - 1;
    REQUIRE(weight_distribution(code) == expected);
    REQUIRE(minimum_distance(code) == (words.empty() ? 0 : weight_of(words[0])));
    REQUIRE(macwilliams_transform(q, weight_distribution(code.dual())) == expected);
  }
}

TEST_CASE("weights of the quadratic residue codes") {
  const std::vector<BigInt> weights = weight_distribution(named_code("qr48", 2));
  CHECK(weights[12] == 17296);
  CHECK(weights[24] == 7681680);
  CHECK(minimum_distance(named_code("qr48", 2)) == 12);
  CHECK(minimum_distance(named_code("qr72", 2)) == 12);
  CHECK(low_weight_words(named_code("qr72", 2), 0).rows() == 2982);
  Random random(1);
  CHECK_THROWS_AS(weight_distribution(random_code(random, Field::of(2), 200, 100)), LimitError);
}

TEST_CASE("both ways to the words of low weight meet the definition") {
  const int q = GENERATE(2, 3, 4, 7, 9, 131);
  const Field& field = Field::of(q);
  Random random(q);
  for (int trial = 0; trial < 30; ++trial) {
    const LinearCode code =
        small_code(random, field, trial % 3 == 0 ? 70 : 24, q == 131 ? 20000 : 2500);
    const int quota = random.between(0, 1) * code.length();
    const std::multiset<Word> expected = low_weight_words_by_definition(code, quota);
    REQUIRE(normalised_rows(field, low_weight_words(code, quota)) == expected);

    PaddedMatrix basis;
    basis.assign(field, code.generator());
    if (code.dimension() == 0 || q > 4 || code.length() > 64) continue;
    std::multiset<std::uint64_t> supports;
    for (const Word& word : expected) supports.insert(support_mask(word));
    const std::span<const std::uint64_t> found = low_weight_supports(basis, quota);
    REQUIRE(std::multiset(found.begin(), found.end()) == supports);
  }
}

TEST_CASE("the search for large codes finds the same words, in the code or in its dual") {
  const int q = GENERATE(2, 3, 4, 7, 9, 31);
  const Field& field = Field::of(q);
  Random random(q);
  for (int trial = 0; trial < 30; ++trial) {
    const LinearCode code = small_code(random, field, q == 2 ? 90 : 16, 2500);
    if (code.dimension() == 0 || code.dimension() == code.length()) continue;
    const int quota = random.between(0, 1) * code.length();
    const InvariantWords own = LargeCodeWords(code, quota, false).find({});
    REQUIRE(normalised_rows(field, own.words) == low_weight_words_by_definition(code, quota));
    const auto [words, are_of_dual, are_lightest] = LargeCodeWords(code, quota, true).find({});
    REQUIRE(normalised_rows(field, words) ==
            normalised_rows(field, low_weight_words(are_of_dual ? code.dual() : code, quota)));
  }
}

TEST_CASE(
    "the sizes of the greatest disjoint information sets do not depend on the order of the "
    "columns") {
  const Field& field = Field::of(GENERATE(2, 3));
  Random random(field.order());
  const auto sizes = [](const LinearCode& code, bool exchanges) {
    std::vector<int> shared;
    for (InformationSets sets(code); sets.add(exchanges);)
      shared.push_back(sets[sets.size() - 1].shared);
    return shared;
  };
  int improved = 0;
  for (int trial = 0; trial < 100; ++trial) {
    const LinearCode code = structured_code(random, field, {}, 30, random.between(8, 15));
    const std::vector<int> shared = sizes(code, true);
    CHECK(sizes(image(code, random_isometry(random, field, {}, 30)), true) == shared);
    improved += shared < sizes(code, false);
  }
  CHECK(improved > 0);
}

TEST_CASE("several information sets give the counts of a full list") {
  using Shape = std::tuple<int, int, int>;
  const auto [q, n, k] = GENERATE(Shape{2, 37, 20}, Shape{2, 60, 19}, Shape{3, 23, 12},
                                  Shape{4, 30, 9}, Shape{5, 14, 8}, Shape{27, 11, 4});
  Random random(n);
  for (int trial = 0; trial < 3; ++trial) {
    const LinearCode code = random_code(random, Field::of(q), n, k);
    const std::vector<BigInt> expected = weight_distribution(code);
    const Matrix words = low_weight_words(code, 100);
    std::vector<BigInt> counts(n + 1);
    for (int i = 0; i < words.rows(); ++i) counts[weight_of(words.row(i))] += q - 1;
    for (int weight = 1; weight <= weight_of(words.row(99)); ++weight) {
      REQUIRE(counts[weight] == expected[weight]);
    }
    REQUIRE(minimum_distance(code) == weight_of(words.row(0)));
  }
}

TEST_CASE("minimal codewords meet the definition") {
  const int q = GENERATE(2, 3, 4, 7);
  Random random(q);
  for (int trial = 0; trial < 60; ++trial) {
    const LinearCode code = small_code(random, Field::of(q), 18, 400);
    const std::vector<Word> words = projective_words(code);
    std::vector<std::uint64_t> supports(words.size());
    std::transform(words.begin(), words.end(), supports.begin(), support_mask);
    std::multiset<Word> expected;
    for (int i = 0; i < words.size(); ++i) {
      const auto lies_within = [&](std::uint64_t other) { return (other & ~supports[i]) == 0; };
      if (std::count_if(supports.begin(), supports.end(), lies_within) == 1)
        expected.insert(words[i]);
    }
    REQUIRE(normalised_rows(code.field(), minimal_codewords(code)) == expected);
    REQUIRE(count_minimal_codewords(code) == expected.size());
  }
}

TEST_CASE("the minimal codewords of the Golay code are its octads and dodecads") {
  CHECK(count_minimal_codewords(named_code("golay24", 2)) == 759 + 2576);
  CHECK_THROWS_AS(count_minimal_codewords(named_code("qr72", 2)), InputError);
}

TEST_CASE("the covering radius is the greatest distance of a vector from the code") {
  const int q = GENERATE(2, 3, 4, 5, 8, 9);
  const Field& field = Field::of(q);
  Random random(q);
  for (int trial = 0; trial < 25; ++trial) {
    const LinearCode code = small_code(random, field, q == 2 ? 9 : q <= 4 ? 5 : 4, 90);
    const std::vector<Word> words = projective_words(code);
    int radius = 0;
    for (const Word& vector :
         projective_words(LinearCode(field, Matrix(0, code.length())).dual())) {
      int distance = weight_of(vector);
      for (int i = 0; i < words.size() * (q - 1); ++i) {
        Word difference = vector;
        add_multiple(field, difference, 1 + i % (q - 1), words[i / (q - 1)]);
        distance = std::min(distance, weight_of(difference));
      }
      radius = std::max(radius, distance);
    }
    REQUIRE(covering_radius(code) == radius);
  }
}

TEST_CASE("the Golay code has covering radius 4, and too many cosets are refused") {
  CHECK(covering_radius(named_code("golay24", 2)) == 4);
  CHECK_THROWS_AS(covering_radius(named_code("qr72", 2)), InputError);
}

TEST_CASE("columns lie on one point exactly if an allowed scalar takes one to the other") {
  const int q = GENERATE(2, 4, 7, 9);
  const Field& field = Field::of(q);
  Random random(q);
  for (int trial = 0; trial < 50; ++trial) {
    const IsometryGroup group = random_group(random, field);
    const Matrix matrix = random_matrix(random, field, 2, 14);
    const auto [multiset, columns] = group_columns(field, matrix, group.scalar_step(field));
    std::multiset<int> firsts;
    for (int j = 0; j < matrix.columns(); ++j) {
      int first = -1;
      for (int i = j; i >= 0 && (matrix(0, j) != 0 || matrix(1, j) != 0); --i) {
        for (int a = 1; a < q; ++a) {
          if (group.has_scalar(field, a) && matrix(0, j) == field.multiply(a, matrix(0, i)) &&
              matrix(1, j) == field.multiply(a, matrix(1, i))) {
            first = i;
          }
        }
      }
      REQUIRE(columns[j].first == first);
      if (first < 0) continue;
      firsts.insert(first);
      const Element ratio = field.divide(columns[j].factor, columns[first].factor);
      REQUIRE(matrix(0, j) == field.multiply(ratio, matrix(0, first)));
      REQUIRE(matrix(1, j) == field.multiply(ratio, matrix(1, first)));
    }
    std::multiset<int> multiplicities;
    for (const int first : std::set(firsts.begin(), firsts.end())) {
      multiplicities.insert(static_cast<int>(firsts.count(first)));
    }
    REQUIRE(std::multiset(multiset.multiplicities.begin(), multiset.multiplicities.end()) ==
            multiplicities);
  }
}

TEST_CASE("the dual is orthogonal and of the right dimension, whatever the size") {
  const int q = GENERATE(2, 3, 4, 9, 127, 251, 256);
  const Field& field = Field::of(q);
  Random random(q);
  for (const int k : {0, 3, 35, 70}) {
    const LinearCode code = random_code(random, field, 75, k);
    const LinearCode dual = code.dual();
    REQUIRE(dual.dimension() == 75 - k);
    REQUIRE(dual.dual() == code);
    bool orthogonal = true;
    for (int i = 0; i < k * (75 - k); ++i) {
      orthogonal &= inner_product(field, Form::euclidean, code.generator().row(i % k),
                                  dual.generator().row(i / k)) == 0;
    }
    REQUIRE(orthogonal);
  }
}

}  // namespace codeclass
