#include "code/derived_codes.hpp"

#include <algorithm>

namespace codeclass {
namespace {

template <class Predicate>
Matrix columns_where(const Matrix& matrix, Predicate is_kept) {
  int count = 0;
  for (int j = 0; j < matrix.columns(); ++j) count += is_kept(j) ? 1 : 0;
  Matrix result(matrix.rows(), count);
  for (int j = 0, kept = 0; j < matrix.columns(); ++j) {
    if (!is_kept(j)) continue;
    for (int i = 0; i < matrix.rows(); ++i) result(i, kept) = matrix(i, j);
    ++kept;
  }
  return result;
}

}  // namespace

LinearCode punctured_at(const LinearCode& code, int coordinate) {
  return {code.field(), columns_where(code.generator(), [&](int j) { return j != coordinate; })};
}

LinearCode shortened_at(const LinearCode& code, int coordinate) {
  Matrix rows = code.generator();
  if (try_pivot(code.field(), rows, 0, coordinate)) std::ranges::fill(rows.row(0), 0);
  return {code.field(), columns_where(rows, [&](int j) { return j != coordinate; })};
}

LinearCode residual_of(const LinearCode& code, std::span<const Element> word) {
  return {code.field(), columns_where(code.generator(), [&](int j) { return word[j] == 0; })};
}

Matrix padded_to(const Matrix& matrix, int columns) {
  Matrix result(matrix.rows(), columns);
  for (int i = 0; i < matrix.rows(); ++i) {
    std::copy_n(matrix.row(i).begin(), matrix.columns(), result.row(i).begin());
  }
  return result;
}

}  // namespace codeclass
