// Lattice basis reduction, and the orthogonalisation of its result.
#pragma once

#include <vector>

namespace codeclass {

using IntegerRows = std::vector<std::vector<long>>;

// LLL-reduces linearly independent rows [LLL82], and returns false if that failed. The result is
// the same on every machine.
bool reduce_basis(IntegerRows& basis);

// The result of the Gram-Schmidt process. Each number is computed as an exact fraction, and only
// then converted to a double.
struct Orthogonalisation {
  // Gram-Schmidt vector j is row j of the input minus its projection onto the span of the earlier
  // rows.
  std::vector<std::vector<double>> vectors;
  std::vector<double> squared_lengths;
  // For i > j, coefficients[j][i] is the coefficient of Gram-Schmidt vector j in row i of the
  // input.
  std::vector<std::vector<double>> coefficients;
};

// Applies the Gram-Schmidt process to all rows but the last. Those rows must be linearly
// independent. For the last row, only the coefficients are computed.
Orthogonalisation orthogonalise(const IntegerRows& rows);

}  // namespace codeclass
