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

inline IsometryGroup random_group(Random& random, const Field& field) {
  const int units = field.order() - 1;
  int scalars = random.below(2) == 0 ? units : random.between(1, units);
  while (units % scalars != 0) --scalars;
  return {scalars, random.below(3) == 0 ? 1 : field.degree()};
}

// Unlike uniform codes, these often have twins, components and automorphisms: the span of sparse
// words over a small set of entries, and of their images under one isometry.
inline LinearCode structured_code(Random& random, const Field& field, IsometryGroup group, int n,
                                  int k) {
  const int density = random.between(2, 10);
  const int entries = random.below(2) == 0 ? 1 : field.order() - 1;
  const int period = random.between(1, 5);
  Isometry symmetry = random_isometry(random, field, group, n);
  for (int i = 0; i < n; ++i) {
    const int start = i - i % period;
    symmetry.permutation[i] = start + period > n ? i : start + (i + 1) % period;
  }
  if (random.below(2) == 0) symmetry.scalars.assign(n, 1);
  Matrix rows(k, n);
  for (int i = 0; i < k; ++i) {
    for (Element& entry : rows.row(i))
      entry = random.below(12) < density ? random.between(1, entries) : 0;
    if (i % period != 0) map_word(field, symmetry, rows.row(i - 1), rows.row(i));
  }
  const LinearCode code(field, rows);
  const Isometry disguise = random_isometry(random, field, group, n);
  return image(random.below(2) == 0 ? code : code.dual(), disguise);
}

}  // namespace codeclass
