#include "job/job.hpp"
#include "search/prescribed/prescribed_tree.hpp"
#include "support/catch.hpp"
#include "support/problem_request.hpp"

namespace codeclass {
namespace {

Problem binary_cyclic_codes(int n, int k) {
  ProblemRequest request = cell_request(2, n, k, 1);
  request.others = {{"cyclic", {}}};
  return make_problem(request);
}

// The factors of degree 9 of x^73 - 1 are 8, and the multipliers permute them cyclically. So the
// classes with 4 of them are the 10 necklaces of 8 beads of which 4 are black.
TEST_CASE("multipliers and canonical forms tell the same cyclic codes apart", "[slow]") {
  Job job = {binary_cyclic_codes(73, 36), {.threads = 1}};
  for (const int version : {1, 2}) {
    job.tree = make_prescribed_tree(job.problem, AddedOrbits::parity_check_columns, version);
    CHECK(job.tree->rule().starts_with("parity-check-orbits/" + std::to_string(version)));
    CHECK(run_job(job).count == 10);
  }
}

// Likewise these are the necklaces of 18 beads of which 4 are black.
TEST_CASE("cyclic codes of prime length need no canonical form", "[slow]") {
  CHECK(run_job({binary_cyclic_codes(127, 29), {.threads = 1}}).count == 172);
}

TEST_CASE("a code that is beyond the canonizer ends a search with the cause", "[slow]") {
  CHECK_THROWS_WITH(run_job({binary_cyclic_codes(217, 106), {.threads = 1}}),
                    mentions("canonizer's limit of work") && mentions("find"));
}

}  // namespace
}  // namespace codeclass
