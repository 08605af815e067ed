#include "search/cliques/clique_tree.hpp"

#include "job/job.hpp"
#include "support/audited_walk.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/methods.hpp"
#include "support/problem_request.hpp"
#include "support/random_problem.hpp"
#include "support/verified_rows.hpp"

namespace codeclass {
namespace {

ProblemRequest even_request(int n, int k, int d) {
  ProblemRequest request = cell_request(2, n, k, d);
  request.divisor = 2;
  return request;
}

TEST_CASE("cliques agree with brute force") {
  Random random(21);
  std::map<std::string_view, int> compared;
  for (int i = 0; i < 60; ++i) {
    Problem problem = random_tiny_distance_problem(random);
    std::erase_if(problem.cells, [](Cell cell) { return cell.k < 2; });
    if (problem.cells.empty()) continue;
    problem.uses_bounds = i % 3 != 0;
    for (const char* name : {"cliques", "even-cliques"}) {
      for (const ServedPart& part :
           trees_for(problem, *search_named(name), CanonizerKind::native, i % 2 == 0)) {
        INFO(describe(part.problem) << " by " << name);
        CHECK(fault_against_brute_force(part.problem, *part.tree) == "");
        CHECK(AuditedWalk(*part.tree).fault() == "");
        compared[name] += !brute_force(part.problem).empty();
      }
    }
  }
  CHECK(compared["cliques"] >= 10);
  CHECK(compared["even-cliques"] >= 10);
}

TEST_CASE("cliques give the codes that the rows give, under every constraint that they enforce") {
  Random random(22);
  int with_codes = 0;
  for (int i = 0; i < 120; ++i) {
    const int d = random.between(3, 6);
    const int k = random.between(2, 5);
    const int n = 3 * d / 2 + k + random.between(0, 1);
    ProblemRequest request = {.lengths = {{n - random.between(0, 2), n}},
                              .dimensions = {{std::max(k - random.between(0, 1), 2), k}},
                              .distance = d,
                              .dual_distance = random.between(1, 4),
                              .divisor = random.between(1, 2),
                              .uses_bounds = i % 3 != 0};
    if (i % 4 == 0) request.max_weight = n - random.between(1, 4);
    if (i % 7 == 0) request.weights = {{d, d + 1, d + 2, d + 4, d + 6}};
    if (i % 5 == 0) request.max_multiplicity = random.between(1, 3);
    if (i % 6 < 2) request.others = {{"maxDualDistance", {random.between(1, 4)}}};
    const Problem problem = make_problem(request);
    INFO(describe(problem));
    const std::vector<CountRow> expected = verified_rows(problem, "rows-max-multiplicity");
    const CanonizerKind canonizer = i % 2 == 0 ? CanonizerKind::native : CanonizerKind::nauty;
    CHECK((verified_rows(problem, "cliques", canonizer) == expected));
    with_codes += !expected.empty();
  }
  CHECK(with_codes >= 50);
}

TEST_CASE("large cliques give the optimal codes that other searches give", "[slow]") {
  for (const auto& [n, k, d] :
       {std::tuple{16, 11, 4}, {18, 9, 6}, {24, 12, 8}, {25, 12, 8}, {24, 7, 10}, {31, 10, 12}}) {
    compare_searches(even_request(n, k, d), "cliques", "rows");
  }
  compare_searches(cell_request(2, 23, 14, 5), "even-cliques", "parity-check-columns");
}

// The counts are Jaffe's [Jaffe00]. The parents of the [29,11,10] codes are searched in parts.
TEST_CASE("cliques give the published numbers of optimal codes", "[slow]") {
  const auto [n, k, d, classes] = GENERATE(table<int, int, int, int>(
      {{28, 14, 8, 1}, {29, 15, 8, 0}, {29, 11, 10, 0}, {32, 11, 12, 2}}));
  const Report report = run_job(
      {make_problem(cell_request(2, n, k, d)), {.algorithm = "even-cliques", .verify = true}});
  CHECK(report.count == classes);
}

TEST_CASE("a clique tree may find its parents by cliques too") {
  ProblemRequest request = even_request(42, 27, 8);
  request.dual_distance = 14;
  const auto tree = make_clique_tree(make_problem(request), CanonizerKind::native);
  CHECK(tree->rule() == "cliques/1+cliques/1+check-points/1");
  const AuditedWalk audit(*tree);
  CHECK(audit.fault() == "");
  CHECK(audit.results == 0);
}

TEST_CASE("the planner takes cliques where they are large, and only there") {
  const auto chosen = [](int n, int k, int d) {
    return run_job({make_problem(cell_request(2, n, k, d)), {}}).searches.at(0);
  };
  CHECK(chosen(28, 14, 8) == "even-cliques");
  CHECK(chosen(28, 7, 12) != "even-cliques");
}

TEST_CASE("cliques are confirmed by a search that has none of their stages") {
  const Report report =
      run_job({make_problem(even_request(18, 9, 6)), {.algorithm = "cliques", .confirm = true}});
  const Search& other = *search_named(report.confirmation.value().searches.at(0));
  CHECK(other.uses("max multiplicity"));
  CHECK(!other.uses("backtracking"));
}

TEST_CASE("cliques decline what they cannot serve") {
  const auto reason = [](const ProblemRequest& request) {
    return clique_tree_unsupported_reason(make_problem(request)).value_or("");
  };
  CHECK_THAT(reason(cell_request(3, 12, 6, 6)), mentions("binary codes"));
  CHECK_THAT(reason(cell_request(2, 12, 6, 2)), mentions("d >= 3"));
  CHECK_THAT(reason(cell_request(2, 50, 6, 10)), mentions("cosets"));
}

}  // namespace
}  // namespace codeclass
