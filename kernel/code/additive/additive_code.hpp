// This file defines additive, stabilizer and CSS codes (see code_kind.hpp), and the codes that are
// derived from them.
#pragma once

#include <array>
#include <vector>

#include "code/additive/code_kind.hpp"

namespace codeclass {

struct AdditiveCode {
  CodeKind kind;
  LinearCode expansion;
  // If a user gave the code, these are the user's own generators, in the columns of the expansion.
  // They may be dependent. They are kept because they are often sparse, unlike an echelon basis.
  Matrix given_rows = {};

  const Field& field() const { return expansion.field(); }
  int length() const { return kind.length_of(expansion); }
  int dimension() const { return kind.dimension_of(expansion); }
  const Matrix& rows() const { return given_rows.rows() > 0 ? given_rows : expansion.generator(); }
  std::string parameters_text() const {
    return kind.parameters_text(field(), length(), dimension());
  }
};

// Returns the first (i, j) such that row i of `left` and row j of `right` have a non-zero Euclidean
// product, or nothing if there is none.
std::optional<std::pair<int, int>> first_non_orthogonal_pair(const Field& field, const Matrix& left,
                                                             const Matrix& right);
// Returns the numbers of the first two stabilizers among the rows that do not commute, if any.
std::optional<std::pair<int, int>> non_commuting_pair(const Field& field, const Matrix& rows);

// Returns the code that the rows generate over the prime field `field`. Throws InputError, naming
// two rows, if stabilizers do not commute. It also does so if a CSS code is asked for and the rows
// do not generate one.
AdditiveCode checked_additive_code(CodeKind kind, const Field& field, Matrix rows);

// The number of a symbol has its digits as base-p figures, with the first the least significant.
// So it is the field element of an additive code, and 1, 2 and 3 stand for X, Z and Y on a qubit.
// These functions convert between rows of digits and rows of such numbers, which must be below 256.
Matrix symbols_of_digits(const Field& field, int digits, const Matrix& rows);
Matrix digits_of_symbols(const Field& field, int digits, const Matrix& rows);

// Returns the sum of u_x v_z - u_z v_x over the qudits. It is 0 exactly if the two Pauli operators
// commute.
Element symplectic_product(const Field& field, std::span<const Element> u,
                           std::span<const Element> v);

// Returns the expansion of the normalizer of a stabilizer code, which is its symplectic dual.
LinearCode normalizer(const AdditiveCode& code);

// Returns words X_1, ..., X_k, Z_1, ..., Z_k of the normalizer of an [[n,k]] code as rows. The
// symplectic product of X_i and Z_i is 1, and that of any other two is 0. For a CSS code, each X_i
// has only x digits and each Z_i only z digits.
Matrix logical_operators(const AdditiveCode& code);

// Returns whether a stabilizer code is a CSS code as it is written, with no gate applied.
bool is_css(const LinearCode& expansion);

// Returns the X checks and the Z checks of a CSS code, as two matrices with n columns.
std::array<Matrix, 2> css_checks(const Matrix& rows);
// Returns the rows of the CSS code with these X checks and Z checks, which must be equally long.
Matrix css_rows(const Matrix& x_checks, const Matrix& z_checks);

// Splits a code into direct summands, as finely as possible. Entry i of the result is the least
// coordinate of the summand that has coordinate i. With one digit it serves linear codes too.
std::vector<int> summand_leaders(const LinearCode& expansion, int digits);

}  // namespace codeclass
