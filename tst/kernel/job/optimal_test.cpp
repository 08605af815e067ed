#include "job/optimal.hpp"

#include "code/distance/least_weight.hpp"
#include "job/job.hpp"
#include "problem/constraint.hpp"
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

}  // namespace
}  // namespace codeclass
