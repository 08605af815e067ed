// This file provides the finite fields GF(q) for q <= 256.
#pragma once

#include <cstdint>
#include <vector>

namespace codeclass {

// An element of GF(q), q = p^e, is stored as the integer whose base-p digits are its coefficients
// in the basis 1, Z(q), ..., Z(q)^(e-1). As in GAP, Z(q) is a root of the Conway polynomial, so it
// generates the units.
using Element = std::uint8_t;

// A Field does the arithmetic of GF(q) by look-up tables. There is one instance for each order, so
// fields are compared by their addresses.
class Field {
 public:
  static constexpr int max_order = 256;

  // Throws InputError unless `order` is a prime power up to max_order.
  static const Field& of(std::int64_t order);

  Field(const Field&) = delete;
  Field& operator=(const Field&) = delete;

  int order() const { return order_; }
  int characteristic() const { return characteristic_; }
  int degree() const { return degree_; }

  Element add(Element a, Element b) const { return sums_[a * order_ + b]; }
  Element subtract(Element a, Element b) const { return add(a, negate(b)); }
  Element multiply(Element a, Element b) const { return products_[a * order_ + b]; }
  Element divide(Element a, Element b) const { return multiply(a, invert(b)); }
  Element negate(Element a) const { return multiply(characteristic_ - 1, a); }
  Element invert(Element a) const { return powers_[order_ - 1 - logarithms_[a]]; }

  // exp returns Z(q)^exponent for exponent >= 0, where Z(q) is the primitive element that GAP uses.
  // log returns the discrete logarithm of a non-zero element to that base.
  Element exp(int exponent) const { return powers_[exponent % (order_ - 1)]; }
  int log(Element a) const { return logarithms_[a]; }

  // Returns a^(p^times), where p is the characteristic and 0 <= times < degree().
  Element frobenius(Element a, int times) const { return frobenius_[times * order_ + a]; }
  // Returns a^sqrt(q), the conjugate of a in GF(q). The field size q must be a square.
  Element conjugate(Element a) const { return frobenius(a, degree_ / 2); }

 private:
  Field(int characteristic, int degree);

  int characteristic_;
  int degree_;
  int order_;
  std::vector<Element> sums_;
  std::vector<Element> products_;
  // powers_[i] = Z(q)^i for 0 <= i < q, where Z(q) is the primitive element.
  std::vector<Element> powers_;
  std::vector<Element> logarithms_;
  std::vector<Element> frobenius_;
};

}  // namespace codeclass
