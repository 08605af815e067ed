// This file validates a problem as the user stated it, and turns it into a Problem.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "problem/problem.hpp"

namespace codeclass {

constexpr int max_problem_length = 5000;
static_assert(max_problem_length < 1 << 16,
              "code/words/packed_code.hpp has two bytes for the length");
constexpr int max_problem_cells = 100000;

struct ProblemStatement {
  std::int64_t q = 2;
  // The lengths and the dimensions may come in any order, and may repeat.
  std::vector<std::int64_t> lengths;
  std::vector<std::int64_t> dimensions;
  ConstraintValues constraints;
  // The hull of a code, its intersection with its dual, is taken with respect to this form.
  Form form = Form::euclidean;
  Equivalence equivalence = Equivalence::semilinear;
  // If this is true, the classes of codes are counted by hull dimension, so the group that defines
  // their equivalence must preserve `form`.
  bool tabulates_hull = false;
  bool uses_bounds = true;
  Family family = Family::linear;
  Gates gates = Gates::clifford;
};

// Turns the user's statement into a Problem, or throws InputError, naming the option at fault. A
// pair (n, k) of length and dimension with k > n is dropped, so the problem may be left with no
// pair.
Problem validated_problem(const ProblemStatement& statement);

// Validates the value of an option that is compared with lengths or weights, and throws InputError
// if value < least. All numbers above max_problem_length have the same effect, so they are returned
// as max_problem_length + 1.
int checked_number(std::string_view name, const BigInt& value, int least);

// Restricts the group of isometries so that it multiplies coordinates only by scalars that preserve
// the form. Throws InputError if the field has no such form.
void restrict_to_form(const Field& field, Form form, IsometryGroup& group);

// Returns the name of a group of isometries: "semilinear", "monomial" or "permutation". The scalars
// by which it may multiply a coordinate follow if a form restricts them, as in "monomial with
// scalars a^2 = 1". If several names fit, it returns that of the smallest kind of group. So over
// GF(2) the name is always "permutation".
std::string group_name(const Field& field, IsometryGroup group);
// Returns that name for the equivalence of a problem. For stabilizer codes it names the gates.
std::string group_name(const Problem& problem);

}  // namespace codeclass
