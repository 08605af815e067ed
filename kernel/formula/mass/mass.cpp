// The formulas in this file count linear [n, k] codes over GF(q), 0 <= k <= n, as distinct
// subspaces of GF(q)^n, and not up to equivalence. They allow zero columns, except in projective
// codes.
#include "formula/mass/mass.hpp"

#include <algorithm>
#include <functional>

#include "base/integers.hpp"
#include "formula/burnside/conjugacy_classes.hpp"
#include "problem/constraint.hpp"

namespace codeclass {
namespace {

// The formula for the number of projective codes is used only up to this length n, because it takes
// about n^3 products of big integers for each length and dimension.
constexpr int max_length_with_distinct_columns = 64;
// The formula for the [n, k] codes with a given hull dimension is a sum of up to min(k, n - k) + 1
// products. It is used only if that minimum is at most this number. Beyond that it would be slow,
// and the classes are far too many for any search.
constexpr int max_hull_terms = 32;

// Returns the number of k-dimensional subspaces of GF(q)^n, the Gaussian binomial coefficient.
BigInt gaussian_binomial(int q, int n, int k) {
  BigInt count = 1;
  for (int i = 0; i < std::min(k, n - k); ++i)
    divide_exactly(count *= big_power(q, n - i) - 1, big_power(q, i + 1) - 1);
  return count;
}

// Returns the number of projective [n, k] codes over GF(q): those whose columns are non-zero and
// pairwise not proportional. Moebius inversion on the subspaces of GF(q)^k counts the lists of n
// distinct projective points that span GF(q)^k. Each list gives (q - 1)^n generator matrices, and
// each code has |GL(k, q)| generator matrices.
BigInt projective_codes(int q, int n, int k) {
  BigInt spanning;
  for (int lost = 0; lost <= k; ++lost) {
    const BigInt points = (big_power(q, k - lost) - 1) / (q - 1);
    BigInt lists = gaussian_binomial(q, k, lost) * big_power(q, lost * (lost - 1) / 2);
    for (int i = 0; i < n; ++i) lists *= points - i;
    spanning += lost % 2 == 0 ? lists : BigInt(-lists);
  }
  divide_exactly(spanning *= big_power(q - 1, n), general_linear_order(q, k));
  return spanning;
}

// Counts the totally singular k-dimensional subspaces of a polar space over GF(q). Its maximal
// such subspaces have the dimension `rank`, and t + 1 of them contain a given one of dimension
// rank - 1. The number t depends on the form:
//
//   hyperbolic, dimension 2 rank    1        symplectic, dimension 2 rank       q
//   elliptic, dimension 2 rank + 2  q^2      Hermitian, dimension 2 rank        q^(1/2)
//   parabolic, dimension 2 rank + 1 q        Hermitian, dimension 2 rank + 1    q^(3/2)
BigInt singular_subspaces(int q, int rank, int t, int k) {
  if (k > rank) return 0;
  BigInt count = gaussian_binomial(q, rank, k);
  for (int i = 1; i <= k; ++i) {
    check_stop();
    count *= t * big_power(q, rank - i) + 1;
  }
  return count;
}

// Counts the totally singular k-dimensional subspaces of a hyperbolic or elliptic orthogonal space
// of even dimension m.
BigInt orthogonal_subspaces(int q, int m, bool hyperbolic, int k) {
  return hyperbolic ? singular_subspaces(q, m / 2, 1, k)
                    : singular_subspaces(q, m / 2 - 1, q * q, k);
}

// Returns the number of [n, k] codes that are self-orthogonal for the form [Pless65].
BigInt self_orthogonal_codes(const Field& field, Form form, int n, int k) {
  const int q = field.order();
  if (k == 0) return 1;
  if (form == Form::hermitian) {
    const auto r = static_cast<int>(saturated_power(field.characteristic(), field.degree() / 2));
    return singular_subspaces(q, n / 2, n % 2 == 0 ? r : r * q, k);
  }
  if (n % 2 == 1) return singular_subspaces(q, n / 2, q, k);
  if (q % 2 == 1) return orthogonal_subspaces(q, n, n % 4 == 0 || q % 4 == 1, k);
  // Here q and n are even. A vector of GF(q)^n is then orthogonal to itself exactly if its entries
  // sum to zero. Modulo the all-ones word, these vectors form a symplectic space of dimension
  // n - 2. The first term counts the self-orthogonal codes that contain the all-ones word, and the
  // second those that do not.
  return singular_subspaces(q, n / 2 - 1, q, k - 1) +
         big_power(q, k) * singular_subspaces(q, n / 2 - 1, q, k);
}

// Returns the number of binary [n, k] codes whose weights are all divisible by 4 [Gaborit96]. They
// are the totally singular subspaces for Q(x) = wt(x) / 2 mod 2, which is a quadratic form on the
// vectors of even weight. For even n the all-ones word is orthogonal to all those vectors. If 4
// divides n it is also singular, and the codes with and without it are counted separately.
BigInt doubly_even_codes(int n, int k) {
  if (k == 0) return 1;
  if (n % 2 == 1) return orthogonal_subspaces(2, n - 1, n % 8 == 1 || n % 8 == 7, k);
  if (n % 4 == 2) return singular_subspaces(2, n / 2 - 1, 2, k);
  return orthogonal_subspaces(2, n - 2, n % 8 == 0, k - 1) +
         big_power(2, k) * orthogonal_subspaces(2, n - 2, n % 8 == 0, k);
}

// Returns the number of pairs of a self-orthogonal [n, l] code L and an [n, k] code C whose hull
// contains L, for l <= min(k, n - k). Such a C is any space between L and the dual of L. If `even`
// is set, the field is GF(2) and only even codes C count. They are also orthogonal to the all-ones
// word, which is one more linear condition unless L contains that word.
BigInt codes_with_subcode_of_hull(const Field& field, Form form, bool even, int n, int k, int l) {
  const BigInt subcodes = self_orthogonal_codes(field, form, n, l);
  const BigInt between = gaussian_binomial(field.order(), n - 2 * l, k - l);
  if (!even || n == 0) return subcodes * between;
  const BigInt with_ones = n % 2 == 0 && l > 0 ? singular_subspaces(2, n / 2 - 1, 2, l - 1) : 0;
  const BigInt even_between = l < n - k ? gaussian_binomial(2, n - 2 * l - 1, k - l) : 0;
  return with_ones * between + (subcodes - with_ones) * even_between;
}

// Returns the number of [n, k] codes, or of even binary ones, whose hull has the dimension h. The
// hull is the intersection of a code with its dual under the form. The pairs of a code and a
// subspace of its hull are easy to count, and Moebius inversion on the subspaces gives the result
// [Sendrier97]. That argument holds for every field and both the Euclidean and the Hermitian form.
// For h = 0 it gives the numbers of LCD codes, which [CMTQ19] writes as products.
BigInt codes_with_hull(const Field& field, Form form, bool even, int h, int n, int k) {
  const int q = field.order();
  BigInt count;
  for (int l = h; l <= std::min(k, n - k); ++l) {
    const BigInt term = gaussian_binomial(q, l, h) * big_power(q, (l - h) * (l - h - 1) / 2) *
                        codes_with_subcode_of_hull(field, form, even, n, k, l);
    count += (l - h) % 2 == 0 ? term : BigInt(-term);
  }
  return count;
}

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
// a self-orthogonal code is even, but an even code need not be self-orthogonal. The constraints may
// also give the dimension of the hull under the same form, which is then the whole code.
std::optional<CodeFamily> self_orthogonal_family(const Field& field, const Constraints& c) {
  const int q = field.order();
  const Form form = c.self_orthogonal.value_or(q == 4 ? Form::hermitian : Form::euclidean);
  if (c.hull_dimension && c.hull_form != form) return std::nullopt;
  const auto size = [&field, &c, form](int n, int k) -> BigInt {
    if (c.hull_dimension.value_or(k) != k) return 0;
    return c.divisor == 4 ? doubly_even_codes(n, k) : self_orthogonal_codes(field, form, n, k);
  };
  if (q == 2 && c.divisor == 4) return CodeFamily{size, 4};
  const bool is_divisible = q <= 3 || (q == 4 && form == Form::hermitian);
  const bool has_its_divisor = is_divisible && c.divisor == field.characteristic();
  if (c.self_orthogonal ? c.divisor != 1 && !has_its_divisor : q == 2 || !has_its_divisor) {
    return std::nullopt;
  }
  return CodeFamily{size, q == 3 ? 3 : 2};
}

// Returns the family of all codes, or of the even binary codes, whose hull has the dimension that
// the problem asks for. Returns nothing if min(k, n - k) exceeds max_hull_terms for one of its
// pairs (n, k).
std::optional<CodeFamily> hull_family(const Problem& problem, bool even) {
  for (const Cell cell : problem.cells) {
    if (std::min(cell.k, cell.n - cell.k) > max_hull_terms) return std::nullopt;
  }
  const auto size = [&field = *problem.field, &c = problem.constraints, even](int n, int k) {
    return codes_with_hull(field, c.hull_form, even, *c.hull_dimension, n, k);
  };
  return CodeFamily{size, even ? 2 : 1};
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
  constexpr std::string_view supported[] = {"d", "dualDistance", "divisor", "selfOrthogonal",
                                            "hullDimension"};
  if (!unsupported_constraints(problem, supported).empty()) return std::nullopt;
  const Constraints& c = problem.constraints;
  const int q = problem.field->order();
  const bool even = q == 2 && c.divisor == 2;
  if (c.self_orthogonal || (c.divisor != 1 && !even))
    return self_orthogonal_family(*problem.field, c);
  if (c.hull_dimension) return hull_family(problem, even);

  CodeFamily family = {[q](int n, int k) { return gaussian_binomial(q, n, k); }};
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

// Returns the number of all additive, stabilizer or CSS codes with the parameters n and k, whether
// or not they have zero coordinates. The stabilizers are the totally isotropic subspaces [CRSS98].
// A CSS code has any X checks of some rank a, and Z checks in their dual.
BigInt additive_codes_in_all(const Problem& problem, int n, int k) {
  const int p = problem.field->order();
  const int rank = problem.kind.rank(n, k);
  if (!problem.kind.is_quantum()) return gaussian_binomial(p, problem.kind.digits * n, k);
  BigInt count = problem.kind.family == Family::css ? 0 : 1;
  for (int a = 0; a <= rank && problem.kind.family == Family::css; ++a)
    count += gaussian_binomial(p, n, a) * gaussian_binomial(p, n - a, rank - a);
  for (int i = 0; i < rank && problem.kind.family == Family::stabilizer; ++i)
    divide_exactly(count *= big_power(p, 2 * (n - i)) - 1, big_power(p, i + 1) - 1);
  return count;
}

}  // namespace

bool has_mass_formula(const Problem& problem) {
  if (!problem.kind.is_linear()) {
    constexpr std::string_view supported[] = {"d", "dualDistance"};
    return unsupported_constraints(problem, supported).empty() &&
           problem.constraints.distance == 1 && problem.constraints.dual_distance <= 2;
  }
  const std::optional<CodeFamily> family = family_around(problem);
  return family && problem.constraints.distance <= std::max(family->distance, 2) &&
         problem.constraints.dual_distance <= std::max(family->dual_distance, 2);
}

BigInt number_of_codes(const Problem& problem, Cell cell) {
  if (!problem.kind.is_linear()) {
    const int most_zeros = cell.n - divide_up(cell.k, problem.kind.digits);
    return inclusion_exclusion(
        cell.n, problem.constraints.dual_distance > 1 ? most_zeros : 0,
        [&](int zeros) { return additive_codes_in_all(problem, cell.n - zeros, cell.k); });
  }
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
