#include "job/find.hpp"

#include <set>

#include <set>
#include <tuple>

#include "code/distance/least_weight.hpp"
#include "support/catch.hpp"
#include "support/command_runner.hpp"
#include "support/kept_codes.hpp"
#include "support/random_problem.hpp"

namespace codeclass {
namespace {

TEST_CASE("find gives as many inequivalent codes as are asked for, or all", "[threads]") {
  Random random(21);
  int guessed = 0;
  for (int i = 0; i < 60; ++i) {
    const Problem problem = random_tiny_problem(random);
    const std::size_t all = brute_force(problem).size();
    const std::size_t limit = random.between(1, 2 * static_cast<int>(all) + 1);
    INFO(describe(problem) << ", limit " << limit);
    KeptCodes kept(problem);
    const Report report =
        find_codes({problem, {.threads = 2, .verify = i % 2 == 0, .limit = limit}, &kept});
    std::set<std::tuple<int, int, int>> classes;
    for (const LinearCode& code : kept.codes) {
      CHECK(meets(problem.constraints, code));
      classes.emplace(code.length(), code.dimension(), orbit_index(code, problem.group));
    }
    CHECK(kept.codes.size() == std::min(limit, all));
    CHECK(classes.size() == kept.codes.size());
    CHECK(report.stop.has_value() == (limit <= all));
    guessed += report.method == "heuristic";
  }
  CHECK(guessed > 5);
}

TEST_CASE("find reaches codes that no classification would", "[slow]") {
  const auto [q, n, k, d] = GENERATE(table<int, int, int, int>({{2, 32, 16, 8},
                                                                {2, 40, 20, 9},
                                                                {2, 40, 20, 2},
                                                                {2, 47, 24, 11},
                                                                {3, 24, 12, 9},
                                                                {4, 18, 9, 8},
                                                                {7, 20, 10, 7},
                                                                {2, 100, 50, 8},
                                                                {2, 1000, 500, 3}}));
  const Problem problem = make_problem(cell_request(q, n, k, d));
  INFO(describe(problem));
  KeptCodes first(problem);
  KeptCodes again(problem);
  for (KeptCodes* kept : {&first, &again}) find_codes({problem, {.threads = 1, .limit = 1}, kept});
  REQUIRE(first.codes.size() == 1);
  CHECK(first.codes == again.codes);
  CHECK(first.codes[0].dimension() == k);
  if (n < 100) CHECK(minimum_distance(first.codes[0]) >= d);
}

TEST_CASE("the status of find tells a code from none, and from an early stop") {
  const CommandResult found = run_kernel({"find", "-n", "24", "-k", "12", "-d", "8"});
  CHECK(found.status == 0);
  CHECK_THAT(run_kernel({"aut", "-"}, found.out).out, mentions("244823040"));
  const CommandResult none = run_kernel({"find", "-n", "16", "-k", "8", "-d", "6"});
  CHECK(none.status == 1);
  CHECK_THAT(none.err, mentions("no such code"));
  CHECK(run_kernel({"find", "-n", "72", "-k", "36", "-d", "16", "--time-limit", "0.1"}).status ==
        3);
}

TEST_CASE("a shard without a code proves nothing, but all the shards together do") {
  const auto find = [](const std::string& d, const std::string& shard) {
    return run_kernel({"find", "-n", "7", "-k", "4", "-d", d, "--shard", shard});
  };
  const std::set statuses = {find("3", "0/2").status, find("3", "1/2").status};
  CHECK(statuses == std::set{0, 3});
  CHECK(find("4", "0/1").status == 1);

  const ScratchFolder folder;
  const CommandResult empty = find("4", "0/2");
  CHECK(empty.status == 3);
  CHECK_THAT(empty.err, mentions("undecided") && !mentions("no such code"));
  CHECK_THAT(empty.out, mentions(R"("complete":false)"));
  const CommandResult merged =
      run_kernel({"merge", folder.write("0", empty.out), folder.write("1", find("4", "1/2").out)});
  CHECK(merged.status == 0);
  CHECK_THAT(merged.out, mentions(R"("count":"0")"));

  for (const std::string shard : {"0", "1"}) {
    const CommandResult reply = run_kernel(
        {"request"},
        R"({"protocol":1,"command":"find","options":{"n":7,"k":4,"d":3,"limit":2,"shard":[)" +
            shard + ",2]}}");
    CHECK(reply.status == 0);
    CHECK_THAT(reply.out, mentions(R"("complete":false)"));
  }
}

}  // namespace
}  // namespace codeclass
