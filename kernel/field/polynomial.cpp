// This file factors polynomials over a finite field by the method of Cantor and Zassenhaus [CZ81].
// The irreducible factors are first separated by degree, and those of equal degree are then
// separated by the traces of random polynomials.
#include "field/polynomial.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "base/hash.hpp"
#include "field/matrix.hpp"

namespace codeclass {
namespace {

void drop_leading_zeros(Polynomial& f) {
  while (!f.empty() && f.back() == 0) f.pop_back();
}

Polynomial monic_gcd(const Field& field, Polynomial f, Polynomial g) {
  for (; !g.empty(); std::swap(f, g)) divide_with_remainder(field, f, g);
  scale(field, f, field.invert(f.back()));
  return f;
}

// Appends to `factors` the irreducible factors of f over GF(q). They must be distinct and all have
// the degree d = `degree`. Modulo each of them, the trace T = g + g^q + ... + g^(q^(d-1)) of any
// polynomial g is a constant. For a random g these constants are likely to differ, and the
// polynomials gcd(f, T + c) for c in GF(q) then split f.
void split_by_traces(const Field& field, const Polynomial& f, int degree, Random& random,
                     std::vector<Polynomial>& factors) {
  if (degree_of(f) == degree) factors.push_back(f);
  if (degree_of(f) <= degree) return;
  Polynomial conjugate(degree_of(f));
  for (Element& coefficient : conjugate) coefficient = random.below(field.order());
  Polynomial trace;
  for (int i = 0; i < degree; ++i) {
    if (i > 0) conjugate = power_modulo(field, conjugate, field.order(), f);
    trace = plus_multiple(field, trace, 1, conjugate);
  }
  for (int constant = 0; constant < field.order(); ++constant) {
    const Polynomial common = monic_gcd(field, f, plus_multiple(field, trace, constant, {1}));
    split_by_traces(field, common, degree, random, factors);
  }
}

}  // namespace

Polynomial plus_multiple(const Field& field, Polynomial f, Element factor, const Polynomial& g) {
  f.resize(std::max(f.size(), g.size()));
  add_multiple(field, std::span(f).first(g.size()), factor, g);
  drop_leading_zeros(f);
  return f;
}

Polynomial product_modulo(const Field& field, const Polynomial& f, const Polynomial& g,
                          const Polynomial& modulus) {
  Polynomial product(f.size() + g.size());
  for (std::size_t i = 0; i < f.size(); ++i) {
    add_multiple(field, std::span(product).subspan(i, g.size()), f[i], g);
  }
  divide_with_remainder(field, product, modulus);
  return product;
}

Polynomial power_modulo(const Field& field, const Polynomial& f, unsigned exponent,
                        const Polynomial& modulus) {
  Polynomial power = exponent == 0 ? Polynomial{1} : f;
  for (int place = static_cast<int>(std::bit_width(exponent)) - 2; place >= 0; --place) {
    power = product_modulo(field, power, power, modulus);
    if ((exponent >> place & 1) != 0) power = product_modulo(field, power, f, modulus);
  }
  return power;
}

Polynomial divide_with_remainder(const Field& field, Polynomial& f, const Polynomial& divisor) {
  drop_leading_zeros(f);
  Polynomial quotient(std::max(degree_of(f) - degree_of(divisor) + 1, 0));
  for (int i = degree_of(quotient); i >= 0; --i) {
    quotient[i] = field.divide(f[i + degree_of(divisor)], divisor.back());
    add_multiple(field, std::span(f).subspan(i, divisor.size()), field.negate(quotient[i]),
                 divisor);
  }
  drop_leading_zeros(f);
  return quotient;
}

// This finds the irreducible factors of f over GF(q) for each degree d = 1, 2, ... in turn. The
// polynomial x^(q^d) - x is the product of the monic irreducible polynomials whose degree divides
// d. So once the factors of lower degree are divided out of f, its gcd with f is the product of the
// distinct factors of degree d.
std::vector<Polynomial> irreducible_factors(const Field& field, Polynomial f) {
  const Polynomial x = {0, 1};
  Random random(0);
  std::vector<Polynomial> factors;
  Polynomial power = x;
  for (int degree = 1; 2 * degree <= degree_of(f); ++degree) {
    power = power_modulo(field, power, field.order(), f);
    Polynomial common = monic_gcd(field, f, plus_multiple(field, power, field.negate(1), x));
    split_by_traces(field, common, degree, random, factors);
    for (; degree_of(common) > 0; common = monic_gcd(field, f, common)) {
      f = divide_with_remainder(field, f, common);
    }
  }
  if (degree_of(f) > 0) factors.push_back(monic_gcd(field, f, {}));
  return factors;
}

}  // namespace codeclass
