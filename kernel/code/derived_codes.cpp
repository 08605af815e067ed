#include "code/derived_codes.hpp"

#include <algorithm>

namespace codeclass {
namespace {

Matrix without_column(const Matrix& matrix, int column) {
  Matrix result(matrix.rows(), matrix.columns() - 1);
  for (int i = 0; i < matrix.rows(); ++i) {
    const std::span<const Element> row = matrix.row(i);
    const auto rest = std::copy_n(row.begin(), column, result.row(i).begin());
    std::copy(row.begin() + column + 1, row.end(), rest);
  }
  return result;
}

}  // namespace

LinearCode punctured_at(const LinearCode& code, int coordinate) {
  return {code.field(), without_column(code.generator(), coordinate)};
}

LinearCode shortened_at(const LinearCode& code, int coordinate) {
  Matrix rows = code.generator();
  if (try_pivot(code.field(), rows, 0, coordinate)) std::ranges::fill(rows.row(0), 0);
  return {code.field(), without_column(rows, coordinate)};
}

LinearCode residual_of(const LinearCode& code, std::span<const Element> word) {
  Matrix rows(code.dimension(), static_cast<int>(std::ranges::count(word, 0)));
  for (int j = 0, kept = 0; j < code.length(); ++j) {
    if (word[j] != 0) continue;
    for (int i = 0; i < rows.rows(); ++i) rows(i, kept) = code.generator()(i, j);
    ++kept;
  }
  return {code.field(), std::move(rows)};
}

Matrix padded_to(const Matrix& matrix, int columns) {
  Matrix result(matrix.rows(), columns);
  for (int i = 0; i < matrix.rows(); ++i) {
    std::copy_n(matrix.row(i).begin(), matrix.columns(), result.row(i).begin());
  }
  return result;
}

}  // namespace codeclass
