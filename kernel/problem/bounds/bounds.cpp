#include "problem/bounds/bounds.hpp"

#include <algorithm>
#include <limits>
#include <set>

#include "base/integers.hpp"
#include "base/text.hpp"
#include "base/wording.hpp"
#include "problem/bounds/additive_bounds.hpp"
#include "problem/bounds/cell_facts.hpp"
#include "problem/bounds/classical_bounds.hpp"
#include "problem/bounds/delsarte.hpp"
#include "problem/constraint.hpp"
#include "problem/description.hpp"

namespace codeclass {
namespace {

// Changes the constraints so that, among the weights up to `length`, they allow exactly those in
// the non-empty set `weights`. A maximum weight or a list of weights is costlier to test, so it is
// set only if the distance and the divisor do not suffice.
void restrict_weights(Constraints& constraints, const std::set<int>& weights, int length) {
  const int low = *weights.begin();
  const int high = *weights.rbegin();
  constraints.distance = low;
  constraints.divisor = common_divisor(std::vector(weights.begin(), weights.end()));
  constraints.max_weight.reset();
  constraints.weights.reset();
  if (high + constraints.divisor <= length) constraints.max_weight = high;
  if (weights.size() <= (high - low) / constraints.divisor) {
    constraints.weights.emplace(weights.begin(), weights.end());
  }
}

// A Refutation is a proof that no code of one length and dimension meets the constraints. It lists
// facts that such a code would have, and the contradiction to which they lead.
struct Refutation {
  // This describes in words, by code_text(), the hypothetical code that the proof is about.
  std::string code;
  // If the proof is about a derived code, such as the even code that a parity bit gives, this text
  // says how that code is derived. It is empty if the proof is about the problem's own codes.
  std::string introduction;
  std::vector<std::string> conclusions;
  std::string contradiction;
};

std::optional<Refutation> refute_cell(const Problem& problem, Cell cell,
                                      const Deductions* deductions) {
  if (!problem.uses_bounds) return std::nullopt;
  if (!problem.kind.is_linear()) {
    const Reason reason = why_no_additive_code(problem, cell);
    return reason ? std::optional(Refutation{code_text(problem, cell), "", {}, *reason})
                  : std::nullopt;
  }
  CellFacts facts(problem, cell, deductions);
  if (const Reason reason = facts.deduce())
    return Refutation{code_text(problem, cell), "", facts.conclusions(), *reason};

  // A binary code with minimum distance d gives an even code: puncture it once if d is even, and
  // add a parity bit. Bounds such as Delsarte's say far more about even codes, so they may exclude
  // the even code even if they do not exclude the original one.
  const int d = problem.constraints.distance;
  if (problem.field->order() != 2 || d < 3 || cell.k == 0 || problem.constraints.divisor % 2 == 0 ||
      problem.cells.size() > max_cells_explained)
    return std::nullopt;
  const Cell longer = {cell.n + d % 2, cell.k};
  const Problem even = {problem.field, {longer}, {d + d % 2, 1, 2}, problem.group};
  std::optional<Refutation> refutation = refute_cell(even, longer, deductions);
  if (refutation) {
    refutation->introduction =
        text(d % 2 == 0 ? "puncturing and " : "", "a parity bit would give an ", refutation->code,
             ", for which ");
  }
  return refutation;
}

void add_steps(Deductions& deductions, const std::string& code,
               const std::vector<std::string>& conclusions) {
  for (const std::string& conclusion : conclusions)
    deductions.steps.push_back(text("in any ", code, ", ", conclusion));
}

// Returns the sentence that ends the list of deductions shown to the user. It sums up the weights,
// the dual distance and the multiplicities of columns to which the search will be restricted.
std::string search_limits_text(const Problem& tight) {
  const Constraints& limits = tight.constraints;
  const std::size_t others = tight.cells.size() - 1;
  return text("so the search for ", cell_text(tight.cells.back()),
              others > 0 ? " and " + counted(others, "smaller cell") : "", " keeps to the weights ",
              weights_text(allowed_weights(limits, tight.cells.back().n)),
              "; dual distance at least ", limits.dual_distance,
              limits.max_multiplicity && limits.dual_distance < 3
                  ? text("; multiplicities at most ", *limits.max_multiplicity)
                  : "");
}

}  // namespace

std::string omitted_steps_text() {
  return text("the steps within each cell are listed only for up to ", max_cells_explained,
              " cells: ask for fewer to see them");
}

Reason why_impossible(const Problem& problem, Cell cell, Deductions* deductions) {
  const std::optional<Refutation> refutation = refute_cell(problem, cell, deductions);
  if (!refutation) return std::nullopt;
  if (deductions && problem.cells.size() <= max_cells_explained)
    add_steps(*deductions, refutation->code, refutation->conclusions);
  return refutation->introduction + refutation->contradiction;
}

Reason proof_of_impossibility(const Problem& problem, Cell cell) {
  const Deductions without_oracle;
  const std::optional<Refutation> refutation = refute_cell(problem, cell, &without_oracle);
  if (!refutation) return std::nullopt;
  std::string proof = refutation->introduction;
  for (const std::string& conclusion : refutation->conclusions) proof += conclusion + "; ";
  return text(proof, refutation->conclusions.empty() ? "" : "but then ", refutation->contradiction);
}

Problem possible_cells(const Problem& problem) {
  Problem possible = problem;
  std::erase_if(possible.cells,
                [&](Cell cell) { return why_impossible(problem, cell).has_value(); });
  return possible;
}

std::vector<int> allowed_weights(const Constraints& constraints, int length) {
  std::vector<int> weights;
  for (int weight = 1; weight <= length; ++weight) {
    if (constraints.allows_weight(weight)) weights.push_back(weight);
  }
  return weights;
}

int greatest_dual_distance(const Problem& problem, Cell cell, int limit) {
  if (!problem.uses_bounds) return std::max(limit, 2);
  const int q = problem.field->order();
  const std::vector<int> weights = allowed_weights(problem.constraints, cell.n);
  const bool is_orthogonal = problem.constraints.self_orthogonal.has_value();
  DelsarteBound programme(q, cell.n);
  int distance = 2;
  while (distance < limit && !violated_distance_bound(q, cell.n, cell.n - cell.k, distance + 1) &&
         !programme.excludes({cell.k, weights, distance + 1, is_orthogonal})) {
    ++distance;
  }
  return distance;
}

Problem tightened(const Problem& problem, Deductions* deductions) {
  // The multiplicity of a projective point is the number of columns of the generator matrix that
  // represent it. A proved upper bound on it is passed to the search only if it exceeds the mean
  // multiplicity by at most this much. A weaker bound costs more to check than it saves by pruning.
  constexpr int useful_excess = 2;
  Problem result = problem;
  result.constraints = restated_limits(problem);
  if (problem.uses_bounds && !problem.kind.is_linear()) {
    result.cells = possible_cells(problem).cells;
    bound_lightest_check(result, deductions);
    return result;
  }
  if (!problem.uses_bounds || problem.cells.size() > max_cells_with_programme)
    return with_cells(result, possible_cells(problem).cells);
  const bool is_explained = deductions != nullptr && problem.cells.size() <= max_cells_explained;
  // This collects the proofs of upper bounds on the number of proportional columns. They are kept
  // apart, because the user is shown them only if the search is given such a bound.
  Deductions on_multiplicities;
  result.cells.clear();
  std::set<int> weights;
  constexpr int unlimited = std::numeric_limits<int>::max();
  int dual_distance = unlimited;
  int max_dual_distance = 1;
  int multiplicity = 1;
  int mean_multiplicity = 1;
  for (const Cell cell : problem.cells) {
    CellFacts facts(problem, cell, deductions);
    const Reason reason = facts.deduce();
    if (is_explained) add_steps(*deductions, code_text(problem, cell), facts.conclusions());
    if (reason) {
      if (deductions) deductions->steps.push_back(no_code_text(problem, cell, *reason));
      continue;
    }
    result.cells.push_back(cell);
    dual_distance = std::min(dual_distance, facts.dual_distance());
    max_dual_distance = std::max(max_dual_distance, facts.max_dual_distance().value_or(unlimited));
    if (cell.k == 0) continue;
    weights.insert(facts.weights().begin(), facts.weights().end());
    const CellFacts::MultiplicityBound bound = facts.max_multiplicity();
    multiplicity = std::max(multiplicity, bound.most);
    if (is_explained && bound.conclusion)
      add_steps(on_multiplicities, code_text(problem, cell), {*bound.conclusion});
    const int points = capped_point_count(*problem.field, cell.k);
    mean_multiplicity = std::max(mean_multiplicity, divide_up(cell.n, points));
  }
  if (weights.empty()) return result;

  Constraints& constraints = result.constraints;
  const int length = result.cells.back().n;
  restrict_weights(constraints, weights, length);
  constraints.dual_distance = dual_distance;
  if (max_dual_distance < unlimited)
    result.other_constraints.try_emplace("maxDualDistance", Numbers{max_dual_distance});
  const bool is_useful =
      dual_distance < 3 && multiplicity <= std::min(mean_multiplicity + useful_excess, length / 4);
  if (is_useful || constraints.max_multiplicity) constraints.max_multiplicity = multiplicity;
  if (deductions && constraints != problem.constraints) {
    std::vector<std::string>& steps = deductions->steps;
    if (constraints.max_multiplicity)
      steps.insert(steps.end(), on_multiplicities.steps.begin(), on_multiplicities.steps.end());
    if (!is_explained) steps.push_back(omitted_steps_text());
    steps.push_back(search_limits_text(result));
  }
  return result;
}

}  // namespace codeclass
