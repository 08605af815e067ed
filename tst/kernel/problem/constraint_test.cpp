// The checks and the pruning of every constraint against the oracle, and its stored form.
#include "problem/constraint.hpp"

#include <array>
#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "formula/burnside/formula.hpp"
#include "formula/mass/mass.hpp"
#include "problem/bounds/bounds.hpp"
#include "problem/stored_problem.hpp"
#include "store/stored_json.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/random_codes.hpp"
#include "support/random_problem.hpp"

namespace codeclass {
namespace {

ProblemRequest table_request(int q, const ConstraintValues& others = {}) {
  return {.q = q, .lengths = {{4, 8}}, .dimensions = {{2, 4}}, .others = others};
}

// Checks an equivalent copy of each class, and counts the verdicts.
void compare_recheck(const Problem& problem, Random& random, std::map<bool, int>& verdicts) {
  const Cell cell = problem.cells.back();
  INFO(describe(problem));
  for (const Orbit& orbit : all_orbits(*problem.field, cell, problem.group)) {
    const Isometry isometry = random_isometry(random, *problem.field, problem.group, cell.n);
    const bool is_wanted = meets(problem, orbit);
    REQUIRE(!violation(problem, image(orbit.representative, isometry)) == is_wanted);
    ++verdicts[is_wanted];
  }
  CHECK(violation(problem, random_code(random, *problem.field, cell.n + 1, cell.k)));
}

TEST_CASE("the recheck accepts exactly the codes that meet the constraints") {
  Random random(3);
  std::map<bool, int> verdicts;
  for (int i = 0; i < 400; ++i) compare_recheck(random_tiny_problem(random), random, verdicts);
  for (const std::string& name : other_constraint_names()) {
    verdicts.clear();
    for (int i = 0; i < 40; ++i) {
      compare_recheck(random_filtered_problem(random, {name}), random, verdicts);
    }
    INFO(name);
    CHECK(verdicts[true] > 10);
    CHECK(verdicts[false] > 10);
  }
}

TEST_CASE("the recheck weighs codes with too many words to list") {
  Matrix check(7, 127);
  for (int j = 0; j < 127; ++j) {
    for (int i = 0; i < 7; ++i) check(i, j) = (j + 1) >> i & 1;
  }
  const LinearCode hamming = LinearCode(Field::of(2), check).dual();
  ProblemRequest request = {.lengths = {{127, 127}}, .dimensions = {{120, 120}}, .distance = 3};
  request.dual_distance = 64;
  request.max_weight = 127;
  request.others = {{"exactDistance", {}}, {"maxCoveringRadius", {1}}};
  CHECK(!violation(make_problem(request), hamming));
  request.max_weight = 124;
  CHECK(violation(make_problem(request), hamming) == "it violates the constraint maxWeight");
  request.max_weight.reset();
  request.dual_distance = 65;
  CHECK(violation(make_problem(request), hamming) == "it violates the constraint dualDistance");
}

// Pruning is most likely to be wrong for the strongest value that a code meets.
TEST_CASE("the pruning of each constraint admits every tiny code that meets it") {
  std::map<std::string, int> admitted;
  for (const auto& [q, longest] : {std::pair{2, 7}, {3, 6}, {4, 5}, {5, 4}}) {
    const Problem all = make_problem(
        {.q = q, .lengths = {{1, longest}}, .dimensions = {{0, longest}}, .dual_distance = 1});
    for (const Orbit& orbit : brute_force(all)) {
      const LinearCode& code = orbit.representative;
      for (const std::string& name : other_constraint_names()) {
        Problem problem = with_cells(all, {{code.length(), code.dimension()}});
        add_constraint_like(problem, name, orbit);
        if (!meets(problem, orbit)) continue;
        INFO(describe(problem));
        const Problem tight = tightened(problem);
        REQUIRE(tight.cells == problem.cells);
        REQUIRE(meets(tight.constraints, code));
        ++admitted[name];
      }
    }
  }
  for (const std::string& name : other_constraint_names()) CHECK(admitted[name] > 10);
}

TEST_CASE("constraints narrow the limits of a search") {
  const auto limits = [](const ProblemRequest& request) {
    return tightened(make_problem(request)).constraints;
  };
  ProblemRequest request = {.lengths = {{7, 7}}, .dimensions = {{4, 4}}};
  request.others = {{"weightDistribution", {1, 0, 0, 7, 7, 0, 0, 1}}};
  CHECK(limits(request).weights == std::vector{3, 4, 7});
  CHECK(limits(request).dual_distance == 4);
  request.uses_bounds = false;  // The weights are what was asked, but the dual distance is deduced.
  CHECK(limits(request) == Constraints{.distance = 3, .weights = {{3, 4, 7}}});

  request = {.q = 3, .lengths = {{20, 20}}, .dimensions = {{4, 4}}, .others = {{"minimal", {}}}};
  CHECK(limits(request).distance == 7);
  CHECK(limits(request).max_weight == 17);
  request.others = {{"maxGroupOrder", {3}}};
  CHECK(limits(request).dual_distance == 3);
  request.others = {{"indecomposable", {}}};
  CHECK(limits(request).distance == 2);
}

TEST_CASE("constraints exclude cells, and say why") {
  const auto reason = [](int n, int k, const ConstraintValues& others, int d = 1) {
    const Problem problem = make_problem({.lengths = {{n, n}},
                                          .dimensions = {{k, k}},
                                          .distance = d,
                                          .dual_distance = others.contains("complete") ? 4 : 2,
                                          .others = others});
    return why_impossible(problem, {n, k}).value_or("");
  };
  CHECK_THAT(reason(4, 3, {{"weightDistribution", {1, 0, 3, 0, 0}}}), mentions("4 words"));
  CHECK_THAT(reason(4, 2, {{"weightDistribution", {1, 0, 0, 3, 0}}}), mentions("MacWilliams"));
  CHECK_THAT(reason(4, 2, {{"weightDistribution", {1, 0, 3, 0, 0}}}), mentions("dual distance 1"));
  CHECK_THAT(reason(4, 2, {{"weightDistribution", {1, 0, 2, 0, 1}}}, 3), mentions("weight 2"));
  CHECK_THAT(reason(8, 4, {{"minimal", {}}}), mentions("at least 9"));
  CHECK_THAT(reason(4, 4, {{"indecomposable", {}}}), mentions("direct sum"));
  CHECK_THAT(reason(8, 4, {{"exactDistance", {}}, {"even", {}}}, 3), mentions("weight 3"));
  CHECK_THAT(reason(4, 2, {{"minGroupOrder", {25}}}), mentions("24 isometries"));
  CHECK_THAT(reason(8, 4, {{"minGroupOrder", {3}}, {"maxGroupOrder", {2}}}), mentions("above"));
  CHECK_THAT(reason(8, 4, {{"maxCoveringRadius", {1}}}), mentions("sphere-covering"));
  CHECK_THAT(reason(7, 5, {{"complete", {}}}), mentions("sphere-covering"));
}

TEST_CASE("a shorthand gives the same problem as its long form") {
  ProblemRequest long_form = table_request(9);
  ProblemRequest shorthand = long_form;
  SECTION("projective") {
    shorthand.others = {{"projective", {}}};
    long_form.dual_distance = 3;
  }
  SECTION("projective, with a greater dual distance") {
    shorthand.others = {{"projective", {}}};
    shorthand.dual_distance = long_form.dual_distance = 4;
  }
  SECTION("even, with another divisor") {
    shorthand.others = {{"even", {}}};
    shorthand.divisor = GENERATE(1, 3, 4);
    long_form.divisor = shorthand.divisor == 4 ? 4 : 2 * shorthand.divisor;
  }
  SECTION("lcd") {
    shorthand.others = {{"lcd", {}}};
    shorthand.form = long_form.form = GENERATE(Form::euclidean, Form::hermitian);
    long_form.hull_dimension = 0;
  }
  SECTION("selfDual") {
    long_form.self_orthogonal = GENERATE(Form::euclidean, Form::hermitian);
    shorthand.others = {{"selfDual", {static_cast<int>(*long_form.self_orthogonal)}}};
    shorthand.dimensions = long_form.dimensions = {{3, 3}};
    long_form.lengths = {{6, 6}};
  }
  CHECK(make_problem(shorthand) == make_problem(long_form));
}

TEST_CASE("no formula takes a constraint that it does not list") {
  const Problem plain = make_problem({.lengths = {{6, 6}}, .dimensions = {{3, 3}}});
  for (const std::string& name : other_constraint_names()) {
    Problem problem = plain;
    add_constraint_like(problem, name, brute_force(plain).front());
    const Problem relaxed = relaxed_to(problem, std::array<std::string_view, 1>{"dualDistance"});
    INFO(name);
    CHECK(!formula_unsupported_reason(relaxed));
    CHECK(has_mass_formula(relaxed));
    CHECK(formula_unsupported_reason(problem));
    CHECK(!has_mass_formula(problem));
  }
}

TEST_CASE("the stored form of the first release's problems is pinned") {
  CHECK(problem_json(make_problem({.lengths = {{7, 7}}, .dimensions = {{4, 4}}})) ==
        R"({"cells":[[7,4]],"d":1,"divisor":1,"dualDistance":2,"equivalence":[1,1],"form":0,)"
        R"("hullDimension":null,"maxMultiplicity":null,"maxWeight":null,"q":2,)"
        R"("selfOrthogonal":null,"weights":null})");
  const Problem full = make_problem({.q = 4,
                                     .lengths = {{7, 8}},
                                     .dimensions = {{2, 2}},
                                     .distance = 3,
                                     .dual_distance = 1,
                                     .divisor = 2,
                                     .weights = {{6, 4}},
                                     .max_weight = 6,
                                     .max_multiplicity = 3,
                                     .self_orthogonal = Form::hermitian,
                                     .hull_dimension = 2,
                                     .form = Form::hermitian});
  CHECK(problem_json(full) ==
        R"({"cells":[[7,2],[8,2]],"d":3,"divisor":2,"dualDistance":1,"equivalence":[3,2],)"
        R"("form":1,"hullDimension":2,"maxMultiplicity":3,"maxWeight":6,"q":4,)"
        R"("selfOrthogonal":1,"weights":[4,6]})");
}

TEST_CASE("every problem is read back as it was stored") {
  Random random(6);
  for (int i = 0; i < 12; ++i) {
    Problem problem = random_filtered_problem(random, random_constraint_names(random));
    problem.uses_bounds = i % 2 == 0;
    const auto stored = nlohmann::json::parse(problem_json(problem));
    CHECK(read_problem(stored) == problem);
    // Release 1.1.0 wrote this text with the JSON library, and the fingerprints of plans depend on
    // it.
    CHECK(stored.dump() == problem_json(problem));
  }
  const Problem huge = make_problem(table_request(2, {{"maxGroupOrder", {big_power(10, 40)}}}));
  CHECK(read_problem(nlohmann::json::parse(problem_json(huge))) == huge);
}

TEST_CASE("a stored problem with an unknown constraint is refused") {
  auto stored =
      nlohmann::json::parse(problem_json(make_problem(table_request(2, {{"minimal", {}}}))));
  const std::string name = GENERATE("perfect", "projective", "divisor");
  stored["constraints"][name] = nlohmann::json::array();
  CHECK_THROWS_AS(read_problem(stored), InputError);
  CHECK_THROWS_WITH(read_problem(stored), mentions(name));
}

}  // namespace
}  // namespace codeclass
