// Every search over fields whose elements need the top bit of a byte, or all of it.
#include "formula/burnside/formula.hpp"
#include "support/audited_walk.hpp"
#include "support/catch.hpp"
#include "support/methods.hpp"
#include "support/random_problem.hpp"

namespace codeclass {

TEST_CASE("every search agrees with the formula over the largest fields", "[slow]") {
  const ProblemRequest request = GENERATE(
      ProblemRequest{.q = 128,
                     .lengths = {{4, 4}},
                     .dimensions = {{2, 2}},
                     .equivalence = Equivalence::monomial},
      ProblemRequest{.q = 128, .lengths = {{5, 5}}, .dimensions = {{2, 2}}, .dual_distance = 3},
      ProblemRequest{.q = 131, .lengths = {{4, 4}}, .dimensions = {{2, 2}}, .dual_distance = 1},
      ProblemRequest{.q = 243, .lengths = {{4, 4}}, .dimensions = {{2, 2}}, .distance = 3},
      ProblemRequest{.q = 251, .lengths = {{4, 4}}, .dimensions = {{2, 2}}},
      ProblemRequest{.q = 256, .lengths = {{4, 4}}, .dimensions = {{2, 2}}});
  const Problem problem = make_problem(request);
  const auto [n, k] = problem.cells.front();
  const BigInt expected = count_by_formula(problem).at({n, k});
  int searches = 0;
  for (const Search& search : plain_searches()) {
    // Its tables would have q^3 entries.
    if (search.uses("parity-check column") && n - k > 2) continue;
    for (const ServedPart& part : trees_for(problem, search)) {
      INFO(describe(problem) << " by " << std::string(search.name));
      const AuditedWalk audit(*part.tree);
      CHECK(audit.results == expected);
      CHECK(audit.fault() == "");
      ++searches;
    }
  }
  CHECK(searches >= 5);
}

}  // namespace codeclass
