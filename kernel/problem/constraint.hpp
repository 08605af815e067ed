// This file defines the interface of a constraint, a condition such as "self-orthogonal" that the
// codes to be classified must meet. Each constraint has one file in constraints/ and one line in
// the list in constraint.cpp. Its command-line flag, its option in JSON and GAP, its stored form
// and the checking of codes all follow from these.
//
// Each search for codes, and each formula that counts codes, lists the constraints that it
// supports. The codes that a search finds are checked against all other constraints
// (search/filter.hpp), and a formula is not used for a problem that has any other. So a constraint
// that is missing from such a list costs time, but never changes a count.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <variant>
#include <vector>

#include "base/option_spec.hpp"
#include "canon/canonizer.hpp"
#include "problem/checked_code.hpp"
#include "problem/problem.hpp"

namespace codeclass {

// A Reason says why something is impossible, as a sentence without its full stop. It is empty if no
// reason is known.
using Reason = std::optional<std::string>;

// A Hypothesis holds the words with which a statement about codes names a constraint: an adjective
// before the parameters, as in "LCD", or a phrase after them, as in "without zero columns".
struct Hypothesis {
  std::string adjective = {};
  std::string phrase = {};
};

// A set of families of codes is a mask, with bit i for the family number i.
constexpr unsigned linear_codes = 1U << static_cast<int>(Family::linear);
constexpr unsigned additive_codes = 1U << static_cast<int>(Family::additive);
constexpr unsigned css_codes = 1U << static_cast<int>(Family::css);
constexpr unsigned quantum_codes = 1U << static_cast<int>(Family::stabilizer) | css_codes;
constexpr unsigned all_families = linear_codes | additive_codes | quantum_codes;

struct Constraint {
  // This describes the option by which the user states the constraint. The functions below get its
  // value as a list of numbers. A Euclidean or Hermitian form is given as its number in the
  // enumeration Form, and permutations and isometries as in prescribed_group.hpp.
  OptionSpec option;

  // If the searches for codes read the value of this constraint directly, `field` points to the
  // member of Constraints that holds it. Otherwise the value is held in Problem::other_constraints.
  // A shorthand, such as `even` for the divisor 2, is not held at all: it only sets other
  // constraints.
  template <class... Values>
  using FieldOf = std::variant<std::monostate, Values Constraints::*...>;
  FieldOf<int, std::optional<int>, std::optional<std::vector<int>>, std::optional<Form>> field;
  bool is_shorthand = false;
  bool is_among_others() const { return field.index() == 0 && !is_shorthand; }

  // If this is set, the value of the constraint is one number, and a smaller number than this is
  // refused. Unless the option takes a big integer, the number is capped at max_problem_length + 1.
  // It is stored in the member of Constraints to which `field` points, if there is one.
  std::optional<int> least = std::nullopt;
  // This is set if the option's value is a lower bound although its name does not say so, as for
  // `d` and `dualDistance`.
  bool is_lower_bound = false;
  // This is set if the constraint depends on the form, Euclidean or Hermitian, that the option
  // `form` names for the hull. The group that defines the equivalence of codes is then narrowed to
  // the isometries that preserve that form.
  bool uses_hull_form = false;

  // This optional function validates the value that the user gave for the constraint, and throws
  // InputError for a bad one. It sets the member of Constraints to which `field` points, unless
  // `least` is set, in which case that is done. It also narrows the group that defines the
  // equivalence of codes to the isometries that preserve the constraint. When it is called, the
  // problem already has the constraints that come earlier in all_constraints(). It may change the
  // value, and the changed value is the one held.
  void (*accept)(Numbers& value, Problem& problem) = nullptr;
  // This optional function returns a warning for a value of the constraint that is valid, but is
  // unlikely to mean what the user intends.
  std::optional<std::string> (*warning)(const Problem& problem, const Numbers& value) = nullptr;
  // This function returns whether the code meets the constraint, by its definition. Every
  // constraint has it, except a shorthand, which only sets other constraints.
  bool (*check)(const Problem& problem, const Numbers& value, CheckedCode& code) = nullptr;
  // This optional function says that the constraint is hereditary: every shortened code of a code
  // that meets it meets it too. It returns whether the code meets the constraint, perhaps by a
  // quicker way than `check`. The searches that add rows call it on the codes on their way, of any
  // length and dimension (hereditary.hpp).
  bool (*is_inherited)(const Problem& problem, const Numbers& value, CheckedCode& code) = nullptr;
  // A hereditary constraint may also have this function. It appends to `words` some vectors to
  // which a row must be orthogonal if the code is to meet the constraint after that row is added to
  // `generator`.
  void (*add_orthogonal_words)(const Matrix& generator, Matrix& words) = nullptr;
  // If the constraint asks for a property that only some codes of a class have, this function
  // returns such a code of the class.
  LinearCode (*representative)(const Problem& problem, const LinearCode& code) = nullptr;

  // These put the constraint into words in a statement about codes: `adjective` stands before the
  // parameters [n,k,d], and `phrase` after them. Every constraint that is not just short for others
  // sets one of the three. A "{}" in `phrase` stands for the constraint's value, which must then be
  // one number. Any other words that depend on the problem need the function `describe`.
  std::string_view adjective = {};
  std::string_view phrase = {};
  Hypothesis (*describe)(const Problem& problem, const Numbers& value) = nullptr;

  // These two optional functions help the searches for codes to prune. Each tightens `limits`, the
  // limits on weights, dual distance and so on, by conditions that all the wanted codes satisfy.
  // `restate` adds only what follows directly from the definition of the constraint. `bound`
  // applies theorems to the length and dimension `cell`, and returns a reason if they show that no
  // such code exists. It is not called under the option noBounds.
  void (*restate)(const Numbers& value, Constraints& limits) = nullptr;
  Reason (*bound)(const Problem& problem, const Numbers& value, Cell cell,
                  Constraints& limits) = nullptr;
  // If the function `bound` can tighten the limits on weights, dual distance or repeated columns,
  // this must tell the user why, as a phrase that can end a sentence.
  std::string_view narrowing_reason = {};

  // If the constraint asks that certain isometries fix the code, this function returns those
  // isometries for a given length. See prescribed_group.hpp.
  std::vector<Isometry> (*prescribes)(const Numbers& value, int length) = nullptr;

  // The constraint is defined for these families of codes. For all but linear codes, `check` gets
  // the expansion, and `bound` is not called.
  unsigned families = linear_codes;
  bool applies_to(Family family) const { return (families >> static_cast<int>(family) & 1) != 0; }

  // Returns the value of this constraint in the problem, to be passed to `check`, `bound` and the
  // like, or null if the problem does not have this constraint. The result is an empty list if the
  // value is held in a member of Problem::constraints.
  const Numbers* value_in(const Problem& problem) const;
  // If a member of the struct Constraints holds the value of this constraint, this calls
  // action(member) with the pointer to that member.
  template <class Action>
  void with_field(Action action) const {
    std::visit(
        [&](auto member) {
          if constexpr (std::is_member_pointer_v<decltype(member)>) action(member);
        },
        field);
  }
};

// Returns all constraints, in the order in which their options are validated and codes are tested
// against them.
const std::vector<const Constraint*>& all_constraints();
// Returns the constraint whose option has this name, or null if there is none.
const Constraint* constraint_named(std::string_view name);

// This is a list of the names of the constraints that a search for codes, or a formula that counts
// codes, can take into account itself.
using SupportedConstraints = std::span<const std::string_view>;

// Returns the problem's constraints whose names are not in `supported`.
std::vector<const Constraint*> unsupported_constraints(const Problem& problem,
                                                       SupportedConstraints supported);

// Returns problem.constraints, tightened by what follows directly from the definition of each of
// the problem's constraints (Constraint::restate).
Constraints restated_limits(const Problem& problem);

// Returns a problem that has only constraints named in `supported`, and whose codes include those
// of the given problem.
Problem relaxed_to(const Problem& problem, SupportedConstraints supported);

// Returns the code that stands for the class of a code that meets the problem's constraints
// (Constraint::representative).
LinearCode representative_of(const Problem& problem, LinearCode code);

// Returns the order of the automorphism group of a code, under the problem's equivalence.
BigInt automorphism_group_order(const Problem& problem, const LinearCode& code,
                                Canonizer& canonizer);

// Tests a code against the problem's field, its pairs (n, k) of length and dimension, and its
// constraints, independently of the search that found it. Returns the first condition that it
// fails, or nothing if it meets them all. The cost of the tests is added to `meter`, if that is
// given.
Reason violation(const Problem& problem, const LinearCode& code, WorkMeter* meter = nullptr);

}  // namespace codeclass
