#include "formula/mass/code_numbers.hpp"

#include <algorithm>

#include "base/integers.hpp"
#include "formula/burnside/conjugacy_classes.hpp"

namespace codeclass {
namespace {

// Counts the totally singular k-dimensional subspaces of a polar space over GF(q). Its maximal
// such subspaces have the dimension `rank`, and t + 1 of them contain a given one of dimension
// rank - 1. The number t depends on the form:
//
//   hyperbolic, dimension 2 rank    1        symplectic, dimension 2 rank       q
//   elliptic, dimension 2 rank + 2  q^2      Hermitian, dimension 2 rank        q^(1/2)
//   parabolic, dimension 2 rank + 1 q        Hermitian, dimension 2 rank + 1    q^(3/2)
BigInt singular_subspaces(int q, int rank, int t, int k) {
  if (k > rank) return 0;
  BigInt count = all_codes(q, rank, k);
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

}  // namespace

// Returns the number of k-dimensional subspaces of GF(q)^n, the Gaussian binomial coefficient.
BigInt all_codes(int q, int n, int k) {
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
    BigInt lists = all_codes(q, k, lost) * big_power(q, lost * (lost - 1) / 2);
    for (int i = 0; i < n; ++i) lists *= points - i;
    spanning += lost % 2 == 0 ? lists : BigInt(-lists);
  }
  divide_exactly(spanning *= big_power(q - 1, n), general_linear_order(q, k));
  return spanning;
}

BigInt self_orthogonal_codes(const Field& field, Form form, int n, int k) {
  const int q = field.order();
  if (k == 0) return 1;
  if (form == Form::hermitian) {
    const auto r = static_cast<int>(saturated_power(field.characteristic(), field.degree() / 2));
    return singular_subspaces(q, n / 2, n % 2 == 0 ? r : r * q, k);
  }
  if (n % 2 == 1) return singular_subspaces(q, n / 2, q, k);
  if (q % 2 == 1) return orthogonal_subspaces(q, n, n % 4 == 0 || q % 4 == 1, k);
  // Here q and n are even. A vector is then orthogonal to itself exactly if its entries sum to
  // zero. Modulo the all-ones word, these vectors form a symplectic space of dimension n - 2. The
  // first term counts the self-orthogonal codes that contain the all-ones word, and the second
  // those that do not.
  return singular_subspaces(q, n / 2 - 1, q, k - 1) +
         big_power(q, k) * singular_subspaces(q, n / 2 - 1, q, k);
}

// Returns the number of binary [n, k] codes whose weights are all divisible by 4. They are the
// totally singular subspaces for Q(x) = wt(x) / 2 mod 2, which is a quadratic form on the vectors
// of even weight. For even n the all-ones word is orthogonal to all those vectors. If 4 divides n
// it is also singular, and the codes with and without it are counted separately.
BigInt doubly_even_codes(int n, int k) {
  if (k == 0) return 1;
  if (n % 2 == 1) return orthogonal_subspaces(2, n - 1, n % 8 == 1 || n % 8 == 7, k);
  if (n % 4 == 2) return singular_subspaces(2, n / 2 - 1, 2, k);
  return orthogonal_subspaces(2, n - 2, n % 8 == 0, k - 1) +
         big_power(2, k) * orthogonal_subspaces(2, n - 2, n % 8 == 0, k);
}

}  // namespace codeclass
