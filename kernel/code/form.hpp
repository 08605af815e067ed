// This file provides the Euclidean and the Hermitian inner product.
#pragma once

#include <optional>

#include "field/matrix.hpp"

namespace codeclass {

// A Form is an inner product. The Hermitian one needs a field of square order.
enum class Form { euclidean, hermitian };

// Returns the conjugate a^r of a in GF(r^2) for the Hermitian form, and a itself for the Euclidean
// one. The form applies this map to the entries of its second argument.
inline Element form_twist(const Field& field, Form form, Element a) {
  return form == Form::hermitian ? field.conjugate(a) : a;
}

Element inner_product(const Field& field, Form form, std::span<const Element> a,
                      std::span<const Element> b);

// Returns the rank of the matrix of inner products of the rows. For a basis of a code C this is
// dim C - dim H, where the hull H is the intersection of C and its dual.
int gram_rank(const Field& field, Form form, const Matrix& rows);

// Returns an inner product under which a code over GF(q) is sure to be self-orthogonal if all its
// weights are multiples of `divisor`. By [HP03, Section 1.4], that is the Euclidean one for q = 2
// and weights divisible by 4 or for q = 3 and weights divisible by 3, and the Hermitian one for
// q = 4 and even weights. Returns nothing in all other cases.
std::optional<Form> form_of_divisible_codes(int q, int divisor);

// Returns the number of scalars a by which a coordinate can be multiplied without changing inner
// products. They are those with a^2 = 1 for the Euclidean form, and those with a^(r + 1) = 1 for
// the Hermitian form over GF(r^2).
int scalars_preserving(const Field& field, Form form);

}  // namespace codeclass
