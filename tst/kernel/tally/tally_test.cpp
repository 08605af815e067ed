#include "tally/tally.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "store/stored_json.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/random_problem.hpp"

namespace codeclass {
namespace {

// An orbit of the oracle, presented as a search would.
class ListedClass final : public FoundClass {
 public:
  explicit ListedClass(const Orbit& orbit) : orbit_(orbit) {
    cell = {orbit.representative.length(), orbit.representative.dimension()};
    is_result = true;
  }

  Node node() override { return {}; }
  LinearCode code() override { return orbit_.representative; }
  const BigInt& group_order() override { return orbit_.group_order; }
  const Flags& flags_to_parents() override { return flags_; }

 private:
  const Orbit& orbit_;
  Flags flags_ = {orbit_.representative.length(), 1};
};

Tally listed_tally(const Problem& problem, const TallyOptions& options) {
  Tally tally(problem, options);
  for (const Orbit& orbit : brute_force(problem)) {
    ListedClass found(orbit);
    tally.record(0, found);
  }
  return tally;
}

std::string stored_text(const Tally& tally) { return tally_json(tally.sums()).dump(); }

InvariantValue listed_weights(const LinearCode& code) {
  InvariantValue counts(code.length() + 1);
  for (const auto& word : all_words(code)) {
    ++counts[code.length() - std::count(word.begin(), word.end(), 0)];
  }
  return counts;
}

int least_listed_weight(const LinearCode& code) {
  const InvariantValue counts = listed_weights(code);
  const auto first = std::find_if(counts.begin() + 1, counts.end(), [](auto& n) { return n != 0; });
  return first == counts.end() ? 0 : static_cast<int>(first - counts.begin());
}

int listed_minimal_words(const LinearCode& code) {
  const auto words = all_words(code);
  const auto within = [](Element a, Element b) { return a == 0 || b != 0; };
  int minimal = 0;
  for (const auto& word : words) {
    minimal += code.field().order() == std::count_if(words.begin(), words.end(), [&](auto& other) {
                 return std::equal(other.begin(), other.end(), word.begin(), within);
               });
  }
  return minimal / (code.field().order() - 1);
}

int listed_hull_dimension(const LinearCode& code, Form form) {
  Constraints hull = {.dual_distance = 1, .hull_dimension = 0, .hull_form = form};
  while (!meets(hull, code)) ++*hull.hull_dimension;
  return *hull.hull_dimension;
}

TEST_CASE("a reciprocal sum is exact for numbers of every size") {
  Random random(1);
  std::array<ReciprocalSum, 2> halves;
  Rational expected;
  for (int i = 0; i < 3000; ++i) {
    const BigInt numerator = big_power(2, random.between(0, 66)) - 1;
    const BigInt denominator = big_factorial(random.between(1, 24)) * random.between(1, 3);
    halves[i % 2].add(numerator, denominator);
    expected += Rational(numerator) / denominator;
  }
  halves[0].merge(halves[1]);
  CHECK(halves[0].value() == expected);
}

TEST_CASE("a tally counts by every invariant") {
  const int q = GENERATE(2, 3, 4);
  const Form form = q == 4 ? Form::hermitian : Form::euclidean;
  Problem all = make_problem({.q = q,
                              .lengths = {{8 - q, 8 - q}},
                              .dimensions = {{0, 8}},
                              .dual_distance = 1,
                              .form = form,
                              .tabulates_hull = true});
  if (q == 2) all.cells.push_back({14, 1});

  std::map<std::pair<Cell, std::vector<InvariantValue>>, int> counts;
  for (const auto& [code, order] : brute_force(all)) {
    const std::vector<InvariantValue> values = {
        {least_listed_weight(code)},
        {least_listed_weight(code.dual())},
        {order},
        {listed_hull_dimension(code, form)},
        listed_weights(code),
        {listed_minimal_words(code)},
        {listed_covering_radius(code)},
        code.dimension() > 0 ? listed_generalized_weights(code) : Numbers{0}};
    ++counts[{{code.length(), code.dimension()}, values}];
  }
  std::vector<CountRow> expected;
  expected.reserve(counts.size());
  for (const auto& [key, count] : counts) expected.push_back({key.first, key.second, count});
  TallyOptions options;
  for (int i = 0; i < invariant_names.size(); ++i) {
    const auto invariant = static_cast<Invariant>(i);
    if (invariant == Invariant::distance_x || invariant == Invariant::distance_z) {
      CHECK_THROWS_WITH(check_invariant(invariant, {}), mentions("does not apply to linear codes"));
    } else {
      options.by.push_back(invariant);
    }
  }
  CHECK(listed_tally(all, options).rows() == expected);
}

TEST_CASE("stored tallies add up as live ones do") {
  Random random(2);
  for (int i = 0; i < 40; ++i) {
    const Problem problem = random_tiny_problem(random);
    TallyOptions options = {.verify = true};
    if (i % 2 == 0) options.by = {Invariant::weight_distribution, Invariant::group_order};
    const Tally once = listed_tally(problem, options);
    Tally live = once;
    live.merge(once);
    Tally stored = once;
    stored.add(read_tally(nlohmann::json::parse(stored_text(once)), options.by.size()));
    CHECK(stored.total() == 2 * brute_force(problem).size());
    CHECK(stored_text(stored) == stored_text(live));
  }
}

TEST_CASE("the stored form of a tally is pinned, and damage is refused") {
  const ProblemRequest request = {.lengths = {{3, 3}}, .dimensions = {{2, 2}}};
  const TallyOptions options = {.by = {Invariant::distance}, .verify = true};
  const Tally tally = listed_tally(make_problem(request), options);
  const std::string pinned = R"({"counts":[[3,2,"2"]],"links":[],"masses":[[3,2,"2/3"]],)"
                             R"("rows":[[3,2,[["1"]],"1"],[3,2,[["2"]],"1"]]})";
  const std::string current = R"({"checks":["0","0","0","0","0","0","0"],"counts":[[3,2,"2"]],)"
                              R"("links":[[0,3,"0","2/3"]],"masses":[[3,2,"2/3"]],"parents":[],)"
                              R"("rows":[[3,2,[["1"]],"1"],[3,2,[["2"]],"1"]]})";
  CHECK(stored_text(tally) == current);
  CHECK(read_tally(nlohmann::json::parse(pinned), 1).checks.pieces_without_counts == 1);
  auto older = nlohmann::json::parse(current);
  CHECK(read_tally(older, 1).checks.older_pieces == 0);
  older["checks"].erase(6);
  CHECK(read_tally(older, 1).checks.older_pieces == 1);

  for (const auto& [name, damage] : {std::pair{"counts", R"([[3,2,"-1"]])"},
                                     {"counts", R"([[3,4,"1"]])"},
                                     {"counts", R"([[3,2]])"},
                                     {"rows", R"([[3,2,[],"1"]])"},
                                     {"masses", R"([[3,2,"1/0"]])"},
                                     {"links", "null"}}) {
    auto stored = nlohmann::json::parse(pinned);
    stored[name] = nlohmann::json::parse(damage);
    CHECK_THROWS(read_tally(stored, 1));
  }
}

}  // namespace
}  // namespace codeclass
