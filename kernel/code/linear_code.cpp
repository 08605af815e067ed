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

std::optional<SparseRows> sparse_rows(const Matrix& matrix) {
  const std::size_t zeros = std::ranges::count(matrix.entries(), 0);
  if (6 * zeros < 5 * matrix.entries().size()) return std::nullopt;
  SparseRows rows(matrix.rows());
  for (int i = 0; i < matrix.rows(); ++i) {
    for (int j = 0; j < matrix.columns(); ++j) {
      if (matrix(i, j) != 0) rows[i].emplace_back(j, matrix(i, j));
    }
  }
  return rows;
}

// Computes the dual so that Gaussian elimination is needed only on a matrix of min(k, n - k) rows.
// If k < n / 2, the generator matrix is reduced with its pivots chosen from the right. The basis of
// the dual that null_space() reads off is then in reduced echelon form already.
LinearCode LinearCode::dual() const {
  if (2 * dimension() >= length()) return {*field_, null_space(*field_, generator_)};
  const LinearCode reversed(*field_, turned_around(generator_));
  return {*field_, turned_around(null_space(*field_, reversed.generator()))};
}

}  // namespace codeclass
