#pragma once

#include "base/hash.hpp"
#include "code/isometry.hpp"

namespace codeclass {

inline Matrix random_matrix(Random& random, const Field& field, int rows, int columns) {
  Matrix matrix(rows, columns);
  for (int i = 0; i < rows; ++i) {
    for (Element& entry : matrix.row(i)) entry = random.below(field.order());
  }
  return matrix;
}

// Uniform among the [n,k] codes; it may have zero columns.
inline LinearCode random_code(Random& random, const Field& field, int n, int k) {
  while (true) {
    LinearCode code(field, random_matrix(random, field, k, n));
    if (code.dimension() == k) return code;
  }
}

inline Isometry random_isometry(Random& random, const Field& field, IsometryGroup group, int n) {
  Isometry isometry = Isometry::identity(n);
  for (int i = 0; i < n; ++i) {
    std::swap(isometry.permutation[i], isometry.permutation[random.between(0, i)]);
    isometry.scalars[i] = field.exp(group.scalar_step(field) * random.between(1, group.scalars));
  }
  isometry.frobenius = random.between(0, group.field_automorphisms - 1);
  return isometry;
}

}  // namespace codeclass
