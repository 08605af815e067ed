#include "code/linear_code.hpp"

#include <algorithm>

namespace codeclass {
namespace {

Matrix turned_around(const Matrix& matrix) {
  Matrix result(matrix.rows(), matrix.columns());
  for (int i = 0; i < matrix.rows(); ++i) {
    const std::span<const Element> row = matrix.row(matrix.rows() - 1 - i);
    std::reverse_copy(row.begin(), row.end(), result.row(i).begin());
  }
  return result;
}

}  // namespace

// With pivots taken from the right the null space comes out in echelon form, so only the smaller
// of the two bases needs elimination.
LinearCode LinearCode::dual() const {
  if (2 * dimension() >= length()) return {*field_, null_space(*field_, generator_)};
  const LinearCode reversed(*field_, turned_around(generator_));
  return {*field_, turned_around(null_space(*field_, reversed.generator()))};
}

}  // namespace codeclass
