// This file divides and factors polynomials over a finite field. code/composition_series.cpp uses
// it to factor minimal polynomials.
#pragma once

#include <vector>

#include "field/field.hpp"

namespace codeclass {

// A polynomial is the list of its coefficients, from the constant one upwards. The last is not
// zero.
using Polynomial = std::vector<Element>;

inline int degree_of(const Polynomial& f) { return static_cast<int>(f.size()) - 1; }

// Divides f by `divisor`. Returns the quotient, and leaves the remainder in `f`.
Polynomial divide_with_remainder(const Field& field, Polynomial& f, const Polynomial& divisor);

// Returns the monic irreducible factors of a non-zero polynomial, each once, in ascending order of
// degree.
std::vector<Polynomial> irreducible_factors(const Field& field, Polynomial f);

}  // namespace codeclass
