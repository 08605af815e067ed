#include "support/random_problem.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

#include "base/text.hpp"
#include "problem/constraint.hpp"
#include "problem/prescribed_group.hpp"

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

// Some of the oracle's definitions go through all vectors of the space.
bool suits_every_definition(const Problem& problem, Cell cell) {
  const int q = problem.field->order();
  return subspace_count(q, cell) < 12000 && std::pow(q, cell.n) < 1100;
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
  for (const auto& number : numbers) result += text(result.empty() ? "" : ",", number);
  return result;
}

const char* form_flag(Form form) { return form == Form::hermitian ? "hermitian" : "euclidean"; }

// 0 for the zero code.
int listed_distance(const LinearCode& code) {
  const Numbers counts = listed_weight_distribution(code);
  const auto first = std::find_if(counts.begin() + 1, counts.end(), [](auto& n) { return n != 0; });
  return first == counts.end() ? 0 : static_cast<int>(first - counts.begin());
}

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

Problem random_tiny_distance_problem(Random& random) {
  const int k = random.between(1, 3);
  const int n = k == 3 ? 7 : random.between(5, 8);
  return make_problem({.lengths = {{n - random.between(0, 2), n}},
                       .dimensions = {{random.between(1, k), k}},
                       .distance = random.between(3, k == 1 ? 6 : 4),
                       .dual_distance = random.between(1, 2)});
}

std::vector<ProblemRequest> tiny_table_requests() {
  std::vector<ProblemRequest> requests;
  for (const auto& [q, longest] :
       {std::pair{2, 7}, {3, 6}, {4, 5}, {5, 4}, {7, 4}, {8, 4}, {9, 4}}) {
    ProblemRequest request = {.q = q, .lengths = {{1, longest}}, .dimensions = {{0, longest}}};
    for (request.distance = 1; request.distance <= 5; ++request.distance) {
      for (request.dual_distance = 1; request.dual_distance <= 4; ++request.dual_distance) {
        for (request.divisor = 1; request.divisor <= 4; ++request.divisor)
          requests.push_back(request);
      }
    }
  }
  return requests;
}

std::vector<std::string> other_constraint_names() {
  std::vector<std::string> names;
  for (const Constraint* constraint : all_constraints()) {
    if (constraint->is_among_others() && constraint->applies_to(Family::linear) &&
        constraint->option.name != "hereditaryFilter" &&
        std::ranges::count(group_constraints, constraint->option.name) == 0) {
      names.emplace_back(constraint->option.name);
    }
  }
  return names;
}

std::vector<std::string> random_constraint_names(Random& random) {
  std::vector<std::string> names = other_constraint_names();
  const int kept = random.between(2, 3);
  while (names.size() > kept) names.erase(names.begin() + random.below(names.size()));
  return names;
}

void add_constraint_like(Problem& problem, const std::string& name, const Orbit& orbit) {
  const LinearCode& code = orbit.representative;
  Constraints& limits = problem.constraints;
  Numbers value;
  if (name == "triorthogonal" && code.field().order() != 2) return;
  if (name == "locality") value = {std::clamp(listed_locality(code), 1, code.length())};
  if (name == "generalizedWeights") {
    value = listed_generalized_weights(code);
    value.resize(std::max<std::size_t>(value.size(), 1), 1);
  }
  if (name == "exactDistance") limits.distance = std::max(1, listed_distance(code));
  if (name == "complete") limits.dual_distance = std::max(3, listed_distance(code.dual()));
  if (name == "weightDistribution") value = listed_weight_distribution(code);
  if (name == "minGroupOrder" || name == "maxGroupOrder") value = {orbit.group_order};
  if (name == "automorphismOrder") value = {orbit.group_order % 3 == 0 ? 3 : 2};
  if (name == "maxDualDistance") value = {std::max(listed_distance(code.dual()), 1)};
  if (name == "maxCoveringRadius") value = {listed_covering_radius(code)};
  for (const Constraint* constraint : all_constraints()) {
    if (constraint->option.name == name && constraint->accept) constraint->accept(value, problem);
  }
  problem.other_constraints[name] = value;
}

Problem random_filtered_problem(Random& random, const std::vector<std::string>& names) {
  // Some combinations of constraints leave no tiny code, so the attempts must end.
  for (int attempts_left = one_in(random, 4) ? 0 : 300;;) {
    Problem problem = random_problem_within(random, 8, suits_every_definition);
    if (std::ranges::count(names, "triorthogonal") > 0 && problem.field->order() != 2) continue;
    const std::vector<Orbit> classes = brute_force(problem);
    if (classes.empty()) continue;
    const Orbit& model = classes[random.below(classes.size())];
    for (const std::string& name : names) add_constraint_like(problem, name, model);
    Problem unfiltered = problem;
    unfiltered.other_constraints.clear();
    const std::size_t kept = brute_force(problem).size();
    if (attempts_left-- == 0 || (kept > 0 && kept < brute_force(unfiltered).size())) return problem;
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
  if (!problem.uses_bounds) flags += " --no-bounds";
  flags += " # cells" + cells;
  for (const auto& [name, value] : problem.other_constraints) {
    flags += text("; ", name, " ", comma_separated(value));
  }
  return flags;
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
