// This file defines the isometries of additive and stabilizer codes.
#pragma once

#include "code/additive/additive_code.hpp"

namespace codeclass {

// An additive isometry sends the word w to the word w' with w'[permutation[i]] = w[i] matrices[i],
// where the symbol w[i] is the row vector of its digits. For a stabilizer code, matrices[i] is the
// action of a Clifford gate on the Pauli operators of qudit i.
struct AdditiveIsometry {
  std::vector<int> permutation;
  std::vector<Matrix> matrices;
};

// Returns the matrix of the Hadamard gate, which maps (x, z) to (-z, x).
Matrix hadamard_matrix(const Field& field);

// Returns the isometry that applies `first` and then `next`.
AdditiveIsometry compose(const Field& field, const AdditiveIsometry& first,
                         const AdditiveIsometry& next);
AdditiveIsometry inverse(const Field& field, const AdditiveIsometry& isometry);
// If `isometry` maps a code C to a code D, the result maps the Euclidean dual of the expansion of C
// to that of D.
AdditiveIsometry on_duals(const Field& field, AdditiveIsometry isometry);

// Returns the images of the rows, which are words of digits.
Matrix image(const Field& field, const Matrix& rows, const AdditiveIsometry& isometry);
AdditiveCode image(const AdditiveCode& code, const AdditiveIsometry& isometry);

// Throws Fault unless the isometry is one that the codes' kind allows, and maps `from` to `to`.
void check_isometry(const AdditiveIsometry& isometry, const AdditiveCode& from,
                    const AdditiveCode& to);

// Returns the matrix in Sp(2k, p) by which an automorphism of a stabilizer code acts on its logical
// operators, which are the rows of `logicals` as logical_operators() gives them. Row i of the
// result has the coefficients of the image of operator i, modulo the stabilizer.
Matrix logical_action(const Field& field, const Matrix& logicals,
                      const AdditiveIsometry& automorphism);

}  // namespace codeclass
