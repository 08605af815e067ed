// Field elements as people and algebra systems spell them. Errors are InputErrors without a place.
#pragma once

#include "io/read/matrix_builder.hpp"
#include "io/read/pattern.hpp"

namespace codeclass {

struct Notation {
  // What a letter stands for. The base-p digits of an integer are coefficients of its powers.
  // Zero means the root of the Conway polynomial.
  Element root = 0;
  // Algebra systems read an integer as a multiple of 1, and not by its digits.
  bool integers_are_multiples = false;
  // The letter that the entries have used so far. A second one is refused, as its value is unknown.
  std::string letter = {};
  bool has_joined_runs = false;  // a row so far was written in groups, such as 1000 011
};

// The value of a sum of products such as -1, 0*Z(2), w^2, 2*z2+1 or GF(4).1 in `matrix`'s field.
Element element_of(std::string_view entry, Notation& notation, const MatrixBuilder& matrix);

// Adds a row, whose cells have single spaces between them. One cell may hold a run of entries.
void read_row(std::string_view row, Notation& notation, MatrixBuilder& matrix);

// Whether the cell starts like an entry, or like a run of entries, over some field.
bool looks_like_entry(std::string_view cell);

// The number of entries in a row, going by its looks alone.
int width_of(std::string_view row);

// Takes "8" or "2^3". The result is 0 if neither comes next.
int take_order(Scanner& scanner);
// The same for the start of a text.
inline int order_in(std::string_view text) {
  Scanner scanner(text);
  return take_order(scanner);
}

// The element of `field` that is the primitive element Z(order) of a subfield.
Element subfield_root(const Field& field, int order);

// The degree of a polynomial in x.
int degree_of(std::string_view polynomial);

// If the polynomial in x is a modulus for `field`, this is the least power of Z(q) that is a root
// of it. Otherwise it is 0.
Element root_of(std::string_view polynomial, const Field& field);

}  // namespace codeclass
