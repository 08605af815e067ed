// The constraints that pass to shortened codes: the searches that prune by them find what filtering
// the results finds.
#include "problem/hereditary.hpp"

#include "code/words/generalized_weights.hpp"
#include "code/words/minimal_words.hpp"
#include "code/words/words.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/methods.hpp"
#include "support/problem_request.hpp"
#include "support/random_codes.hpp"
#include "support/walk.hpp"

namespace codeclass {
namespace {

std::unique_ptr<SearchTree> tree_of(std::string_view name, const Problem& problem,
                                    std::string_view stored_rule = {}) {
  const Search& search = *search_named(name);
  return search.tree(problem, search.searched_problem(problem), CanonizerKind::native, stored_rule);
}

// Returns the number of classes and the sum of the orders of their groups, and checks the double
// count.
std::pair<int, BigInt> classes_of(const SearchTree& tree, bool counts_flags) {
  std::pair<int, BigInt> found;
  const auto count = [&](FoundClass& result) {
    ++found.first;
    found.second += result.group_order();
  };
  for (const auto& [level, excess] :
       walk(tree, {.count_flags = counts_flags, .on_result = count}).flag_balance)
    CHECK(excess == 0);
  return found;
}

TEST_CASE("pruning by a hereditary constraint loses no class, and keeps the double count") {
  const auto request = GENERATE(ProblemRequest{.lengths = {{13, 14}},
                                               .dimensions = {{5, 5}},
                                               .distance = 5,
                                               .others = {{"minimal", {}}}},
                                ProblemRequest{.q = 3,
                                               .lengths = {{9, 11}},
                                               .dimensions = {{3, 3}},
                                               .distance = 5,
                                               .others = {{"minimal", {}}}},
                                ProblemRequest{.lengths = {{16, 16}},
                                               .dimensions = {{5, 5}},
                                               .distance = 4,
                                               .others = {{"triorthogonal", {}}}},
                                ProblemRequest{.lengths = {{12, 12}},
                                               .dimensions = {{5, 5}},
                                               .distance = 4,
                                               .others = {{"generalizedWeights", {4, 7, 9}}}});
  const Problem problem = make_problem(request);
  const auto unpruned = tree_of("rows-min-multiplicity", problem, "lengthen/1");
  REQUIRE(unpruned->rule() == "lengthen/1");
  const auto expected = classes_of(*unpruned, false);
  REQUIRE(expected.first > 0);
  for (const Search& search : searches_for({})) {
    const Problem one_cell = with_cells(problem, {problem.cells.back()});
    const Problem& served = search.takes_any_cells() ? problem : one_cell;
    if (!search.prunes_by_hereditary || search.goes_through_even_codes ||
        search.unsupported_reason(served, search.searched_problem(served)))
      continue;
    INFO(search.name);
    const auto tree = tree_of(search.name, served);
    CHECK(tree->rule().ends_with(pruning_mark));
    const auto wanted =
        &served == &problem
            ? expected
            : classes_of(*tree_of("rows-min-multiplicity", served, "lengthen/1"), false);
    CHECK(classes_of(*tree, false) == wanted);
    CHECK(classes_of(*tree, true) == wanted);
  }
}

TEST_CASE("the two minimal [13,5] codes have groups of orders 8 and 48") {
  const Problem problem =
      make_problem({.lengths = {{13, 13}}, .dimensions = {{5, 5}}, .others = {{"minimal", {}}}});
  CHECK(classes_of(*tree_of("rows-min-multiplicity", problem), true) ==
        std::pair<int, BigInt>(2, 8 + 48));
}

TEST_CASE("the user's filter is asked only about children of codes that have passed it") {
  Problem problem = make_problem(
      {.lengths = {{13, 13}}, .dimensions = {{5, 5}}, .others = {{"hereditaryFilter", {}}}});
  int questions = 0;
  problem.user_filter =
      std::make_shared<const std::function<bool(const LinearCode&)>>([&](const LinearCode& code) {
        ++questions;
        return count_minimal_codewords(code) ==
               projective_word_count(code.field(), code.dimension());
      });
  CHECK(classes_of(*tree_of("rows-min-multiplicity", problem), false).first == 2);
  const int when_pruning = std::exchange(questions, 0);
  CHECK(classes_of(*tree_of("generator-columns", problem), false).first == 2);
  CHECK(2 * when_pruning < questions);
}

TEST_CASE("generalized weights are those of the definition") {
  Random random(8);
  for (int trial = 0; trial < 150; ++trial) {
    const LinearCode code =
        structured_code(random, Field::of(2 + trial % 3), {}, random.between(5, 8), 4);
    const Numbers expected = listed_generalized_weights(code);
    Work work = 0;
    for (int r = 1; r <= code.dimension(); ++r) {
      const int limit = random.between(1, 10);
      REQUIRE(generalized_weight(code, r, limit, work) == std::min<BigInt>(expected[r - 1], limit));
    }
  }
}

TEST_CASE("under allOnes, each code that is returned contains the all-ones word") {
  const Problem problem = make_problem(
      {.q = 5, .lengths = {{6, 6}}, .dimensions = {{3, 3}}, .others = {{"allOnes", {}}}});
  int codes = 0;
  const auto check = [&](FoundClass& found) {
    std::vector<Element> ones(6, 1);
    reduce_modulo(*problem.field, found.code().generator(), ones);
    CHECK(weight_of(ones) == 0);
    ++codes;
  };
  walk(*tree_of("rows-min-multiplicity", problem), {.on_result = check});
  CHECK(codes > 10);
}

}  // namespace
}  // namespace codeclass
