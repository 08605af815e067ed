// These functions read field elements as people and algebra systems spell them, such as 2, w^2 or
// Z(4). They throw an InputError with only a cause, to which the caller adds the file and the line.
#pragma once

#include "base/pattern.hpp"
#include "io/read/matrix_builder.hpp"

namespace codeclass {

// This says how the entries of one matrix are to be read, and records what its rows have used so
// far.
struct Notation {
  // This is the field element that a letter such as w stands for in a matrix entry. In
  // characteristic p, the base-p digits of an integer entry are the coefficients of the powers of
  // this element. The value 0 selects the root of the Conway polynomial.
  Element root = 0;
  // If this is true, an integer entry m means m times the unit element, as in algebra systems.
  // Otherwise its base-p digits are the coefficients of a polynomial in the generator of the field,
  // so that 2 is a primitive element of GF(4).
  bool integers_are_multiples = false;
  // This is the name, such as w, that the entries have used for the generator of the field so far.
  // A second name is refused, as its value is unknown.
  std::string letter = {};
  // This becomes true when a row is written in groups of digits, such as "1000 011".
  bool has_joined_runs = false;
  // This is true if a bar divides each row into halves, so that even "10 01" is two such groups.
  bool has_halves = false;
};

// Returns the value of one entry in the field of `matrix`. The entry is a sum of products, such as
// -1, 0*Z(2), w^2, 2*z2+1 or GF(4).1.
Element element_of(std::string_view entry, Notation& notation, const MatrixBuilder& matrix);

// Adds a row to the matrix. The text has single spaces between its entries, as in "1 0 w^2", or its
// entries run together, as in "10w1" or "1000 011".
void read_row(std::string_view row, Notation& notation, MatrixBuilder& matrix);

// Returns whether the text starts like a matrix entry over some field, or is several entries
// without gaps, such as 10w1.
bool looks_like_entry(std::string_view cell);

// Estimates the number of entries in a row without knowing the field. Both "1 0 w" and "10w" give
// 3. If there are no spaces, each character of a text such as "10w" counts as one entry.
int width_of(std::string_view row);

// Takes a number or a power, such as "8" or "2^3", from the scanner and returns its value, but at
// most 2^30. Returns 0 if no number comes next.
int take_order(Scanner& scanner);
// Returns the value of the number or power, such as "8" or "2^3", at the start of the text, or 0 if
// there is none.
inline int order_in(std::string_view text) {
  Scanner scanner(text);
  return take_order(scanner);
}

// Returns the primitive element Z(order) of the subfield GF(order), as an element of `field`.
// Throws InputError if `field` has no such subfield.
Element subfield_root(const Field& field, int order);

// Returns the degree of a polynomial in x that is written as in "x^2+x+2".
int degree_of(std::string_view polynomial);

// If the polynomial in x, such as "x^2+x+2", is irreducible and defines `field` over its prime
// field, this returns the least power of Z(q) that is a root of it. Otherwise it returns 0.
Element root_of(std::string_view polynomial, const Field& field);

}  // namespace codeclass
