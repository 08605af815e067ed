#include "problem/bounds/bounds.hpp"

#include "code/distance/least_weight.hpp"
#include "code/distance/weight_distribution.hpp"
#include "problem/bounds/classical_bounds.hpp"
#include "problem/bounds/delsarte.hpp"
#include "problem/constraint.hpp"
#include "search/rows/row_tree.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/known_counts.hpp"
#include "support/random_codes.hpp"
#include "support/random_problem.hpp"
#include "support/walk.hpp"

using namespace codeclass;

namespace {

Problem one_cell(int q, int n, int k, const Constraints& constraints) {
  const Field& field = Field::of(q);
  return {&field, {{n, k}}, constraints, IsometryGroup::of(field, Equivalence::semilinear)};
}

Constraints with_distance(int distance, int divisor = 1, int dual_distance = 2) {
  Constraints constraints;
  constraints.distance = distance;
  constraints.divisor = divisor;
  constraints.dual_distance = dual_distance;
  return constraints;
}

std::string reason_against(int q, int n, int k, const Constraints& constraints) {
  return why_impossible(one_cell(q, n, k, constraints), {n, k}).value_or("");
}

// The bounds are hardest pressed by the strongest constraints that a code meets.
void check_bounds_admit(const LinearCode& code) {
  const std::vector<BigInt> distribution = weight_distribution(code);
  Constraints loose = with_distance(minimum_distance(code), 1, 1);
  Constraints exact = loose;
  exact.dual_distance = std::max(1, minimum_distance(code.dual()));
  exact.hull_dimension =
      code.dimension() - gram_rank(code.field(), Form::euclidean, code.generator());
  exact.weights.emplace();
  for (int weight = 1; weight <= code.length(); ++weight) {
    if (distribution[weight] != 0) exact.weights->push_back(weight);
  }
  for (const Constraints& constraints : {loose, exact}) {
    const Problem problem =
        one_cell(code.field().order(), code.length(), code.dimension(), constraints);
    INFO(describe(problem));
    REQUIRE(violation(tightened(problem), code).value_or("") == "");
  }
}

}  // namespace

TEST_CASE("impossible parameters name their bound") {
  CHECK_THAT(reason_against(5, 6, 3, with_distance(5)), mentions("Singleton"));
  CHECK_THAT(reason_against(2, 14, 4, with_distance(8)), mentions("Griesmer"));
  CHECK_THAT(reason_against(2, 16, 12, with_distance(3)), mentions("sphere-packing"));
  CHECK_THAT(reason_against(2, 16, 4, with_distance(1, 1, 3)), mentions("dual distance 3"));
  CHECK_THAT(reason_against(3, 41, 4, with_distance(1, 9)), mentions("effective length 41"));
  CHECK_THAT(reason_against(2, 12, 4, with_distance(1, 3, 3)), mentions("repeats each column"));
  CHECK_THAT(reason_against(2, 12, 6, with_distance(1, 4)), mentions("at most 5"));
  CHECK_THAT(reason_against(2, 7, 1, with_distance(1, 8)), mentions("allowed weights"));
  CHECK_THAT(reason_against(2, 7, 0, with_distance(1)), mentions("zero code"));
  CHECK_THAT(reason_against(2, 10, 4, with_distance(1, 4, 3)), mentions("MacWilliams"));

  const Problem table =
      with_cells(one_cell(2, 12, 5, with_distance(5)), {{11, 5}, {12, 5}, {13, 5}});
  CHECK_THAT(why_impossible(table, {12, 5}).value_or(""), mentions("parity bit"));
  Constraints lcd = with_distance(1, 2);
  lcd.hull_dimension = 0;
  CHECK_THAT(reason_against(2, 9, 3, lcd), mentions("even codimension"));
}

TEST_CASE("the lengths of divisible codes") {
  std::vector<int> lengths;
  for (int n = 1; n <= 35; ++n) {
    if (!is_divisible_length(Field::of(2), 8, n)) lengths.push_back(n);
  }
  CHECK(lengths == std::vector{1, 2, 3, 4, 5, 6, 7, 9, 10, 11, 13, 17, 18, 19, 21, 25, 33});
}

TEST_CASE("optimal parameters force their weights and dual distance") {
  const Constraints golay = tightened(one_cell(2, 24, 12, with_distance(8))).constraints;
  CHECK(golay.weights == std::vector{8, 12, 16, 24});
  CHECK(golay.dual_distance == 8);
  CHECK(tightened(one_cell(3, 40, 4, with_distance(27))).constraints.divisor == 27);
  CHECK(tightened(one_cell(2, 20, 3, with_distance(5, 4))).constraints.distance == 8);
}

TEST_CASE("Delsarte's bound knows how many words of minimum weight an extremal code has") {
  const auto excludes = [](int q, int n, const std::vector<int>& weights, int most) {
    return DelsarteBound(q, n).excludes({.dimension = n / 2,
                                         .weights = weights,
                                         .self_orthogonal = true,
                                         .most_of_first_weight = most});
  };
  CHECK(excludes(2, 24, {8, 12, 16, 20, 24}, 758));
  CHECK_FALSE(excludes(2, 24, {8, 12, 16, 20, 24}, 759));
  CHECK(excludes(3, 28, {9, 12, 15, 18, 21, 24, 27}, 2183));
  CHECK_FALSE(excludes(3, 28, {9, 12, 15, 18, 21, 24, 27}, 2184));
}

TEST_CASE("loose parameters gain no constraint") {
  const Problem problem = one_cell(2, 17, 9, with_distance(3));
  CHECK(tightened(problem) == problem);
}

TEST_CASE("under noBounds no cell is excluded and no constraint implied") {
  Random random(40);
  int changed_by_bounds = 0;
  for (int trial = 0; trial < 200; ++trial) {
    Problem problem = random_small_problem(random);
    changed_by_bounds += tightened(problem) != problem;
    problem.uses_bounds = false;
    INFO(describe(problem));
    CHECK(tightened(problem) == problem);
    for (const Cell cell : problem.cells) {
      CHECK(!why_impossible(problem, cell));
      CHECK(greatest_dual_distance(problem, cell, 9) == 9);
    }
  }
  CHECK(changed_by_bounds > 100);
}

TEST_CASE("no bound excludes a known code") {
  for (const KnownCount& known : known_counts()) {
    INFO(describe(known.problem));
    if (known.count > 0) CHECK_FALSE(tightened(known.problem).cells.empty());
  }
}

TEST_CASE("tightening keeps the classes of tiny problems", "[slow]") {
  Random random(41);
  for (int trial = 0; trial < 400; ++trial) {
    const Problem problem = random_tiny_problem(random);
    INFO(describe(problem));
    REQUIRE(brute_force_counts(tightened(problem)) == brute_force_counts(problem));
  }
}

TEST_CASE("the bounds admit random codes") {
  Random random(42);
  for (const int q : {2, 3, 4, 5, 7, 8, 9, 16}) {
    for (int trial = 0; trial < 60; ++trial) {
      const int k = random.between(1, q <= 4 ? 6 : 3);
      const int n = k + random.between(0, trial % 10 == 0 ? 70 : 12);
      check_bounds_admit(random_code(random, Field::of(q), n, k));
    }
  }
}

TEST_CASE("the bounds admit the optimal and divisible codes that a search finds without them",
          "[slow]") {
  const auto [q, longest, largest, distance, divisor] = GENERATE(table<int, int, int, int, int>(
      {{2, 16, 8, 4, 4},  {2, 32, 10, 8, 8}, {2, 24, 4, 6, 6}, {3, 12, 6, 3, 3},
       {3, 36, 6, 9, 9},  {4, 9, 4, 2, 2},   {4, 18, 6, 4, 4}, {5, 16, 4, 5, 5},
       {2, 14, 6, 5, 1},  {2, 16, 8, 6, 1},  {2, 19, 8, 8, 1}, {2, 22, 6, 10, 1},
       {2, 26, 7, 12, 1}, {3, 12, 6, 6, 1},  {3, 16, 5, 9, 1}, {4, 10, 5, 6, 1},
       {4, 12, 4, 8, 1},  {5, 8, 4, 5, 1},   {7, 8, 3, 6, 1},  {8, 10, 3, 8, 1}}));
  const Problem problem = make_problem({.q = q,
                                        .lengths = {{1, longest}},
                                        .dimensions = {{1, largest}},
                                        .distance = distance,
                                        .divisor = divisor});
  const auto check = [](FoundClass& found) { check_bounds_admit(found.code()); };
  CHECK(walk(*make_row_tree(problem, CanonizerKind::native, Shortening::at_min_multiplicity),
             {false, check})
            .total() > 0);
}
