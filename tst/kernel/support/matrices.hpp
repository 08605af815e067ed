#pragma once

#include <vector>

#include "field/matrix.hpp"

namespace codeclass {

inline Matrix matrix_of(const std::vector<std::vector<Element>>& rows) {
  Matrix matrix(0, rows.empty() ? 0 : static_cast<int>(rows[0].size()));
  for (const std::vector<Element>& row : rows) matrix.append_row(row);
  return matrix;
}

}  // namespace codeclass
