#include "problem/bounds/classical_bounds.hpp"

#include <algorithm>
#include <numeric>

#include "base/integers.hpp"
#include "code/words/words.hpp"

namespace codeclass {
namespace {

// The sphere-packing bound is not applied to a minimum distance above this, because computing the
// volume of the sphere with big integers would take too long.
constexpr int max_packing_distance = 64;

// Returns whether the sphere-packing bound excludes an [n, k, d] code. For even d the bound is
// applied to the punctured code, where it is stronger.
bool spheres_overlap(int q, int n, int k, int d) {
  if (d < 3 || d > max_packing_distance) return false;
  if (d % 2 == 0) return spheres_overlap(q, n - 1, k, d - 1);
  return sphere_volume(q, n, d / 2) > big_power(q, n - k);
}

int factorial_valuation(int prime, int number) {
  return number == 0 ? 0 : number / prime + factorial_valuation(prime, number / prime);
}

}  // namespace

int valuation(int prime, int number) {
  return number % prime != 0 ? 0 : 1 + valuation(prime, number / prime);
}

int capped_point_count(const Field& field, int k) {
  return static_cast<int>(std::min<std::uint64_t>(projective_word_count(field, k), 1 << 30));
}

int common_divisor(std::span<const int> numbers) {
  int divisor = 0;
  for (auto number = numbers.begin(); number != numbers.end() && divisor != 1; ++number) {
    divisor = std::gcd(divisor, *number);
  }
  return divisor;
}

BigInt sphere_volume(int q, int n, int radius) {
  BigInt shell = 1;
  BigInt volume = 1;
  for (int i = 1; i <= std::min(radius, n); ++i) {
    shell *= static_cast<long>(n - i + 1) * (q - 1);
    divide_exactly(shell, i);
    volume += shell;
  }
  return volume;
}

std::int64_t griesmer_length(int q, int k, int d) {
  std::int64_t length = 0;
  for (; k > 0 && d > 1; --k, d = 1 + (d - 1) / q) length += d;
  return length + k;
}

std::optional<std::string> violated_distance_bound(int q, int n, int k, int d) {
  if (k == 0) return std::nullopt;
  if (d > n - k + 1) return "the Singleton bound";
  if (griesmer_length(q, k, d) > n) return "the Griesmer bound";
  if (spheres_overlap(q, n, k, d)) return "the sphere-packing bound";
  // A word of minimum weight d has an [n - d, k - 1, >= ceil(d / q)] residual code. Apply the
  // sphere-packing bound to that code, to its own residual code, and so on.
  while (k > 1 && d > 1) {
    n -= d;
    k -= 1;
    d = divide_up(d, q);
    if (spheres_overlap(q, n, k, d)) return "the sphere-packing bound on a residual code";
  }
  return std::nullopt;
}

bool is_divisible_length(const Field& field, int divisor, int length) {
  // Write the divisor as m p^e, where p is the characteristic and does not divide m. A code whose
  // weights are multiples of m p^e consists of m copies of a code whose weights are multiples of
  // p^e [Ward81]. So m must divide its number of non-zero columns.
  const int exponent = valuation(field.characteristic(), divisor);
  const int repeats = divisor / static_cast<int>(saturated_power(field.characteristic(), exponent));
  if (length % repeats != 0) return false;

  // Let q^r be the greatest power of q that divides the divisor. By a theorem of Kiermaier and Kurz
  // [KK20], the effective lengths of q^r-divisible codes are the sums of a_i s_i over 0 <= i <= r,
  // with integers a_i >= 0 and s_i = q^i (q^(r-i+1) - 1) / (q - 1). One may take a_i < q for i < r,
  // so the loop finds a_0, a_1, ... in turn from residues modulo q. The length is possible if
  // a_r >= 0.
  const int q = field.order();
  std::int64_t rest = length / repeats;
  for (int r = exponent / field.degree(); r > 0 && rest >= 0; --r) {
    const auto points = static_cast<std::int64_t>(projective_word_count(field, r + 1));
    rest = (rest - rest % q * points) / q;
  }
  return rest >= 0;
}

std::int64_t divisible_dimension_bound(const Field& field, int divisor, int low, int high) {
  const int p = field.characteristic();
  const int top = high / divisor;
  const int count = top - low / divisor + 1;
  const int in_binomial = factorial_valuation(p, top) - factorial_valuation(p, count) -
                          factorial_valuation(p, top - count);
  const std::int64_t per_weight = valuation(p, divisor) + field.degree();
  return (count * per_weight + in_binomial) / field.degree();
}

int self_orthogonal_dimension_bound(const Field& field, Form form, int divisor, int length) {
  if (field.order() == 2 && divisor % 4 == 0) {
    const bool reaches_half = length % 8 <= 1 || length % 8 == 7;
    return length / 2 - (reaches_half ? 0 : 1);
  }
  const bool lacks_root_of_minus_one = form == Form::euclidean && field.order() % 4 == 3;
  return length / 2 - (lacks_root_of_minus_one && length % 4 == 2 ? 1 : 0);
}

}  // namespace codeclass
