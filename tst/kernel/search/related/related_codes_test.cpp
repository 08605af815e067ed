// Subcodes, supercodes and neighbours, against lists of all subspaces.
#include "search/related/related_codes.hpp"

#include <set>

#include "base/orbit.hpp"
#include "code/words/words.hpp"
#include "support/catch.hpp"
#include "support/named_codes.hpp"
#include "support/random_codes.hpp"
#include "support/random_problem.hpp"

namespace codeclass {
namespace {

using Codes = std::vector<LinearCode>;
using RelatedSearch = decltype(list_subcodes);

Codes related(RelatedSearch& search, const LinearCode& given, const Problem& problem,
              bool by_orbits, int threads = 1) {
  Codes codes;
  RelatedList list = {.by_orbits = by_orbits,
                      .deliver = [&](const LinearCode& code) { codes.push_back(code); }};
  list.testers.resize(threads);
  search(given, problem, list);
  return codes;
}

Codes every_subcode(const LinearCode& code) {
  Codes codes = {{code.field(), Matrix(0, code.length())}};
  for (int k = 1; k <= code.dimension(); ++k) {
    for (const LinearCode& space : all_subspaces(code.field(), {code.dimension(), k}))
      codes.emplace_back(code.field(), product(code.field(), space.generator(), code.generator()));
  }
  return codes;
}

Codes every_supercode(const LinearCode& code) {
  Codes codes = every_subcode(code.dual());
  for (LinearCode& other : codes) other = other.dual();
  return codes;
}

// The span of a vector x and of the code's words that are orthogonal to x.
LinearCode turned_towards(const LinearCode& code, std::span<const Element> x, Form form) {
  Matrix rows(0, code.length());
  rows.append_row(x);
  for (const auto& word : all_words(code)) {
    if (inner_product(code.field(), form, word, x) == 0) rows.append_row(word);
  }
  return {code.field(), rows};
}

Codes every_neighbour(const LinearCode& code, Form form) {
  Codes codes;
  for_each_projective_word(LinearCode(code.field(), Matrix(0, code.length())).dual(), [&](auto x) {
    if (inner_product(code.field(), form, x, x) == 0)
      codes.push_back(turned_towards(code, x, form));
  });
  std::erase(codes, code);
  return codes;
}

// Checks both kinds of list against `candidates`, which has every related code. Returns whether
// some class splits into several orbits.
bool check_related(RelatedSearch& search, const LinearCode& given, const Problem& problem,
                   const Codes& candidates) {
  INFO(describe(problem) << ", given k = " << given.dimension());
  EquivalenceTester tester;
  const auto generators = tester.automorphism_group(given, problem.group).generators;
  std::map<Matrix, int> orbit_of;
  std::set<int> wanted_orbits;
  std::set<std::string> wanted_classes;
  for (const LinearCode& code : candidates) {
    const int number = static_cast<int>(orbit_of.size());
    const auto is_new = [&](const LinearCode& other) {
      return orbit_of.emplace(other.generator(), number).second;
    };
    if (std::ranges::count(problem.cells, Cell{code.length(), code.dimension()}) == 0) continue;
    if (!meets(problem.constraints, code) || !is_new(code)) continue;
    Codes members = {code};
    const auto act = [](const LinearCode& other, const Isometry& g) { return image(other, g); };
    orbit(members, generators, act, is_new);
    if (!meets(problem, {code, tester.automorphism_group(code, problem.group).group_order}))
      continue;
    wanted_orbits.insert(number);
    wanted_classes.insert(tester.class_key(code, problem.group));
  }
  std::multiset<int> orbits;
  for (const LinearCode& code : related(search, given, problem, true))
    orbits.insert(orbit_of.at(code.generator()));
  CHECK(std::ranges::equal(orbits, wanted_orbits));
  std::multiset<std::string> classes;
  for (const LinearCode& code : related(search, given, problem, false)) {
    CHECK(orbit_of.contains(code.generator()));
    classes.insert(tester.class_key(code, problem.group));
  }
  CHECK(std::ranges::equal(classes, wanted_classes));
  return wanted_orbits.size() > wanted_classes.size();
}

ProblemRequest every_dimension(int q, int n, int distance) {
  return {.q = q,
          .lengths = {{n, n}},
          .dimensions = {{0, n}},
          .distance = distance,
          .dual_distance = 1};
}

ProblemRequest random_selection(Random& random, const Field& field, int n) {
  ProblemRequest request = every_dimension(field.order(), n, random.between(1, n / 2 + 1));
  request.equivalence = static_cast<Equivalence>(random.below(3));
  if (random.below(4) == 0) request.divisor = random.between(2, 4);
  if (random.below(6) == 0) request.max_weight = random.between(n / 2, n);
  if (random.below(6) == 0) request.dual_distance = random.between(2, 3);
  if (random.below(8) == 0) request.others["minimal"] = {};
  if (random.below(3) == 0) {
    const bool is_hermitian = field.degree() % 2 == 0 && random.below(2) == 0;
    request.self_orthogonal = is_hermitian ? Form::hermitian : Form::euclidean;
  }
  return request;
}

TEST_CASE("subcodes and supercodes agree with the list of all subspaces") {
  Random random(25);
  int splits = 0;
  for (int round = 0; round < 200; ++round) {
    const int q = std::array{2, 2, 2, 3, 3, 4, 4, 5, 8, 9}[round % 10];
    const Field& field = Field::of(q);
    const int m = random.between(2, q == 2 ? 6 : q <= 4 ? 4 : 3);
    const int n = m + random.between(0, q == 2 ? 6 : 3);
    const Problem problem = make_problem(random_selection(random, field, n));
    LinearCode code = structured_code(random, field, problem.group, n, m);
    if (code.dimension() > m) code = code.dual();
    if (code.dimension() > m || random.below(3) == 0) code = random_code(random, field, n, m);
    INFO("round " << round);
    splits += check_related(list_subcodes, code, problem, every_subcode(code));
    splits += check_related(list_supercodes, code.dual(), problem, every_supercode(code.dual()));
  }
  CHECK(splits > 25);
}

TEST_CASE("every constraint selects among subcodes and supercodes") {
  Random random(26);
  for (int round = 0; round < 150; ++round) {
    const Problem any = round % 2 == 0
                            ? random_tiny_problem(random)
                            : random_filtered_problem(random, random_constraint_names(random));
    const int n = any.cells.back().n;
    Problem problem = any;
    std::erase_if(problem.cells, [n](Cell cell) { return cell.n != n; });
    const std::vector<Orbit> wanted = brute_force(problem);
    if (wanted.empty()) continue;
    const LinearCode& code = wanted[random.below(wanted.size())].representative;
    // The given codes are a wanted code with a row less, and with a dual row less.
    const auto smaller = [&](const LinearCode& larger) {
      Matrix rows = larger.generator();
      rows.resize_rows(std::max(0, rows.rows() - 1));
      return LinearCode(larger.field(), rows);
    };
    const LinearCode below = smaller(code);
    const LinearCode above = smaller(code.dual()).dual();
    const auto is_small = [&](int m) {
      return subspace_count(code.field().order(), {m, m / 2}) < 2000;
    };
    INFO("round " << round);
    if (is_small(n - below.dimension()))
      check_related(list_supercodes, below, problem, every_supercode(below));
    if (is_small(above.dimension()))
      check_related(list_subcodes, above, problem, every_subcode(above));
  }
}

TEST_CASE("neighbours agree with those that all isotropic vectors give") {
  using enum Form;
  Random random(27);
  for (const auto& [q, n, form] : {std::tuple{2, 2, euclidean},
                                   {2, 8, euclidean},
                                   {2, 12, euclidean},
                                   {3, 4, euclidean},
                                   {3, 8, euclidean},
                                   {4, 6, euclidean},
                                   {4, 6, hermitian},
                                   {5, 4, euclidean},
                                   {7, 4, euclidean},
                                   {8, 4, euclidean},
                                   {9, 4, euclidean},
                                   {9, 4, hermitian}}) {
    const Field& field = Field::of(q);
    LinearCode code(field, Matrix(0, n));
    for (int distance = 2; distance <= 4; ++distance) {
      // Turning a self-orthogonal code towards an isotropic vector never lowers its dimension.
      do {
        const Matrix x = random_matrix(random, field, 1, n);
        if (gram_rank(field, form, x) == 0) code = turned_towards(code, x.row(0), form);
      } while (2 * code.dimension() < n || random.below(20) != 0);
      ProblemRequest request = every_dimension(q, n, distance);
      request.self_orthogonal = form;
      request.divisor = q == 2 && distance == 3 ? 4 : 1;
      check_related(list_neighbours, code, make_problem(request), every_neighbour(code, form));
    }
  }
}

TEST_CASE("orbits are told apart if only the given code has a large group") {
  // The columns are all points of PG(2,3), and most codes above this one have few automorphisms.
  const Field& field = Field::of(3);
  Matrix points(0, 3);
  for_each_projective_word(LinearCode(field, points).dual(), [&](auto x) { points.append_row(x); });
  const LinearCode simplex(field, transpose(points));
  ProblemRequest request = every_dimension(3, 13, 5);
  request.dimensions = {{4, 4}};
  Matrix rows(10, 13);
  for (int i = 0, column = 0; column < 13; ++column) {
    if (std::ranges::count(pivot_columns(simplex.generator()), column) == 0) rows(i++, column) = 1;
  }
  Codes above;
  for_each_projective_word({field, rows}, [&](auto x) {
    Matrix basis = simplex.generator();
    basis.append_row(x);
    above.emplace_back(field, basis);
  });
  check_related(list_supercodes, simplex, make_problem(request), above);
}

TEST_CASE("the subcodes of the Golay code with distance 12 do not depend on the threads") {
  const LinearCode golay = named_code("golay24", 2);
  const Problem problem = make_problem(every_dimension(2, 24, 12));
  const auto counts = [](const Codes& codes) {
    std::vector<int> by_dimension(7);
    for (const LinearCode& code : codes) ++by_dimension.at(code.dimension());
    return by_dimension;
  };
  const Codes orbits = related(list_subcodes, golay, problem, true);
  CHECK(counts(orbits) == std::vector{1, 3, 5, 9, 14, 3, 0});
  CHECK(counts(related(list_subcodes, golay, problem, false)) == std::vector{1, 3, 5, 6, 4, 1, 0});
  CHECK(related(list_subcodes, golay, problem, true, 3) == orbits);
}

}  // namespace
}  // namespace codeclass
