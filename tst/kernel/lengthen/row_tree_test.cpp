#include "lengthen/row_tree.hpp"

#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/random_problem.hpp"
#include "support/walk.hpp"

namespace codeclass {

TEST_CASE("the row tree agrees with brute force") {
  Random random(1);
  for (int round = 0; round < 400; ++round) {
    const Problem problem = random_tiny_problem(random);
    if (row_tree_obstacle(problem)) continue;
    INFO(describe(problem));
    const auto tree = make_row_tree(problem, CanonizerKind::native);
    CHECK(fault_against_brute_force(problem, *tree, round % 2 == 0) == "");
  }
}

}  // namespace codeclass
