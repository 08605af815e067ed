#include "formula/mass/mass.hpp"

#include <algorithm>
#include <functional>

#include "formula/mass/code_numbers.hpp"
#include "problem/constraint.hpp"

namespace codeclass {
namespace {

// The formula for the number of projective codes is used only up to this length n, because it takes
// about n^3 products of big integers for each length and dimension.
constexpr int max_length_with_distinct_columns = 64;

// This is a family of codes that a closed formula counts: size(n, k) is the number of its [n, k]
// codes. All of them have at least this `distance` and `dual_distance`. If `distance` is 1, then
// the direct sum of a code C with GF(q) is in the family exactly if C is. If `dual_distance` is 1,
// the same holds for C with a zero column added. So inclusion and exclusion gives the number of
// codes in the family without words of weight 1, or without zero columns.
struct CodeFamily {
  std::function<BigInt(int n, int k)> size;
  int distance = 1;
  int dual_distance = 1;
};

// Returns the family of self-orthogonal codes, or of doubly even binary codes, that the constraints
// on self-orthogonality and on the divisor of the weights describe, or nothing if they describe no
// such family. Over GF(3), and over GF(4) with the Hermitian form, a code is self-orthogonal
// exactly if the characteristic divides all its weights, so either constraint suffices. Over GF(2)
// a self-orthogonal code is even, but an even code need not be self-orthogonal.
std::optional<CodeFamily> self_orthogonal_family(const Field& field, const Constraints& c) {
  const int q = field.order();
  if (q == 2 && c.divisor == 4) return CodeFamily{doubly_even_codes, 4};
  const Form form = c.self_orthogonal.value_or(q == 4 ? Form::hermitian : Form::euclidean);
  const bool is_divisible = q <= 3 || (q == 4 && form == Form::hermitian);
  const bool has_its_divisor = is_divisible && c.divisor == field.characteristic();
  if (c.self_orthogonal ? c.divisor != 1 && !has_its_divisor : q == 2 || !has_its_divisor) {
    return std::nullopt;
  }
  return CodeFamily{
      [&field, form](int n, int k) { return self_orthogonal_codes(field, form, n, k); },
      q == 3 ? 3 : 2};
}

// Returns the family of the even binary codes that arise by adding a parity bit to the codes of
// `family`. Each even binary code of length n arises in that way from exactly one code of length
// n - 1, so the counts carry over.
CodeFamily extended_family(const CodeFamily& family) {
  const auto size = [shorter = family.size](int n, int k) {
    return k < n ? shorter(n - 1, k) : BigInt(n == 0 ? 1 : 0);
  };
  return {size, family.distance + 1};
}

// Returns a family of codes, counted by a closed formula, that is defined by the same constraints
// as the codes of `problem`, except that its lower bounds on the distance and the dual distance may
// differ. Returns nothing if no such family is known.
std::optional<CodeFamily> family_around(const Problem& problem) {
  constexpr std::string_view supported[] = {"d", "dualDistance", "divisor", "selfOrthogonal"};
  if (!unsupported_constraints(problem, supported).empty()) return std::nullopt;
  const Constraints& c = problem.constraints;
  const int q = problem.field->order();
  const bool even = q == 2 && c.divisor == 2;
  if (c.self_orthogonal || (c.divisor != 1 && !even))
    return self_orthogonal_family(*problem.field, c);

  CodeFamily family = {[q](int n, int k) { return all_codes(q, n, k); }};
  if (problem.cells.empty() || problem.cells.back().n <= max_length_with_distinct_columns) {
    if (c.distance >= 3) {
      family = {[q](int n, int k) { return projective_codes(q, n, n - k); }, 3};
    } else if (c.dual_distance >= 3 && !even) {
      family = {[q](int n, int k) { return projective_codes(q, n, k); }, 1, 3};
    }
  }
  return even ? extended_family(family) : family;
}

// Returns the sum of (-1)^i binomial(n, i) term(i) over 0 <= i <= last.
BigInt inclusion_exclusion(int n, int last, const std::function<BigInt(int)>& term) {
  BigInt sum;
  BigInt coefficient = 1;
  for (int i = 0; i <= last; ++i) {
    sum += coefficient * term(i);
    coefficient = coefficient * (i - n) / (i + 1);
  }
  return sum;
}

}  // namespace

bool has_mass_formula(const Problem& problem) {
  const std::optional<CodeFamily> family = family_around(problem);
  return family && problem.constraints.distance <= std::max(family->distance, 2) &&
         problem.constraints.dual_distance <= std::max(family->dual_distance, 2);
}

BigInt number_of_codes(const Problem& problem, Cell cell) {
  const CodeFamily family = family_around(problem).value();
  const bool bars_zero_columns = problem.constraints.dual_distance > family.dual_distance;
  const bool bars_unit_words = problem.constraints.distance > family.distance;
  return inclusion_exclusion(cell.n, bars_zero_columns ? cell.n - cell.k : 0, [&](int zeros) {
    const int n = cell.n - zeros;
    return inclusion_exclusion(n, bars_unit_words ? cell.k : 0,
                               [&](int units) { return family.size(n - units, cell.k - units); });
  });
}

}  // namespace codeclass
