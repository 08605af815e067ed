#include "code/point_multiset.hpp"

namespace codeclass {

GroupedColumns group_columns(const Field& field, const Matrix& matrix, int scalar_step) {
  GroupedColumns result;
  result.columns.resize(matrix.columns());
  Matrix points = transpose(matrix);
  // This lists the indices of the non-zero columns of the matrix. They are sorted below, so that
  // columns that are equal after scaling to a standard multiple become adjacent.
  std::vector<int> order;
  order.reserve(matrix.columns());
  for (int j = 0; j < matrix.columns(); ++j) {
    const int leader = leading_position(points.row(j));
    if (leader == matrix.rows()) continue;
    result.columns[j].factor = allowed_part(field, scalar_step, points(j, leader));
    scale(field, points.row(j), field.invert(result.columns[j].factor));
    order.push_back(j);
  }
  const auto precedes = [&](int a, int b) {
    return std::ranges::lexicographical_compare(points.row(a), points.row(b));
  };
  std::stable_sort(order.begin(), order.end(), precedes);

  Matrix distinct(0, matrix.rows());
  int first = -1;
  for (const int j : order) {
    if (first < 0 || precedes(first, j)) {
      first = j;
      distinct.append_row(points.row(j));
      result.multiset.multiplicities.push_back(0);
    }
    result.columns[j].first = first;
    ++result.multiset.multiplicities.back();
  }
  result.multiset.points = transpose(distinct);
  return result;
}

}  // namespace codeclass
