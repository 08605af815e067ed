#include "field/field.hpp"

#include <array>
#include <map>
#include <memory>
#include <mutex>

#include "base/error.hpp"
#include "base/integers.hpp"

namespace codeclass {
namespace {

// Returns the coefficients of the Conway polynomial of GF(q), q = p^e [Luebeck23], from the
// constant one upwards and without the leading 1.
std::vector<int> conway_coefficients(int p, int q) {
  static const std::map<int, std::vector<int>> polynomials = {{4, {1, 1}},
                                                              {8, {1, 1, 0}},
                                                              {16, {1, 1, 0, 0}},
                                                              {32, {1, 0, 1, 0, 0}},
                                                              {64, {1, 1, 0, 1, 1, 0}},
                                                              {128, {1, 1, 0, 0, 0, 0, 0}},
                                                              {256, {1, 0, 1, 1, 1, 0, 0, 0}},
                                                              {9, {2, 2}},
                                                              {27, {1, 2, 0}},
                                                              {81, {2, 0, 0, 2}},
                                                              {243, {1, 2, 0, 0, 0}},
                                                              {25, {2, 4}},
                                                              {125, {3, 3, 0}},
                                                              {49, {3, 6}},
                                                              {121, {2, 7}},
                                                              {169, {2, 12}}};
  if (q != p) return polynomials.at(q);
  // The polynomial of a prime field is x - r for the least primitive root r.
  for (int root = 1;; ++root) {
    int order = 1;
    for (int power = root; power != 1; power = power * root % p) ++order;
    if (order == p - 1) return {p - root};
  }
}

}  // namespace

const Field& Field::of(std::int64_t order) {
  if (order < 2 || order > max_order) {
    throw InputError("q must be a prime power from 2 to ", max_order, ", not ", order);
  }
  const auto prime = static_cast<int>(least_prime_factor(order));
  int degree = 1;
  while (saturated_power(prime, degree) < order) ++degree;
  if (saturated_power(prime, degree) != order) {
    throw InputError("q must be a prime power, not ", order);
  }

  static std::array<std::once_flag, max_order + 1> is_made;
  static std::array<std::unique_ptr<Field>, max_order + 1> fields;
  std::call_once(is_made[order], [&] { fields[order].reset(new Field(prime, degree)); });
  return *fields[order];
}

Field::Field(int characteristic, int degree)
    : characteristic_(characteristic),
      degree_(degree),
      order_(static_cast<int>(saturated_power(characteristic, degree))) {
  // The base-p digits of an element are its coefficients over GF(p). So the lowest digit of a + b
  // is the sum of the lowest digits modulo p, and the others are those of the sum of a / p and
  // b / p, which is already in the table.
  const int p = characteristic_;
  sums_.assign(order_ * order_, 0);
  for (int a = 0; a < order_; ++a) {
    for (int b = 0; b < order_; ++b) {
      sums_[a * order_ + b] = add(a / p, b / p) * p + (a + b) % p;
    }
  }

  // `overflow` becomes Z(q)^e, where q = p^e. As the primitive element Z(q) is a root of the Conway
  // polynomial, which is monic, that power is minus the sum of the polynomial's lower terms.
  const std::vector<int> polynomial = conway_coefficients(p, order_);
  int overflow = 0;
  for (int i = degree_ - 1; i >= 0; --i) overflow = overflow * p + (p - polynomial[i]) % p;
  // The base-p digits of an element are its coefficients in 1, Z(q), ..., Z(q)^(e-1). So
  // multiplying by Z(q) shifts the digits up by one place, and the digit that is shifted out adds
  // that many times Z(q)^e.
  powers_.assign(order_, 1);
  logarithms_.assign(order_, 0);
  for (int exponent = 1; exponent < order_ - 1; ++exponent) {
    const int shifted = powers_[exponent - 1] * p;
    Element power = shifted % order_;
    for (int carry = shifted / order_; carry > 0; --carry) power = add(power, overflow);
    powers_[exponent] = power;
    logarithms_[power] = exponent;
  }

  products_.assign(order_ * order_, 0);
  frobenius_.assign(degree_ * order_, 0);
  for (int a = 1; a < order_; ++a) {
    for (int b = 1; b < order_; ++b) products_[a * order_ + b] = exp(log(a) + log(b));
    for (int times = 0, power = 1; times < degree_; ++times, power *= p) {
      frobenius_[times * order_ + a] = exp(log(a) * power);
    }
  }
}

}  // namespace codeclass
