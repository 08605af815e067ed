// The searches for one family of codes each: subtraction, cross-ratio-columns and multiplicities.
#include "formula/mass/mass.hpp"
#include "job/job.hpp"
#include "support/audited_walk.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/methods.hpp"
#include "support/problem_request.hpp"
#include "support/random_problem.hpp"
#include "support/vector_code.hpp"
#include "support/verified_rows.hpp"

namespace codeclass {
namespace {

ProblemRequest self_orthogonal(int q, int n, int k, Form form = Form::euclidean) {
  return {.q = q,
          .lengths = {{n, n}},
          .dimensions = {{k, k}},
          .dual_distance = 1,
          .self_orthogonal = form};
}

TEST_CASE("the searches for one family agree with brute force wherever they serve") {
  Random random(8);
  std::map<std::string_view, int> compared;
  const auto compare = [&](const Problem& problem) {
    for (const char* name : {"subtraction", "cross-ratio-columns", "multiplicities"}) {
      for (const ServedPart& part :
           trees_for(problem, *search_named(name), CanonizerKind::native, random.below(2) == 0)) {
        INFO(describe(part.problem) << " by " << name);
        CHECK(fault_against_brute_force(part.problem, *part.tree) == "");
        CHECK(AuditedWalk(*part.tree).fault() == "");
        compared[name] += !brute_force(part.problem).empty();
      }
    }
  };
  for (int i = 0; i < 150; ++i) {
    const Problem problem = random_tiny_problem(random);
    if (problem.cells.back().k < 4) compare(with_cells(problem, {problem.cells.back()}));
  }
  for (const auto& [q, n, k] : {std::tuple{2, 1, 0},
                                {2, 2, 1},
                                {2, 6, 3},
                                {2, 7, 3},
                                {3, 2, 0},
                                {3, 3, 1},
                                {3, 4, 2},
                                {3, 5, 2},
                                {4, 4, 2},
                                {5, 4, 2},
                                {7, 3, 1}}) {
    compare(make_problem(self_orthogonal(q, n, k)));
  }
  compare(make_problem(self_orthogonal(4, 5, 2, Form::hermitian)));
  for (const auto& [q, n, k] :
       {std::tuple{2, 6, 4}, {2, 7, 5}, {3, 4, 3}, {3, 5, 4}, {4, 5, 3}, {5, 4, 3}}) {
    compare(
        make_problem({.q = q, .lengths = {{k, n}}, .dimensions = {{k, k}}, .dual_distance = 4}));
  }
  CHECK(compared["subtraction"] >= 12);
  CHECK(compared["cross-ratio-columns"] >= 6);
  CHECK(compared["multiplicities"] >= 10);
}

TEST_CASE("subtraction meets the mass formula over every kind of field") {
  using enum Form;
  const auto [q, n, k, form] = GENERATE(table<int, int, int, Form>(
      {{2, 20, 10, euclidean}, {2, 19, 9, euclidean}, {3, 16, 8, euclidean},
       {3, 13, 6, euclidean},  {3, 14, 6, euclidean}, {3, 15, 7, euclidean},
       {4, 14, 7, hermitian},  {4, 11, 5, hermitian}, {4, 9, 4, euclidean},
       {5, 10, 5, euclidean},  {7, 8, 4, euclidean},  {7, 7, 3, euclidean},
       {8, 6, 3, euclidean},   {9, 6, 3, euclidean},  {9, 7, 3, hermitian},
       {11, 6, 2, euclidean},  {16, 6, 3, hermitian}, {27, 5, 2, euclidean},
       {131, 4, 2, euclidean}, {256, 4, 2, hermitian}}));
  ProblemRequest request = self_orthogonal(q, n, k, form);
  request.equivalence = GENERATE(Equivalence::semilinear, Equivalence::monomial);
  const Problem problem = make_problem(request);
  INFO(describe(problem));
  REQUIRE(has_mass_formula(problem));
  CHECK(!verified_rows(problem, "subtraction").empty());
}

TEST_CASE("subtraction prunes by the distance and the divisor without losing a code") {
  for (const auto& [q, n, d, divisor] : {std::tuple{2, 22, 4, 1},
                                         {2, 24, 6, 1},
                                         {2, 24, 1, 4},
                                         {2, 23, 8, 4},
                                         {3, 16, 6, 1},
                                         {3, 15, 6, 1},
                                         {5, 10, 4, 1},
                                         {7, 8, 4, 1}}) {
    ProblemRequest request = self_orthogonal(q, n, n / 2);
    request.distance = d;
    request.divisor = divisor;
    compare_searches(request, "subtraction", "rows");
  }
  compare_searches(
      {.q = 4, .lengths = {{12, 12}}, .dimensions = {{6, 6}}, .distance = 4, .divisor = 2},
      "subtraction", "rows");
}

// Here parents are judged by their words of minimum weight, and by their one doubly even child.
TEST_CASE("subtraction looks ahead without losing a code", "[slow]") {
  const auto [n, d, divisor] = GENERATE(table<int, int, int>(
      {{32, 1, 4}, {32, 8, 4}, {31, 1, 4}, {25, 1, 4}, {32, 8, 1}, {30, 6, 1}, {29, 6, 1}}));
  ProblemRequest request = self_orthogonal(2, n, n / 2);
  request.distance = d;
  request.divisor = divisor;
  const Problem problem = make_problem(request);
  INFO(describe(problem));
  const auto walk_version = [&](const char* version) {
    const AuditedWalk audit(
        *search_named("subtraction")->tree(problem, problem, CanonizerKind::native, version));
    CHECK(audit.fault() == "");
    return audit.results;
  };
  const long expected = walk_version("/1");
  CHECK(expected > 0);
  CHECK(walk_version("/2") == expected);
}

TEST_CASE("subtraction gives the same codes without bounds and without vector code") {
  const auto [q, n, d, form] = GENERATE(table<int, int, int, Form>(
      {{2, 26, 6, Form::euclidean}, {3, 20, 6, Form::euclidean}, {4, 16, 6, Form::hermitian}}));
  ProblemRequest request = self_orthogonal(q, n, n / 2, form);
  request.distance = d;
  Problem problem = make_problem(request);
  const std::vector<CountRow> expected = verified_rows(problem, "subtraction");
  REQUIRE(!expected.empty());
  problem.uses_bounds = false;
  use_vector_code(false);
  CHECK((verified_rows(problem, "subtraction") == expected));
  use_vector_code(true);
}

TEST_CASE("the published numbers of self-dual codes", "[slow]") {
  const auto count = [](ProblemRequest request) {
    request.equivalence = Equivalence::monomial;
    return run_job({make_problem(request), {.algorithm = "subtraction"}}).count;
  };
  CHECK(count(self_orthogonal(2, 32, 16)) == 3295);
  CHECK(count(self_orthogonal(3, 24, 12)) == 338);
  CHECK(count(self_orthogonal(4, 18, 9, Form::hermitian)) == 245);
}

TEST_CASE("cross-ratios give the arcs and caps that the coset table gives") {
  const auto [q, n, k, dual_distance] = GENERATE(table<int, int, int, int>({{3, 9, 4, 4},
                                                                            {4, 9, 4, 4},
                                                                            {7, 7, 4, 4},
                                                                            {9, 10, 3, 4},
                                                                            {11, 12, 3, 4},
                                                                            {16, 7, 3, 4},
                                                                            {11, 7, 4, 5},
                                                                            {27, 6, 3, 4},
                                                                            {64, 5, 3, 4},
                                                                            {5, 8, 5, 5},
                                                                            {9, 7, 5, 6}}));
  ProblemRequest request = {
      .q = q, .lengths = {{k, n}}, .dimensions = {{k, k}}, .dual_distance = dual_distance};
  request.equivalence = q == 9 && k == 3 ? Equivalence::monomial : Equivalence::semilinear;
  compare_searches(request, "cross-ratio-columns", "generator-columns");
}

TEST_CASE("the search by cross-ratios keeps just the complete arcs") {
  compare_searches({.q = 13,
                    .lengths = {{7, 14}},
                    .dimensions = {{3, 3}},
                    .dual_distance = 4,
                    .others = {{"complete", {}}}},
                   "cross-ratio-columns", "generator-columns");
}

TEST_CASE("multiplicities give the long codes that the rows give") {
  compare_searches(
      {.lengths = {{60, 62}}, .dimensions = {{2, 2}}, .distance = 25, .dual_distance = 1},
      "multiplicities", "rows");
  compare_searches({.lengths = {{24, 24}}, .dimensions = {{3, 3}}, .distance = 8, .divisor = 2},
                   "multiplicities", "rows");
  compare_searches({.lengths = {{30, 30}}, .dimensions = {{4, 4}}, .distance = 15},
                   "multiplicities", "rows");
  compare_searches(
      {.lengths = {{20, 24}}, .dimensions = {{4, 4}}, .dual_distance = 1, .weights = {{8, 12, 16}}},
      "multiplicities", "rows");
  compare_searches({.q = 3, .lengths = {{27, 27}}, .dimensions = {{3, 3}}, .distance = 17},
                   "multiplicities", "rows");
  compare_searches({.q = 9, .lengths = {{11, 11}}, .dimensions = {{2, 2}}, .distance = 7},
                   "multiplicities", "rows");
}

TEST_CASE("the planner takes the search for a family where that is far the fastest") {
  const auto chosen = [](const ProblemRequest& request) {
    return run_job({make_problem(request), {.algorithm = "search"}}).searches.at(0);
  };
  CHECK(chosen(self_orthogonal(2, 26, 13)) == "subtraction");
  CHECK(chosen({.q = 23, .lengths = {{7, 7}}, .dimensions = {{3, 3}}, .dual_distance = 4}) ==
        "cross-ratio-columns");
  CHECK(chosen({.lengths = {{500, 500}}, .dimensions = {{2, 2}}, .distance = 3}) ==
        "multiplicities");
}

// If they were preferred there, the planner would no longer give a whole table to one search.
TEST_CASE("the searches for one family are not preferred outside it") {
  for (const int k : {1, 4, 9}) {
    const Problem problem =
        make_problem({.lengths = {{20, 20}}, .dimensions = {{k, k}}, .divisor = 4});
    for (const Search& search : searches_for({})) {
      if (search.scope == Scope::general) continue;
      CHECK(search.preference(problem, problem) == Preference::last_resort);
    }
  }
}

}  // namespace
}  // namespace codeclass
