// This file defines the interface of a constraint. Each constraint has one file in constraints/ and
// one line in all_constraints(). Its command-line flag, its option in JSON and GAP, its stored form
// and the checking of codes all follow from these.
//
// A search or a formula lists the constraints that it supports. The results of a search are checked
// against all others (search/filter.hpp), and a formula declines them. So a constraint that is
// missing from such a list costs time, but never changes a count.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <variant>
#include <vector>

#include "base/option_spec.hpp"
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

struct Constraint {
  // The functions below get the option's value as a list of numbers. A form is given as its number
  // in the enumeration Form, and permutations and isometries as in prescribed_group.hpp.
  OptionSpec option;

  // If the searches read the value directly, `field` points to the member of Constraints that holds
  // it. Otherwise the value is held in Problem::other_constraints. A shorthand is not held at all:
  // it only sets other constraints.
  template <class... Values>
  using FieldOf = std::variant<std::monostate, Values Constraints::*...>;
  FieldOf<int, std::optional<int>, std::optional<std::vector<int>>, std::optional<Form>> field;
  bool is_shorthand = false;
  bool is_among_others() const { return field.index() == 0 && !is_shorthand; }

  // If this is set, the value is one number, and a smaller number than this is refused. Unless it
  // is a big integer, the number is capped by checked_number(). It is stored in the field, if there
  // is one.
  std::optional<int> least = std::nullopt;
  // This is set if the number bounds a parameter from below although the name does not say so.
  bool is_lower_bound = false;
  // This is set if the constraint depends on the form that the option `form` names. The problem's
  // group is then narrowed to the isometries that preserve that form.
  bool uses_hull_form = false;

  // This optional function does any further validation, and throws InputError for a bad value. It
  // sets the field, unless `least` is set, and narrows the problem's group to the isometries that
  // preserve the constraint. When it is called, the problem already has the constraints that come
  // earlier in all_constraints(). It may change the value, and the changed value is the one held.
  void (*accept)(Numbers& value, Problem& problem) = nullptr;
  // This optional function returns a warning for a value that is valid, but is unlikely to mean
  // what the user intends.
  std::optional<std::string> (*warning)(const Problem& problem, const Numbers& value) = nullptr;
  // This function returns whether the code meets the constraint, by its definition. Every
  // constraint but a shorthand has it.
  bool (*check)(const Problem& problem, const Numbers& value, CheckedCode& code) = nullptr;

  // Every constraint but a shorthand sets one of these three, to put it into words (see
  // Hypothesis). A "{}" in `phrase` stands for the value, which must then be one number. Any other
  // words that depend on the problem need the function `describe`.
  std::string_view adjective = {};
  std::string_view phrase = {};
  Hypothesis (*describe)(const Problem& problem, const Numbers& value) = nullptr;

  // These two optional functions help the searches to prune. Each tightens `limits` by conditions
  // that all the wanted codes satisfy. `restate` adds only what follows directly from the
  // definition. `bound` applies theorems to one cell, and returns a reason if they exclude that
  // cell. It is not called under the option noBounds.
  void (*restate)(const Numbers& value, Constraints& limits) = nullptr;
  Reason (*bound)(const Problem& problem, const Numbers& value, Cell cell,
                  Constraints& limits) = nullptr;
  // If `bound` can tighten the limits, this must give the reason, as a phrase that can end a
  // sentence.
  std::string_view narrowing_reason = {};

  // If the constraint asks that certain isometries fix the code, this function returns those
  // isometries for a given length. See prescribed_group.hpp.
  std::vector<Isometry> (*prescribes)(const Numbers& value, int length) = nullptr;

  // Returns the value to pass to the functions above, or null if the problem does not have this
  // constraint. The value is an empty list if the constraint is held in a field.
  const Numbers* value_in(const Problem& problem) const;
  // Calls action(member) with the pointer to the field, if there is one.
  template <class Action>
  void with_field(Action action) const {
    std::visit(
        [&](auto member) {
          if constexpr (std::is_member_pointer_v<decltype(member)>) action(member);
        },
        field);
  }
};

// Returns all constraints, in the order in which they are accepted and checked.
const std::vector<const Constraint*>& all_constraints();
// Returns the constraint whose option has this name, or null if there is none.
const Constraint* constraint_named(std::string_view name);

// This is a list of the names of the constraints that a search or a formula supports.
using SupportedConstraints = std::span<const std::string_view>;

// Returns the problem's constraints that are not in the list.
std::vector<const Constraint*> unsupported_constraints(const Problem& problem,
                                                       SupportedConstraints supported);

// Returns problem.constraints, tightened by the function `restate` of each of its constraints.
Constraints restated_limits(const Problem& problem);

// Returns a problem that has supported constraints only, and whose codes include those of the given
// problem.
Problem relaxed_to(const Problem& problem, SupportedConstraints supported);

// Tests a code against the problem's field, cells and constraints, independently of the search that
// found it. Returns the first condition that it fails, or nothing if it meets them all. The work of
// the tests is added to `meter`, if that is given.
Reason violation(const Problem& problem, const LinearCode& code, WorkMeter* meter = nullptr);

}  // namespace codeclass
