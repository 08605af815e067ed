// Each exhaustive search for words of low weight, against brute force.
#include <numeric>

#include "code/distance/cluster_search.hpp"
#include "code/distance/covering_keys.hpp"
#include "code/distance/cycle_search.hpp"
#include "code/distance/information_set_search.hpp"
#include "code/distance/orbit_search.hpp"
#include "code/distance/shifts.hpp"
#include "code/distance/zero_patterns.hpp"
#include "support/catch.hpp"
#include "support/named_codes.hpp"
#include "support/vector_code.hpp"
#include "word_oracle.hpp"

namespace codeclass {
namespace {

std::vector<int> first_integers(int count) {
  std::vector<int> integers(count);
  std::iota(integers.begin(), integers.end(), 0);
  return integers;
}

TEST_CASE("every word with few non-zero symbols is zero on some key") {
  Random random(1);
  for (int trial = 0; trial < 3000; ++trial) {
    const int errors = random.between(0, 12);
    std::vector<int> positions = first_integers(random.between(errors + 1, 70));
    const auto keys = covering_keys(positions, errors, random.between(1, 5), random.between(1, 30));
    random.shuffle(positions);
    const std::set<int> support(positions.begin(), positions.begin() + errors);
    REQUIRE(std::ranges::any_of(keys, [&](const std::vector<int>& key) {
      return std::ranges::none_of(key, [&](int position) { return support.contains(position); });
    }));
  }
}

TEST_CASE("information sets list and count each light word once") {
  const Field& field = Field::of(GENERATE(2, 3, 4, 5, 8, 9, 16, 17, 27, 64, 251));
  Random random(field.order());
  std::size_t compared = 0;
  for (int trial = 0; trial < 24; ++trial) {
    use_vector_code(trial % 4 != 0);
    const int k = random.between(1, dimension_within(field, 3000));
    const int n = trial % 6 == 0 ? random.between(200, 700) : random.between(k, 4 * k + 2);
    const LinearCode code = varied_code(random, field, n, k);
    if (code.dimension() == 0) continue;
    const int weight =
        std::min(n, least_weight_by_definition({code}) + random.between(-1, 2 + n / 20));
    const WordSet expected = light_words_by_definition({code}, weight);
    std::vector<std::uint64_t> counts(weight + 1);
    for (const auto& word : expected) ++counts[weight_of(word)];

    InformationSets sets(code);
    add_useful_sets(sets);
    InformationSetSearch search(sets,
                                trial % 2 == 0 ? WordPurpose::listing : WordPurpose::counting);
    WordEffort effort;
    REQUIRE(listed_words(search, field, weight) == expected);
    REQUIRE(search.count(weight, effort) == counts);
    compared += expected.size();
  }
  CHECK(compared > 30);
}

// The planner takes one set for most codes that brute force can handle, so here the levels are
// forced.
TEST_CASE("the levels of each set divide the words of a code or of a coset among them") {
  const Field& field = Field::of(GENERATE(2, 3, 4, 7, 25, 32));
  Random random(field.order());
  for (int trial = 0; trial < 30; ++trial) {
    const int k = random.between(1, dimension_within(field, 400));
    const int n = trial % 5 == 0 ? random.between(260, 600) : random.between(k + 1, 3 * k + 1);
    const LinearCode code = varied_code(random, field, n, k);
    const Matrix member = random_matrix(random, field, trial % 2, n);
    if (code.dimension() == 0 || (member.rows() > 0 && !is_outside(&code, member.row(0)))) continue;
    InformationSets sets(code);
    while (sets.size() < 3 && sets.add(trial % 3 == 0)) {
    }
    std::deque<LevelSearch> searches;
    for (int i = 0; i < sets.size(); ++i) searches.emplace_back(sets[i], 1, member.entries());
    const int weight = random.between(n / 3, n);
    std::vector<LevelSearch::Counted> counted;
    std::vector<std::uint64_t> counts(weight + 1);
    WordEffort effort;
    for (LevelSearch& search : searches) {
      const int last = &search == &searches.back() ? search.top_level() : random.between(0, 2);
      for (int level = 0; level <= last; ++level) search.count(level, counted, counts, effort);
      counted.push_back({&search, last});
    }

    std::vector<std::uint64_t> expected(n + 1);
    expected[weight_of(member.entries())] += member.rows();
    for_each_projective_word(code, [&](std::span<const Element> word) {
      if (member.rows() == 0) ++expected[weight_of(word)];
      for (int factor = 1; member.rows() > 0 && factor < field.order(); ++factor) {
        std::vector<Element> sum(member.entries().begin(), member.entries().end());
        add_multiple(field, sum, factor, word);
        ++expected[weight_of(sum)];
      }
    });
    expected.resize(weight + 1);
    REQUIRE(counts == expected);
  }
}

TEST_CASE("sorting by keys finds the words that a plain loop over a level finds") {
  // The columns are q, n, k, the level, the weight, and the least degree that the keys must
  // reach.
  const auto [q, n, k, level, weight, degree] =
      GENERATE(table<int, int, int, int, int, int>({{2, 140, 120, 4, 4, 1},
                                                    {2, 190, 160, 4, 7, 1},
                                                    {2, 150, 110, 5, 11, 1},
                                                    {3, 66, 45, 5, 9, 1},
                                                    {4, 50, 32, 5, 9, 1},
                                                    {5, 36, 24, 5, 7, 1},
                                                    {9, 30, 24, 4, 5, 1},
                                                    {32, 20, 16, 3, 5, 0},
                                                    {37, 40, 36, 3, 3, 1}}));
  const Field& field = Field::of(q);
  Random random(n);
  const LinearCode code = random_code(random, field, n, k);
  InformationSets sets(code);
  sets.add();
  const auto words_by = [&, weight = weight](const auto& list) {
    std::vector<std::vector<Element>> words;
    int bound = weight;
    list(bound, [&](std::span<const Element> word, int /*weight*/) {
      words.push_back(normalised_word(field, word));
      return weight;
    });
    return words;
  };
  const auto on_threads = [&, level = level](int threads) {
    WordEffort effort({.threads = threads});
    return words_by(
        [&](int& bound, auto visit) { LevelSearch(sets[0], 1).list(level, bound, visit, effort); });
  };
  const auto found = on_threads(1);
  const auto expected = words_by([&, level = level](int& bound, auto visit) {
    combine_by_coefficients(sets[0], level, bound, visit);
  });
  CAPTURE(q, n);
  CHECK(!expected.empty());
  CHECK(WordSet(found.begin(), found.end()) == WordSet(expected.begin(), expected.end()));
  CHECK(on_threads(3) == found);

  const SetTerms terms(sets[0], 1, {});
  const LevelPrices prices(terms, 1 - 1.0 / q, level, weight);
  const double side = std::sqrt(prices.words() / 4);
  CHECK(prices.method_for(side, side).degree >= degree);
}

TEST_CASE("choosing zeros finds the light words of a level, also with free rows") {
  const Field& field = Field::of(GENERATE(2, 5, 8));
  Random random(field.order());
  std::size_t compared = 0;
  for (int trial = 0; trial < 40; ++trial) {
    const LinearCode code = varied_code(random, field, random.between(6, 12), 4);
    InformationSets sets(code);
    if (!sets.add()) continue;
    sets.add();
    const InformationSet& set = sets[sets.size() - 1];
    const SetTerms terms(set, 1, {});
    const int level = random.between(1, terms.pivot_families());
    const int weight = random.between(level, code.length());
    WordSet expected = light_words_by_definition({code}, weight);
    std::erase_if(expected, [&](const auto& word) { return terms.level_of(word) != level; });
    WordSet found;
    int bound = weight;
    WordEffort effort;
    const auto keep = [&](std::span<const Element> word, int /*weight*/) {
      found.insert(normalised_word(field, word));
      return weight;
    };
    list_by_zeros(set, level, bound, keep, effort);
    REQUIRE(found == expected);
    compared += expected.size();
  }
  CHECK(compared > 50);
}

TEST_CASE("information sets find the words that are light in blocks") {
  const auto [q, block_size] =
      GENERATE(table<int, int>({{2, 2}, {2, 3}, {2, 5}, {3, 2}, {4, 2}, {5, 2}, {17, 2}}));
  const Field& field = Field::of(q);
  Random random(q + block_size);
  for (int trial = 0; trial < 25; ++trial) {
    const int k = random.between(1, dimension_within(field, 1200));
    const int blocks = random.between(k / block_size + 1, 2 * k + 1);
    const LinearCode code = varied_code(random, field, blocks * block_size, k);
    if (code.dimension() == 0) continue;
    const WordProblem problem = {code, nullptr, block_size};
    const int weight = least_weight_by_definition(problem) + random.between(0, 1);
    InformationSets sets(code, block_size);
    add_useful_sets(sets);
    InformationSetSearch search(sets, WordPurpose::listing);
    REQUIRE(listed_words(search, field, weight) == light_words_by_definition(problem, weight));
  }
}

TEST_CASE("clusters list each light word once, and find the least weight outside a subcode") {
  const auto [q, block_size] =
      GENERATE(table<int, int>({{2, 1}, {3, 1}, {4, 1}, {7, 1}, {2, 2}, {3, 2}}));
  const Field& field = Field::of(q);
  Random random(10 * q + block_size);
  int tried = 0;
  for (int trial = 0; trial < 30; ++trial) {
    const int n = block_size * random.between(6, q == 2 ? 16 : 9);
    const int most = dimension_within(field, 600);
    const Matrix checks = sparse_matrix(random, field, std::max(n - random.between(1, most), 2), n,
                                        random.between(2, 3));
    const LinearCode code = LinearCode(field, checks).dual();
    if (code.dimension() == 0 || code.dimension() > most + 1) continue;
    ++tried;
    WordProblem problem = {code, nullptr, block_size};
    const std::vector<int> orbits = first_integers(problem.blocks());
    const int weight = std::min(2 * least_weight_by_definition(problem) + 1, 6);
    ClusterSearch all(problem, entries_of(checks), WordPurpose::listing, orbits);
    REQUIRE(listed_words(all, field, weight) == light_words_by_definition(problem, weight));

    const LinearCode subcode = light_subcode(random, problem);
    problem.subcode = &subcode;
    const int least = least_weight_by_definition(problem);
    ClusterSearch lightest(problem, entries_of(checks), WordPurpose::least_weight, orbits);
    REQUIRE(least_weight_by(lightest, problem, least + 1) == least);
  }
  CHECK(tried > 15);
}

TEST_CASE("shortest cycles give the least weight of the cycle space of a graph") {
  const Field& field = Field::of(2);
  Random random(4);
  std::set<int> distances;
  for (int trial = 0; trial < 300; ++trial) {
    const int vertices = random.between(2, 30);
    const Matrix checks =
        sparse_matrix(random, field, vertices, vertices + random.between(0, 4), 2);
    const LinearCode code = LinearCode(field, checks).dual();
    if (code.dimension() == 0 || code.dimension() > 10) continue;
    const LinearCode subcode = light_subcode(random, {code});
    const WordProblem problem = {code, trial % 2 == 0 ? &subcode : nullptr};
    REQUIRE(CycleSearch::applies(problem, entries_of(checks)));
    CycleSearch search(problem, entries_of(checks));
    const int least = least_weight_by_definition(problem);
    REQUIRE(least_weight_by(search, problem, trial % 3 == 0 ? code.length() : least) == least);
    distances.insert(least);
  }
  CHECK(distances.size() > 7);
}

TEST_CASE("the shifts of a code are found, and save work without losing the least weight") {
  const auto [q, block_size] = GENERATE(table<int, int>({{2, 1}, {3, 1}, {4, 1}, {2, 2}}));
  const Field& field = Field::of(q);
  Random random(q + 7 * block_size);
  for (int trial = 0; trial < 30; ++trial) {
    const int run = random.between(3, dimension_within(field, 2500));
    const int runs = random.between(2, 3);
    const int blocks = run * runs + trial % 2;
    const LinearCode code = circulant_code(random, field, blocks * block_size, run, 1, block_size);
    if (code.dimension() == 0) continue;
    const WordProblem problem = {code, nullptr, block_size};
    const ShiftGroup group = group_of_shifts(problem);
    const std::vector<int>& orbits = group.orbits;
    for (int block = 0; block < run * runs; ++block)
      REQUIRE(orbits[block] == orbits[block - block % run]);
    const int least = least_weight_by_definition(problem);

    std::vector<int> order = first_integers(blocks);
    random.shuffle(order);
    InformationSets sets(code, block_size, order);
    sets.add();
    auto by_one_set = std::make_unique<InformationSetSearch>(sets, WordPurpose::least_weight);
    by_one_set->use_group(orbits);
    REQUIRE(least_weight_by(*by_one_set, problem, least) == least);
    OrbitSearch by_orbits(field, std::move(by_one_set), group.generators);
    REQUIRE(listed_words(by_orbits, field, least + 1) ==
            light_words_by_definition(problem, least + 1));
    if (least > 7) continue;
    ClusterSearch by_clusters(problem, entries_of(code.dual().generator()),
                              WordPurpose::least_weight, orbits);
    REQUIRE(least_weight_by(by_clusters, problem, least) == least);
  }
}

TEST_CASE("a shift counts only if it keeps the code and the subcode") {
  Random random(3);
  const Field& field = Field::of(2);
  const LinearCode plain = random_code(random, field, 60, 30);
  CHECK(group_of_shifts({plain}).orbits == first_integers(60));
  const LinearCode code = circulant_code(random, field, 62, 31, 1);
  const LinearCode subcode(
      field, product(field, random_matrix(random, field, 9, code.dimension()), code.generator()));
  CHECK(group_of_shifts({code}).orbits != first_integers(62));
  CHECK(group_of_shifts({code, &subcode}).orbits == first_integers(62));
}

}  // namespace
}  // namespace codeclass
