// A classification problem says which codes are wanted, and when two of them count as the same.
#pragma once

#include <compare>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/big_int.hpp"
#include "code/additive/code_kind.hpp"
#include "code/form.hpp"
#include "code/isometry.hpp"

namespace codeclass {

// A cell is one entry of a table of counts: a length n >= 1 and a dimension k with 0 <= k <= n. An
// additive code over GF(p^m) has p^k words, so its k may be up to m n.
struct Cell {
  int n = 0;
  int k = 0;

  auto operator<=>(const Cell&) const = default;
};

// These are the constraints by which the searches for codes prune their search trees. The zero code
// meets every constraint on non-zero words.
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
  // At most this many non-zero columns of a generator matrix may be multiples of one another, by
  // any scalars of the field.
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
// Returns the first number in the value of a constraint. It must fit an int, which the validation
// of the user's options ensures.
inline int first_int(const Numbers& value) { return static_cast<int>(value.at(0).get_si()); }

// This maps the name of each constraint's option, such as "maxCoveringRadius", to its value.
using ConstraintValues = std::map<std::string, Numbers, std::less<>>;

// A validated classification problem asks for the equivalence classes, under `group`, of the codes
// that meet its constraints, for each pair (n, k) of length and dimension in `cells`.
struct Problem {
  const Field* field = nullptr;
  // These are the wanted pairs (n, k) of length and dimension. They are distinct and in
  // lexicographic order.
  std::vector<Cell> cells;
  Constraints constraints;
  // The group defines the equivalence of codes, and preserves every constraint.
  IsometryGroup group;

  // This is false under the option noBounds. Then no bound on codes, such as Griesmer's, may be
  // used to exclude a length and dimension or to deduce a further constraint.
  bool uses_bounds = true;
  // These are the constraints that have no member in the struct Constraints. Those that a search
  // cannot take into account itself are checked on the codes that it finds (search/filter.hpp).
  ConstraintValues other_constraints;
  // This is the user's own test of codes, if the problem has the constraint hereditaryFilter. Any
  // thread may call it. It is not stored in files.
  std::shared_ptr<const std::function<bool(const LinearCode&)>> user_filter = nullptr;
  // If this is not linear, the searches and checks handle the expansions of the codes, and `field`
  // is their prime field. The kind then defines equivalence, and `group` is not used.
  CodeKind kind = {};

  // Returns the order of the group that defines the equivalence of codes of this length.
  BigInt isometry_count(int n) const {
    return kind.is_linear() ? group.order(n) : kind.isometry_count(*field, n);
  }
  Cell cell_of(const LinearCode& code) const {
    return {kind.length_of(code), kind.dimension_of(code)};
  }

  bool operator==(const Problem&) const = default;
};

// Returns the same problem for other pairs (n, k) of length and dimension.
Problem with_cells(Problem problem, std::vector<Cell> cells);

// Returns the first number in the value of the entry `name` of problem.other_constraints, or
// `otherwise` if there is no such entry.
int stated_number(const Problem& problem, std::string_view name, int otherwise);

// Returns the length and dimension as a text such as "[24,12]".
std::string cell_text(Cell cell);

}  // namespace codeclass
