// This file says what the parameters of a problem imply before any search. cell_facts.hpp draws the
// conclusions, from the theorems in classical_bounds.hpp and the linear programmes in delsarte.hpp
// and split_programme.hpp. Under the option noBounds these functions exclude and imply nothing.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "problem/problem.hpp"

namespace codeclass {

// A cell is a pair (n, k) of a length and a dimension. For a problem with more cells than this, the
// user is not shown the deductions for each cell, and the bounds do not use the costly searches and
// linear programmes that an Oracle (below) offers.
constexpr std::size_t max_cells_explained = 32;

// Returns the line that tells the user that the conclusions drawn from bounds are not listed,
// because the problem has more than max_cells_explained pairs (n, k).
std::string omitted_steps_text();

// An Oracle is a pair of callbacks that answer questions which would sharpen the bounds on the
// parameters of the wanted codes, but are too costly to work out for every problem. So the caller
// decides how much effort they get. Each callback may decline to answer, by returning nothing.
struct Oracle {
  // This is asked about smaller codes, such as residual or shortened codes of the wanted ones. It
  // returns the reason why none exists, if a search has shown that.
  std::function<std::optional<std::string>(const Problem&)> why_no_code;
  // This returns weights that split linear programming proves not to occur in any code of the
  // problem, as weights_refuted_by_splitting() does (split_programme.hpp).
  std::function<std::vector<int>(const Problem&)> refuted_weights;
};

// A caller passes this object to the functions that apply bounds to a classification problem. It
// may supply callbacks for costly questions (`oracle`), and it receives the steps of the proofs as
// text for the user.
struct Deductions {
  std::optional<Oracle> oracle;
  // Each step of a proof states one conclusion about the wanted codes, with its hypotheses and its
  // reason, in a form that a reader can check.
  std::vector<std::string> steps = {};
};

// Returns why no code with the length and dimension `cell` meets the problem's constraints, as a
// sentence without its full stop. An empty answer means that no bound excludes such a code, and not
// that one exists. The steps of the proof are added to `deductions` only if the code is excluded.
std::optional<std::string> why_impossible(const Problem& problem, Cell cell,
                                          Deductions* deductions = nullptr);

// Returns a proof that no code with the length and dimension `cell` meets the problem's
// constraints, or nothing if the bounds find none. Unlike why_impossible(), it never uses searches
// for smaller codes, and returns the whole argument: each step in turn, and then the contradiction.
std::optional<std::string> proof_of_impossibility(const Problem& problem, Cell cell);

// Returns the problem without the pairs (n, k) for which bounds prove that no code meets the
// constraints. It may be left with no pair at all.
Problem possible_cells(const Problem& problem);

// Returns a problem with the same classes of codes and the same equivalence, but which is easier to
// search. The pairs (n, k) that bounds exclude are removed. Constraints that every remaining code
// provably meets, on its weights, dual distance and repeated columns, are added.
Problem tightened(const Problem& problem, Deductions* deductions = nullptr);

// Returns the non-zero weights up to `length` that the constraints allow, in ascending order.
std::vector<int> allowed_weights(const Constraints& constraints, int length);

// Returns min(b, limit), but at least 2. Here b is an upper bound on the dual distance of any code
// with the length and dimension `cell` that meets the problem's constraints on weights and
// self-orthogonality. That length and dimension need not be among those that the problem asks for.
int greatest_dual_distance(const Problem& problem, Cell cell, int limit);

}  // namespace codeclass
