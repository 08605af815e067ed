#include "support/random_problem.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

#include "base/text.hpp"
#include "support/brute_force.hpp"

namespace codeclass {
namespace {

bool one_in(Random& random, int cases) { return random.below(cases) == 0; }

Form random_form(Random& random, int q) {
  return (q == 4 || q == 9) && one_in(random, 2) ? Form::hermitian : Form::euclidean;
}

// `last` alone, a range that ends there, or a list with a gap.
std::vector<IntegerRange> random_list_up_to(Random& random, int least, int last) {
  if (one_in(random, 2)) return {{last, last}};
  const int first = random.between(least, last);
  if (one_in(random, 4)) return {{first, first}, {last, last}};
  return {{first, last}};
}

std::vector<std::int64_t> random_weight_list(Random& random, int n) {
  std::vector<std::int64_t> weights;
  const int step = random.between(1, 3);
  for (int weight = step; weight <= n + 1; weight += step) {
    if (!one_in(random, 3)) weights.push_back(weight);
  }
  return weights;
}

ProblemRequest random_request(Random& random, int q, Cell last) {
  ProblemRequest request;
  request.q = q;
  request.lengths = random_list_up_to(random, 1, last.n);
  request.dimensions = random_list_up_to(random, 0, last.k);
  request.equivalence = static_cast<Equivalence>(random.below(3));
  if (one_in(random, 2)) request.distance = random.between(2, std::max(2, last.n - last.k + 1));
  if (one_in(random, 2)) request.dual_distance = one_in(random, 2) ? 1 : random.between(3, 5);
  if (one_in(random, 4)) {
    const int p = Field::of(q).characteristic();
    request.divisor = one_in(random, 2) ? p : random.between(2, std::max(4, last.n / 2));
  }
  if (one_in(random, 6)) request.weights = random_weight_list(random, last.n);
  if (one_in(random, 6)) request.max_weight = random.between(last.n / 2, last.n);
  if (one_in(random, 5)) request.max_multiplicity = random.between(1, 3);
  if (one_in(random, 4)) request.self_orthogonal = random_form(random, q);
  if (one_in(random, 5)) {
    request.hull_dimension = random.between(0, 2);
    request.form = random_form(random, q);
  }
  return request;
}

// Small fields come more often, as they have paths of their own. Dimensions at the edge are rare.
Problem random_problem_within(Random& random, int longest, bool (*fits)(const Problem&, Cell)) {
  constexpr std::array fields = {2, 2, 2, 2, 3, 3, 4, 4, 5, 7, 8, 9};
  const int q = fields[random.below(fields.size())];
  while (true) {
    const int n = random.between(1, longest);
    const int k = n < 4 || one_in(random, 8) ? random.between(0, n) : random.between(2, n - 2);
    if (n < 4 && !one_in(random, 8)) continue;
    Problem problem = make_problem(random_request(random, q, {n, k}));
    if (std::all_of(problem.cells.begin(), problem.cells.end(),
                    [&](Cell cell) { return fits(problem, cell); })) {
      return problem;
    }
  }
}

bool suits_brute_force(const Problem& problem, Cell cell) {
  const int q = problem.field->order();
  return subspace_count(q, cell) < 45000 && std::pow(q, std::max(cell.k, cell.n - cell.k)) < 5000;
}

// Codes per isometry is a fair guess at the number of classes when no constraint bites.
bool has_few_classes(const Problem& problem, Cell cell) {
  const int q = problem.field->order();
  return subspace_count(q, cell) / problem.group.order(cell.n).get_d() < 300 &&
         std::pow(q, cell.k) < 1e5 && std::pow(q, cell.n - cell.k) < 1e7;
}

template <class Numbers>
std::string comma_separated(const Numbers& numbers) {
  std::string result;
  for (const int number : numbers) result += text(result.empty() ? "" : ",", number);
  return result;
}

const char* form_flag(Form form) { return form == Form::hermitian ? "hermitian" : "euclidean"; }

}  // namespace

Problem random_tiny_problem(Random& random) {
  const bool may_be_empty = one_in(random, 4);
  while (true) {
    Problem problem = random_problem_within(random, 9, suits_brute_force);
    if (may_be_empty || !brute_force(problem).empty()) return problem;
  }
}

Problem random_small_problem(Random& random) {
  while (true) {
    Problem problem = random_problem_within(random, 16, has_few_classes);
    if (!suits_brute_force(problem, problem.cells.back()) || one_in(random, 8)) return problem;
  }
}

std::string describe(const Problem& problem) {
  std::set<int> lengths;
  std::set<int> dimensions;
  std::string cells;
  for (const Cell cell : problem.cells) {
    lengths.insert(cell.n);
    dimensions.insert(cell.k);
    cells += text(" [", cell.n, ",", cell.k, "]");
  }
  const Constraints& c = problem.constraints;
  std::string flags = text("-q ", problem.field->order(), " -n ", comma_separated(lengths), " -k ",
                           comma_separated(dimensions), " -d ", c.distance);
  if (c.dual_distance != 2) flags += text(" --dual-distance ", c.dual_distance);
  if (c.divisor != 1) flags += text(" --divisor ", c.divisor);
  if (c.weights) flags += " --weights " + comma_separated(*c.weights);
  if (c.max_weight) flags += text(" --max-weight ", *c.max_weight);
  if (c.max_multiplicity) flags += text(" --max-multiplicity ", *c.max_multiplicity);
  if (c.self_orthogonal) flags += text(" --self-orthogonal ", form_flag(*c.self_orthogonal));
  if (c.hull_dimension) {
    flags += text(" --hull-dimension ", *c.hull_dimension, " --form ", form_flag(c.hull_form));
  }
  if (problem.group.field_automorphisms == 1) {
    flags += problem.group.scalars == 1 ? " --equivalence permutation" : " --equivalence monomial";
  }
  return flags + " # cells" + cells;
}

std::vector<Problem> slices(const Problem& problem, Side side) {
  std::map<int, std::vector<Cell>> groups;
  for (const Cell cell : problem.cells) {
    groups[side == Side::generator ? cell.k : cell.n - cell.k].push_back(cell);
  }
  std::vector<Problem> parts;
  for (const auto& group : groups) {
    parts.push_back(problem);
    parts.back().cells = group.second;
  }
  return parts;
}

}  // namespace codeclass
