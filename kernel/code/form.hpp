// This file provides the Euclidean and the Hermitian inner product.
#pragma once

#include <optional>

#include "field/matrix.hpp"

namespace codeclass {

// A Form is an inner product. The Hermitian one needs a field of square order.
enum class Form { euclidean, hermitian };

// Returns the conjugate of a for the Hermitian form, and a itself for the Euclidean one. The form
// applies this map to the entries of its second argument.
inline Element form_twist(const Field& field, Form form, Element a) {
  return form == Form::hermitian ? field.conjugate(a) : a;
}

Element inner_product(const Field& field, Form form, std::span<const Element> a,
                      std::span<const Element> b);

// Returns the rank of the matrix of inner products of the rows. For a basis of a code C this is
// dim C - dim H, where the hull H is the intersection of C and its dual.
int gram_rank(const Field& field, Form form, const Matrix& rows);

// Returns a form under which every code over GF(q) is self-orthogonal if all its weights are
// multiples of the divisor [HP03, Section 1.4]. Returns nothing if those theorems give none.
std::optional<Form> form_of_divisible_codes(int q, int divisor);

// Returns how many scalars preserve the form: those with a * form_twist(a) = 1.
int scalars_preserving(const Field& field, Form form);

}  // namespace codeclass
