// This file describes a code by the first rows of circulants, as the file format circulant does.
//
// Cut a word of length n = ml into l parts of m entries, and read each part as the coefficients of
// a polynomial modulo x^m - a, where a is a non-zero constant. The "shift" multiplies all parts by
// x. A code that the shift fixes is called quasi-twisted, or quasi-cyclic if a = 1. For l = 1 it is
// constacyclic or cyclic. Its "generators" are words whose repeated shifts span it. So it has a
// generator matrix with a row of l circulants of order m, twisted by a, for each generator.
#pragma once

#include "code/linear_code.hpp"

namespace codeclass {

// This says how the words of a quasi-twisted code are cut into polynomials modulo x^order -
// constant. Each word has `index` polynomials.
struct CirculantShape {
  int order;
  int index;
  Element constant = 1;
  // If this is false, each polynomial of a word takes consecutive coordinates. If it is true, the
  // word starts with all the constant terms, then has all the coefficients of x, and so on.
  bool is_interleaved = false;

  // Returns the coordinate that holds the coefficient of x^power in polynomial number `part`.
  int coordinate(int part, int power) const {
    return is_interleaved ? power * index + part : part * order + power;
  }
};

// Returns the code that the rows of `generators` span together with all their shifts, that is,
// their multiples by the powers of x when `shape` cuts them into polynomials. Throws InputError if
// its generator matrix is beyond the limit on the size of a matrix in a file.
LinearCode circulant_span(const Field& field, const CirculantShape& shape,
                          const Matrix& generators);

// Returns a way to cut the words into polynomials modulo x^m - a, with the largest order m, such
// that the shift (multiplication by x) fixes the code, with its coordinates as they stand. Of
// several such shapes it prefers the least constant a, and then the one that is not interleaved.
// The order is 1 if no other shift fixes the code.
CirculantShape largest_circulant_shape(const LinearCode& code);

// Returns words whose repeated shifts span the code. The shift multiplies by x each of the
// polynomials into which `shape` cuts a word, and must fix the code. They are nearly always as few
// as possible. The zero code gets one zero word.
Matrix circulant_generators(const LinearCode& code, const CirculantShape& shape);

}  // namespace codeclass
