#include "code/linear_code.hpp"

namespace codeclass {
namespace {

// Reverses the order of the rows and that of the columns.
Matrix turned_around(const Matrix& matrix) {
  Matrix result(matrix.rows(), matrix.columns());
  for (int i = 0; i < matrix.rows(); ++i) {
    const std::span<const Element> row = matrix.row(matrix.rows() - 1 - i);
    std::reverse_copy(row.begin(), row.end(), result.row(i).begin());
  }
  return result;
}

}  // namespace

// If the pivots of a code are chosen from the right, then null_space gives the dual in echelon form
// at once. So elimination is needed only on the smaller of the code and its dual.
LinearCode LinearCode::dual() const {
  if (2 * dimension() >= length()) return {*field_, null_space(*field_, generator_)};
  const LinearCode reversed(*field_, turned_around(generator_));
  return {*field_, turned_around(null_space(*field_, reversed.generator()))};
}

}  // namespace codeclass
