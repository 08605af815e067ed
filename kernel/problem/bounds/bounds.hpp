// This file says what the parameters of a problem imply before any search. cell_facts.hpp draws the
// conclusions, from the theorems in classical_bounds.hpp and the linear programmes in delsarte.hpp
// and split_programme.hpp. Under the option noBounds these functions exclude and imply nothing.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "problem/problem.hpp"

namespace codeclass {

// For a problem with more cells than this, the steps of the deductions are not listed cell by cell,
// and the Oracle below is not asked.
constexpr std::size_t max_cells_explained = 32;

// Returns the line that takes the place of those steps for such a problem.
std::string omitted_steps_text();

// An Oracle lets the caller answer the questions that are too costly to work out for every problem.
// Each of its functions may decline, by returning nothing.
struct Oracle {
  // This returns why a smaller problem has no code, if a search has shown that.
  std::function<std::optional<std::string>(const Problem&)> why_no_code;
  // This returns weights that no code of the problem can have, as weights_refuted_by_splitting()
  // does (split_programme.hpp).
  std::function<std::vector<int>(const Problem&)> refuted_weights;
};

// Through this object a caller supplies an oracle to the deductions, and receives their steps.
struct Deductions {
  std::optional<Oracle> oracle;
  // Each step states one conclusion with its hypotheses and its reason, in a form that a reader can
  // check.
  std::vector<std::string> steps = {};
};

// Returns why no code of this length and dimension meets the problem's constraints, as a sentence
// without its full stop. An empty answer means that no bound excludes the cell, and not that a code
// exists. Steps are recorded only if the cell is excluded.
std::optional<std::string> why_impossible(const Problem& problem, Cell cell,
                                          Deductions* deductions = nullptr);

// This is like why_impossible() without an oracle, but returns the whole argument: each step in
// turn, and then the contradiction.
std::optional<std::string> proof_of_impossibility(const Problem& problem, Cell cell);

// Returns the problem without the cells that the bounds exclude, which may be all of them.
Problem possible_cells(const Problem& problem);

// This is like possible_cells(), but also adds the constraints that every code in the remaining
// cells is proved to meet. The group and the classes stay the same.
Problem tightened(const Problem& problem, Deductions* deductions = nullptr);

// Returns the non-zero weights up to `length` that the constraints allow, in ascending order.
std::vector<int> allowed_weights(const Constraints& constraints, int length);

// Returns min(b, limit), but at least 2, where b is an upper bound on the dual distance of any code
// of this length and dimension whose words the problem allows. The cell need not be one of the
// problem's.
int greatest_dual_distance(const Problem& problem, Cell cell, int limit);

}  // namespace codeclass
