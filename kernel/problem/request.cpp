#include "problem/request.hpp"

#include <numeric>
#include <set>

#include "base/check.hpp"
#include "problem/constraint.hpp"

namespace codeclass {
namespace {

std::vector<Cell> checked_cells(const ProblemStatement& statement, CodeKind kind) {
  std::set<int> lengths;
  std::set<int> dimensions;
  for (const long n : statement.lengths) {
    if (n > max_problem_length) {
      throw InputError("n = ", n, " is beyond the limit of ", max_problem_length, " on the length");
    }
    lengths.insert(checked_number("n", n, 1));
  }
  for (const long k : statement.dimensions) dimensions.insert(checked_number("k", k, 0));
  std::vector<Cell> cells;
  for (const int n : lengths) {
    for (const int k : dimensions) {
      if (k <= kind.greatest_dimension(n)) cells.push_back({n, k});
    }
    if (cells.size() > max_problem_cells) {
      throw InputError("the lists of n and k go beyond the limit of ", max_problem_cells,
                       " pairs in one request");
    }
  }
  return cells;
}

// If this function is inlined, GCC 12 mistakes the pointer to a member of Constraints that it uses
// for a pointer to the first member, and gives a false warning.
[[gnu::noinline]] void accept_value(const Constraint& constraint, Numbers& value,
                                    Problem& problem) {
  Constraints& limits = problem.constraints;
  if (constraint.least) {
    const int number = checked_number(constraint.option.name, value.at(0), *constraint.least);
    if (constraint.option.type == ValueType::integer) value = {number};
    constraint.with_field([&](auto member) {
      if constexpr (requires { limits.*member = number; }) limits.*member = number;
    });
  }
  if (constraint.accept) constraint.accept(value, problem);
  if (constraint.uses_hull_form) restrict_to_form(*problem.field, limits.hull_form, problem.group);
}

}  // namespace

Problem validated_problem(const ProblemStatement& statement) {
  const Field& field = Field::of(statement.q);
  const CodeKind kind = kind_over(field, statement.family, statement.gates);
  Problem problem = {.field = kind.is_linear() ? &field : &Field::of(field.characteristic()),
                     .cells = checked_cells(statement, kind),
                     .constraints = {.hull_form = statement.form},
                     .group = IsometryGroup::of(field, statement.equivalence),
                     .uses_bounds = statement.uses_bounds,
                     .kind = kind};
  if (kind.is_quantum()) problem.constraints.dual_distance = 1;
  if (kind.gates == Gates::hadamard ||
      (kind.gates != Gates::clifford && kind.family != Family::css))
    throw InputError("a search needs the gates clifford, or for CSS codes xz-swap or permutation");
  if (statement.tabulates_hull) restrict_to_form(field, statement.form, problem.group);
  ConstraintValues left = statement.constraints;
  for (const Constraint* constraint : all_constraints()) {
    auto entry = left.extract(std::string(constraint->option.name));
    if (entry.empty()) continue;
    if (!constraint->applies_to(kind.family)) {
      throw InputError(constraint->option.name, " does not apply to ", kind.name(), " codes",
                       constraint->families == css_codes ? ": give css (--css)" : "");
    }
    accept_value(*constraint, entry.mapped(), problem);
    if (constraint->is_among_others()) problem.other_constraints.insert(std::move(entry));
  }
  ensure(left.empty(), "every stated constraint is in the list of constraints");

  if (!statement.tabulates_hull && statement.form == Form::hermitian &&
      !problem.constraints.hull_dimension &&
      problem.constraints.self_orthogonal != Form::hermitian) {
    throw InputError(
        "form applies to hullDimension and lcd alone; for Hermitian self-orthogonal codes set "
        "selfOrthogonal or selfDual to \"hermitian\"");
  }
  return problem;
}

int checked_number(std::string_view name, const BigInt& value, int least) {
  if (value < least) throw InputError(name, " must be at least ", least, ", not ", value);
  return value > max_problem_length ? max_problem_length + 1 : static_cast<int>(value.get_si());
}

void restrict_to_form(const Field& field, Form form, IsometryGroup& group) {
  if (form == Form::hermitian && field.degree() % 2 != 0) {
    throw InputError("the Hermitian form needs a field whose order is a square, not GF(",
                     field.order(), ")");
  }
  group.scalars = std::gcd(group.scalars, scalars_preserving(field, form));
}

std::string group_name(const Field& field, IsometryGroup group) {
  const bool semilinear = group.field_automorphisms > 1;
  if (group.scalars == 1 && !semilinear) return "permutation";
  const char* const kind = semilinear ? "semilinear" : "monomial";
  if (group.scalars == field.order() - 1) return kind;
  if (group.scalars == 1) return text(kind, " without scalars");
  return text(kind, " with scalars a^", group.scalars, " = 1");
}

std::string group_name(const Problem& problem) {
  if (problem.kind.is_linear()) return group_name(*problem.field, problem.group);
  return text(problem.kind.is_quantum() ? gates_names[static_cast<int>(problem.kind.gates)]
                                        : "additive");
}

}  // namespace codeclass
