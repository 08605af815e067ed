// A classification problem says which codes are wanted, and when two of them count as the same.
#pragma once

#include <compare>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/big_int.hpp"
#include "code/form.hpp"
#include "code/isometry.hpp"

namespace codeclass {

// A cell is one entry of a table of counts: a length n >= 1 and a dimension k with 0 <= k <= n.
struct Cell {
  int n = 0;
  int k = 0;

  auto operator<=>(const Cell&) const = default;
};

// These are the constraints by which the searches prune. The zero code meets every constraint on
// non-zero words.
struct Constraints {
  // Every non-zero word w has wt(w) >= distance.
  int distance = 1;
  // This is a lower bound on the dual distance: 1 allows zero columns, and 3 asks for projective
  // codes.
  int dual_distance = 2;
  int divisor = 1;
  // These are the allowed non-zero weights, in ascending order.
  std::optional<std::vector<int>> weights;
  std::optional<int> max_weight;
  // At most this many non-zero columns may be multiples of one another, by any scalars of the
  // field.
  std::optional<int> max_multiplicity;
  std::optional<Form> self_orthogonal;
  std::optional<int> hull_dimension;
  Form hull_form = Form::euclidean;

  // Returns whether a non-zero word may have this weight.
  bool allows_weight(int weight) const;

  bool operator==(const Constraints&) const = default;
};

// The value of a constraint is a list of numbers. The list is empty for an option that takes no
// value.
using Numbers = std::vector<BigInt>;
// Returns the first number of a value. It must fit an int, as validation ensures.
inline int first_int(const Numbers& value) { return static_cast<int>(value.at(0).get_si()); }

// This maps the names of options to their values.
using ConstraintValues = std::map<std::string, Numbers, std::less<>>;

// A validated classification problem asks for the classes under `group` in each of `cells`.
struct Problem {
  const Field* field = nullptr;
  // The cells are distinct and in ascending order.
  std::vector<Cell> cells;
  Constraints constraints;
  // The group defines the equivalence of codes, and preserves every constraint.
  IsometryGroup group;

  // This is false under the option noBounds. Then no bound may exclude a cell or imply a
  // constraint.
  bool uses_bounds = true;
  // These are the constraints that have no field in `constraints`. Those that a search does not
  // support are checked on its results (search/filter.hpp).
  ConstraintValues other_constraints;

  bool operator==(const Problem&) const = default;
};

// Returns the same problem with other cells.
Problem with_cells(Problem problem, std::vector<Cell> cells);

// Returns the first number in the value of the entry `name` of problem.other_constraints, or
// `otherwise` if there is no such entry.
int stated_number(const Problem& problem, std::string_view name, int otherwise);

// Returns a text such as "[24,12]".
std::string cell_text(Cell cell);

}  // namespace codeclass
