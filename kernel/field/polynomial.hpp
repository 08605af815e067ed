// This file adds, multiplies, divides and factors polynomials over a finite field.
#pragma once

#include <vector>

#include "field/field.hpp"

namespace codeclass {

// A polynomial is the list of its coefficients, from the constant one upwards. The last is not
// zero.
using Polynomial = std::vector<Element>;

inline int degree_of(const Polynomial& f) { return static_cast<int>(f.size()) - 1; }

// Returns f + factor * g.
Polynomial plus_multiple(const Field& field, Polynomial f, Element factor, const Polynomial& g);

// Returns the remainder of f * g on division by `modulus`.
Polynomial product_modulo(const Field& field, const Polynomial& f, const Polynomial& g,
                          const Polynomial& modulus);

// Returns a polynomial that is congruent to f^exponent. It is reduced modulo `modulus` if f is.
Polynomial power_modulo(const Field& field, const Polynomial& f, unsigned exponent,
                        const Polynomial& modulus);

// Divides f by `divisor`. Returns the quotient, and leaves the remainder in `f`.
Polynomial divide_with_remainder(const Field& field, Polynomial& f, const Polynomial& divisor);

// Returns the monic irreducible factors of a non-zero polynomial, each once, in ascending order of
// degree.
std::vector<Polynomial> irreducible_factors(const Field& field, Polynomial f);

}  // namespace codeclass
