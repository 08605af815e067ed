#include "search/even/even_tree.hpp"

#include "search/columns/column_tree.hpp"
#include "search/registry.hpp"
#include "support/audited_walk.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/methods.hpp"
#include "support/random_problem.hpp"
#include "support/walk.hpp"

namespace codeclass {
namespace {

std::unique_ptr<SearchTree> through_even_codes(const Problem& problem, Side side) {
  constexpr CanonizerKind canonizer = CanonizerKind::native;
  return make_even_tree(problem, make_column_tree(even_problem(problem), side, canonizer),
                        canonizer);
}

}  // namespace

TEST_CASE("the way through even codes finds the classes that brute force finds") {
  const Constraints constraints{.distance = GENERATE(3, 4, 5), .dual_distance = GENERATE(1, 2)};
  const Problem problem{&Field::of(2), {{6, 1}, {7, 2}, {8, 3}}, constraints, {}};
  CHECK(fault_against_brute_force(problem, *through_even_codes(problem, Side::parity_check)) == "");
}

TEST_CASE("the way through even codes agrees with the direct search") {
  const Constraints constraints{.distance = GENERATE(3, 4, 5, 6), .dual_distance = GENERATE(1, 2)};
  const Side side = GENERATE(Side::generator, Side::parity_check);
  const std::vector<Cell> column = {{11, 4}, {13, 4}, {14, 4}};
  const std::vector<Cell> diagonal = {{11, 2}, {13, 4}, {14, 5}};
  const Problem problem{
      &Field::of(2), side == Side::parity_check ? diagonal : column, constraints, {}};
  INFO(describe(problem));
  const Walk reduced = walk(*through_even_codes(problem, side), {.count_flags = true});
  CHECK(reduced.total() > 0);
  CHECK(reduced.flags_balance());
  CHECK(reduced.counts == walk(*make_column_tree(problem, side, CanonizerKind::native)).counts);
}

TEST_CASE("each parent of an even search has the group that was reported, also without codes") {
  const Constraints constraints{.distance = GENERATE(3, 4, 5, 6, 13),
                                .dual_distance = GENERATE(1, 2)};
  const Problem problem{&Field::of(2), {{12, 4}}, constraints, {}};
  const long expected =
      walk(*make_column_tree(problem, Side::generator, CanonizerKind::native)).total();
  CHECK((expected == 0) == (constraints.distance > 6));
  for (const Search& search : searches_for({})) {
    if (!search.goes_through_even_codes) continue;
    INFO(describe(problem) << " by " << std::string(search.name));
    const AuditedWalk audit(*trees_for(problem, search).at(0).tree);
    CHECK(audit.fault() == "");
    CHECK(audit.results == expected);
  }
}

TEST_CASE("constraints that a parity bit would change are not supported") {
  const auto is_refused = [](int q, const Constraints& constraints) {
    return even_tree_unsupported_reason({&Field::of(q), {{12, 4}}, constraints, {}}).has_value();
  };
  CHECK_FALSE(is_refused(2, {.distance = 3}));
  CHECK(is_refused(3, {.distance = 3}));
  CHECK(is_refused(2, {.distance = 3, .dual_distance = 3}));
  CHECK(is_refused(2, {.distance = 3, .max_weight = 9}));
}

}  // namespace codeclass
