#pragma once

#include <set>

#include "base/hash.hpp"
#include "code/point_multiset.hpp"
#include "code/words/words.hpp"

namespace codeclass {

// A random code of full rank with distinct points, a few of them repeated.
inline PointMultiset random_points(const Field& field, int dimension, int count, Random& random) {
  using Row = std::vector<Element>;
  std::set<Row> columns;
  for (int i = 0; i < dimension; ++i) {
    Row unit(dimension);
    unit[i] = 1;
    columns.insert(unit);
  }
  while (columns.size() < count) {
    Row column(dimension);
    for (Element& entry : column) entry = random.below(field.order());
    if (weight_of(column) > 0) columns.insert(column);
  }
  PointMultiset code{Matrix(dimension, count), {}};
  for (const Row& column : columns) {
    for (int i = 0; i < dimension; ++i) code.points(i, code.multiplicities.size()) = column[i];
    code.multiplicities.push_back(random.below(8) == 0 ? 2 : 1);
  }
  return code;
}

}  // namespace codeclass
