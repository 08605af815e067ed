#include "job/optimal.hpp"

#include "code/distance/least_weight.hpp"
#include "job/job.hpp"
#include "problem/constraint.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/command_runner.hpp"
#include "support/problem_request.hpp"
#include "support/random_problem.hpp"

namespace codeclass {
namespace {

TEST_CASE("the optimal distance is the greatest in the classification without bounds", "[slow]") {
  const ProblemRequest request = GENERATE(
      ProblemRequest{.lengths = {{1, 12}}, .dimensions = {{1, 12}}},
      ProblemRequest{.q = 3, .lengths = {{4, 9}}, .dimensions = {{1, 8}}},
      ProblemRequest{.q = 4, .lengths = {{7, 8}}, .dimensions = {{2, 5}}},
      ProblemRequest{
          .lengths = {{6, 14}}, .dimensions = {{2, 7}}, .self_orthogonal = Form::euclidean},
      ProblemRequest{.lengths = {{6, 10}}, .dimensions = {{2, 5}}, .hull_dimension = 0});
  Problem problem = make_problem(request);
  const OptimalCodes table = find_optimal_codes({problem});
  problem.uses_bounds = false;
  std::map<Cell, BigInt> greatest;
  for (const CountRow& row : run_job({problem, {.by = {Invariant::distance}}}).rows) {
    greatest[row.cell] = std::max(greatest[row.cell], row.values[0][0]);
  }
  REQUIRE(table.cells.size() == problem.cells.size());
  for (const DistanceBounds& bounds : table.cells) {
    INFO(describe(with_cells(problem, {bounds.cell})));
    CHECK(bounds.lower == greatest[bounds.cell]);
    CHECK(bounds.is_decided());
    REQUIRE(bounds.code.has_value() == (bounds.lower > 0));
    if (!bounds.code) continue;
    CHECK(minimum_distance(*bounds.code) == bounds.lower);
    CHECK(violation(with_cells(problem, {bounds.cell}), *bounds.code).value_or("") == "");
  }
}

TEST_CASE("the command optimal writes its formats, and says if a cell is undecided") {
  const auto optimal = [](std::vector<std::string> flags) {
    flags.insert(flags.begin(), "optimal");
    return run_kernel(flags);
  };
  const CommandResult csv = optimal({"-n", "7,8", "-k", "4", "--format", "csv"});
  CHECK(csv.status == 0);
  CHECK(csv.out == "n,k,lower,upper\n7,4,3,3\n8,4,4,4\n");
  CHECK_THAT(
      optimal({"-n", "7", "-k", "4", "--format", "json"}).out,
      mentions(R"("lower":3,"upper":3,"reason":"no [7,4,4] code)") && mentions(R"("code":{"q":2)"));
  CHECK_THAT(optimal({"-n", "7", "-k", "4", "--format", "latex"}).out, mentions("7 & 3"));

  const CommandResult open = optimal({"-n", "32", "-k", "14", "--time-limit", "0"});
  CHECK(open.status == 3);
  CHECK_THAT(open.out, mentions("-"));
  CHECK_THAT(open.err, mentions("1 cell is undecided"));
  CHECK(optimal({"-n", "7", "-k", "0"}).status == 2);
}

TEST_CASE("the optimal classes are those that brute force finds") {
  const Problem problem = make_problem(GENERATE(
      ProblemRequest{.lengths = {{1, 7}}, .dimensions = {{1, 7}}},
      ProblemRequest{.lengths = {{2, 7}}, .dimensions = {{1, 5}}, .dual_distance = 1},
      ProblemRequest{.lengths = {{2, 7}}, .dimensions = {{1, 5}}, .divisor = 4},
      ProblemRequest{.lengths = {{4, 7}}, .dimensions = {{2, 4}}, .others = {{"minimal", {}}}},
      ProblemRequest{.q = 3, .lengths = {{3, 6}}, .dimensions = {{1, 4}}, .hull_dimension = 0},
      ProblemRequest{.q = 4,
                     .lengths = {{3, 5}},
                     .dimensions = {{1, 4}},
                     .equivalence = Equivalence::permutation}));
  std::map<Cell, std::map<int, int>> classes_by_distance;
  for (const Orbit& orbit : brute_force(problem)) {
    const LinearCode& code = orbit.representative;
    const Numbers words = listed_weight_distribution(code);
    int distance = 1;
    while (words[distance] == 0) ++distance;
    ++classes_by_distance[{code.length(), code.dimension()}][distance];
  }
  const OptimalCodes table = find_optimal_codes({problem}, /*counts_classes=*/true);
  REQUIRE(table.cells.size() == problem.cells.size());
  for (const DistanceBounds& bounds : table.cells) {
    INFO(describe(with_cells(problem, {bounds.cell})));
    classes_by_distance[bounds.cell].emplace(0, 0);
    const auto [distance, classes] = *classes_by_distance[bounds.cell].rbegin();
    CHECK(bounds.lower == distance);
    CHECK(bounds.classes.value_or(-1) == classes);
  }
}

TEST_CASE("every format has the number of optimal classes, or marks it as unknown") {
  const auto optimal = [](const std::string& format, std::vector<std::string> flags) {
    flags.insert(flags.begin(), {"optimal", "--classes", "--format", format});
    return run_kernel(flags);
  };
  const std::vector<std::string> decided = {"-n", "7,8", "-k", "3,4", "--divisor", "4"};
  CHECK(optimal("table", decided).status == 0);
  CHECK(optimal("table", decided).out == "n\\k     3     4\n  7  4(1)     0\n  8  4(1)  4(1)\n");
  CHECK(optimal("csv", decided).out ==
        "n,k,lower,upper,classes\n7,3,4,4,1\n7,4,0,0,0\n8,3,4,4,1\n8,4,4,4,1\n");
  CHECK_THAT(optimal("latex", decided).out, mentions("7 & 4(1) & 0 \\\\"));
  CHECK_THAT(optimal("json", decided).out,
             mentions(R"("upper":4,"decided":true,"classes":"1")") && mentions(R"("group":{)"));

  // A [30,22,4] code is quickly found and shown to be optimal, but there are too many to count.
  const std::vector<std::string> many = {"-n", "30", "-k", "22", "--time-limit", "0.5"};
  const CommandResult uncounted = optimal("table", many);
  CHECK(uncounted.status == 3);
  CHECK_THAT(uncounted.out, mentions("30  4(?)\n"));
  CHECK_THAT(uncounted.err, mentions("1 cell is undecided"));
  CHECK_THAT(optimal("csv", many).out, mentions("30,22,4,4,?\n"));
  CHECK_THAT(optimal("json", many).out, mentions(R"("upper":4,"decided":false,"reason")"));
  CHECK_THAT(optimal("latex", {"-n", "32", "-k", "14", "--time-limit", "0"}).out,
             mentions("--") && mentions("(?)"));

  CHECK_THAT(optimal("table", {"-q", "5", "-n", "4", "-k", "2", "--lcd"}).err,
             mentions("preserved by 2 of the 4"));
  CHECK(optimal("all", decided).status == 2);
}

}  // namespace
}  // namespace codeclass
