#include "search/extension/extension_tree.hpp"

#include <bit>
#include <set>

#include "base/error.hpp"
#include "code/words/words.hpp"
#include "search/columns/column_tree.hpp"
#include "search/rows/row_tree.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/random_codes.hpp"
#include "support/random_problem.hpp"
#include "support/walk.hpp"

using namespace codeclass;

namespace {

constexpr std::array derivations = {Derivation::punctured, Derivation::shortened,
                                    Derivation::residual};

Problem problem_with(int q, int n, int k, int d, int dual_distance = 2) {
  return make_problem({.q = q,
                       .lengths = {{n, n}},
                       .dimensions = {{k, k}},
                       .distance = d,
                       .dual_distance = dual_distance});
}

Matrix form_of(const LinearCode& code, IsometryGroup group) {
  static const std::unique_ptr<Canonizer> canonizer = make_canonizer(CanonizerKind::native);
  return image(code, canonizer->label(code, group, {}).to_canonical).generator();
}

std::vector<LinearCode> results_of(const SearchTree& tree) {
  std::vector<LinearCode> codes;
  walk(tree, {false, [&](FoundClass& found) { codes.push_back(found.code()); }});
  return codes;
}

std::vector<LinearCode> classified(const Problem& problem) {
  return results_of(*make_column_tree(problem, Side::generator, CanonizerKind::native));
}

std::vector<LinearCode> extended(const Problem& problem, const std::vector<LinearCode>& given,
                                 Derivation derivation) {
  const auto tree = make_extension_tree(problem, given, derivation, CanonizerKind::native);
  CHECK(walk(*tree, {.count_flags = true}).flags_balance());
  return results_of(*tree);
}

std::multiset<Matrix> forms_of(const std::vector<LinearCode>& codes, IsometryGroup group) {
  std::multiset<Matrix> forms;
  for (const LinearCode& code : codes) forms.insert(form_of(code, group));
  return forms;
}

LinearCode without(const LinearCode& code, std::uint64_t deleted) {
  Matrix rows(code.dimension(), code.length() - std::popcount(deleted));
  for (int j = 0, kept = 0; j < code.length(); ++j) {
    if ((deleted >> j & 1) != 0) continue;
    for (int i = 0; i < rows.rows(); ++i) rows(i, kept) = code.generator()(i, j);
    ++kept;
  }
  return {code.field(), rows};
}

// From the definitions: every derived code of positive length.
std::vector<LinearCode> derived_codes(const LinearCode& code, Derivation derivation) {
  std::set<std::uint64_t> supports;
  for_each_projective_word(code, [&](auto word) { supports.insert(support_mask(word)); });
  std::vector<LinearCode> codes;
  for (std::uint64_t deleted = 1; deleted + 1 < std::uint64_t{1} << code.length(); ++deleted) {
    if (derivation == Derivation::shortened) {
      codes.push_back(without(code.dual(), deleted).dual());
    } else if (derivation == Derivation::punctured || supports.contains(deleted)) {
      codes.push_back(without(code, deleted));
    }
  }
  return codes;
}

std::vector<LinearCode> filtered(const std::vector<LinearCode>& codes, IsometryGroup group,
                                 const std::vector<LinearCode>& given, Derivation derivation) {
  const std::multiset<Matrix> wanted = forms_of(given, group);
  std::set<Cell> cells;
  for (const LinearCode& code : given) cells.insert({code.length(), code.dimension()});
  const auto is_wanted = [&](const LinearCode& code) {
    return cells.contains({code.length(), code.dimension()}) &&
           wanted.contains(form_of(code, group));
  };
  std::vector<LinearCode> kept;
  for (const LinearCode& code : codes) {
    const std::vector<LinearCode> derived = derived_codes(code, derivation);
    if (std::any_of(derived.begin(), derived.end(), is_wanted)) kept.push_back(code);
  }
  return kept;
}

}  // namespace

TEST_CASE("extending a complete list gives the classification") {
  const auto [q, n, k, d] =
      GENERATE(table<int, int, int, int>({{2, 11, 5, 4}, {3, 8, 4, 4}, {4, 7, 3, 4}}));
  const Problem problem = problem_with(q, n, k, d);
  const auto gives_all = [&](const Problem& shorter, Derivation derivation) {
    return forms_of(extended(problem, classified(shorter), derivation), problem.group) ==
           forms_of(classified(problem), problem.group);
  };
  REQUIRE(classified(problem).size() > 1);
  for (const int steps : {1, 2}) {
    CHECK(gives_all(problem_with(q, n - steps, k, d - steps), Derivation::punctured));
    CHECK(gives_all(problem_with(q, n - steps, k - steps, d, 1), Derivation::shortened));
  }
  // None of these codes has a larger distance, so each has a word of weight d.
  CHECK(gives_all(problem_with(q, n - d, k - 1, (d + q - 1) / q), Derivation::residual));
}

TEST_CASE("extending some codes agrees with filtering the classification", "[slow]") {
  Random random(43);
  int answers = 0;
  for (int trial = 0; trial < 240; ++trial) {
    const Problem problem = random_tiny_problem(random);
    const Derivation derivation = derivations[trial % 3];
    std::vector<LinearCode> all;
    for (const Orbit& orbit : brute_force(problem)) all.push_back(orbit.representative);

    std::vector<LinearCode> given;
    for (int count = trial % 2 == 0 ? 1 : 5; count > 0 && !all.empty(); --count) {
      const std::vector<LinearCode> derived =
          derived_codes(all[random.below(all.size())], derivation);
      if (derived.empty()) continue;
      const LinearCode& code = derived[random.below(derived.size())];
      given.push_back(
          image(code, random_isometry(random, code.field(), problem.group, code.length())));
    }
    INFO(describe(problem) << ", derivation " << trial % 3 << ", trial " << trial);
    const std::vector<LinearCode> found = extended(problem, given, derivation);
    REQUIRE(forms_of(found, problem.group) ==
            forms_of(filtered(all, problem.group, given, derivation), problem.group));
    answers += static_cast<int>(found.size());

    std::reverse(given.begin(), given.end());
    REQUIRE(extended(problem, given, derivation) == found);
  }
  CHECK(answers > 500);
}

TEST_CASE("a kernel that differs from its conjugate is completed with both") {
  const Derivation derivation = GENERATE(Derivation::punctured, Derivation::residual);
  const Problem problem = make_problem(
      {.q = 4, .lengths = {{6, 6}}, .dimensions = {{2, 2}}, .distance = 3, .hull_dimension = 0});
  Matrix row(0, 3);
  row.append_row(std::array<Element, 3>{1, 1, 2});
  const std::vector given = {LinearCode(Field::of(4), row)};
  const std::vector<LinearCode> found = extended(problem, given, derivation);
  CHECK(found.size() == 25);
  CHECK(forms_of(found, problem.group) ==
        forms_of(filtered(classified(problem), problem.group, given, derivation), problem.group));
}

TEST_CASE("the whole space extends under any dual distance") {
  Matrix row(1, 1);
  row(0, 0) = 1;
  const int dual_distance = GENERATE(range(2, 8));
  CHECK(extended(problem_with(2, 2, 2, 1, dual_distance), {{Field::of(2), row}},
                 Derivation::punctured)
            .size() == 1);
}

TEST_CASE("the Golay code is the only extension of its derived codes", "[slow]") {
  const Problem golay = problem_with(2, 24, 12, 8);
  const auto from_check_side = [](const Problem& problem) {
    return results_of(*make_column_tree(problem, Side::parity_check, CanonizerKind::native));
  };
  CHECK(
      extended(golay, from_check_side(problem_with(2, 23, 12, 7)), Derivation::punctured).size() ==
      1);
  CHECK(extended(golay, from_check_side(problem_with(2, 20, 8, 8)), Derivation::shortened).size() ==
        1);
  CHECK(extended(golay, from_check_side(problem_with(2, 16, 11, 4)), Derivation::residual).size() ==
        1);
}

TEST_CASE("long rows are completed and added by propagation", "[slow]") {
  const auto by_rows = [](const Problem& problem) {
    return results_of(
        *make_row_tree(problem, CanonizerKind::native, Shortening::at_min_multiplicity));
  };
  const auto [q, n, k, d] =
      GENERATE(table<int, int, int, int>({{2, 33, 5, 16}, {3, 28, 4, 18}, {4, 17, 4, 12}}));
  const Problem problem = problem_with(q, n, k, d);
  const std::multiset<Matrix> all = forms_of(by_rows(problem), problem.group);
  REQUIRE(!all.empty());
  const std::vector<LinearCode> residuals = by_rows(problem_with(q, n - d, k - 1, d / q));
  CHECK(forms_of(extended(problem, residuals, Derivation::residual), problem.group) == all);
  const std::vector<LinearCode> shortened = by_rows(problem_with(q, n - 1, k - 1, d, 1));
  CHECK(forms_of(extended(problem, shortened, Derivation::shortened), problem.group) == all);
}

TEST_CASE("the double count of an extension has a term for each class") {
  const Problem problem = problem_with(2, 10, 4, 4);
  for (const auto& [shorter, derivation] :
       {std::pair{problem_with(2, 8, 4, 2), Derivation::punctured},
        {problem_with(2, 8, 2, 4, 1), Derivation::shortened},
        {problem_with(2, 6, 3, 2), Derivation::residual}}) {
    const auto tree =
        make_extension_tree(problem, classified(shorter), derivation, CanonizerKind::native);
    const auto has_flags = [](FoundClass& found) { CHECK(found.flags_to_parents().count > 0); };
    const Walk whole = walk(*tree, {true, has_flags});
    CHECK(whole.total() > 1);
    CHECK(whole.flags_balance());
  }
}

TEST_CASE("extension refuses what cannot be meant or done") {
  Random random(44);
  const LinearCode code = random_code(random, Field::of(2), 7, 4);
  CHECK_THROWS_WITH(extended(problem_with(3, 8, 4, 1), {code}, Derivation::punctured),
                    mentions("GF(2)"));
  CHECK_THROWS_WITH(extended(problem_with(2, 9, 4, 1), {code}, Derivation::residual),
                    mentions("[7,4]"));
  CHECK_THROWS_AS(extended(problem_with(2, 120, 60, 1), {code}, Derivation::shortened), InputError);
  CHECK(extended(problem_with(2, 8, 4, 1), {}, Derivation::punctured).empty());
}
