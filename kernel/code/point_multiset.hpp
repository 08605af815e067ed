// This is the geometric view of a code [DS98]: the non-zero columns of a generator matrix, taken up
// to scalars, are a multiset of points of PG(k - 1, q), which determines the code up to
// equivalence.
#pragma once

#include <algorithm>
#include <numeric>
#include <span>
#include <vector>

#include "field/matrix.hpp"

namespace codeclass {

// A PointMultiset holds the distinct points among the columns of a generator matrix, with their
// multiplicities. A point is a non-zero column up to the scalars that the equivalence of codes
// allows. If it allows only some scalars, two distinct points may still be proportional.
struct PointMultiset {
  // Each column of this matrix is one point.
  Matrix points;
  std::vector<int> multiplicities;

  int dimension() const { return points.rows(); }
  int length() const { return std::reduce(multiplicities.begin(), multiplicities.end()); }
  // Returns the greatest multiplicity, or 0 for the empty multiset.
  int max_multiplicity() const {
    return multiplicities.empty() ? 0 : std::ranges::max(multiplicities);
  }

  // Sets `result` to the multiset of the points whose indices are in `chosen`, in that order and
  // with their multiplicities.
  void select(std::span<const int> chosen, PointMultiset& result) const {
    result.points.reset(dimension(), static_cast<int>(chosen.size()));
    result.multiplicities.resize(chosen.size());
    for (int j = 0; j < chosen.size(); ++j) {
      for (int i = 0; i < dimension(); ++i) result.points(i, j) = points(i, chosen[j]);
      result.multiplicities[j] = multiplicities[chosen[j]];
    }
  }

  // Makes `result` the generator matrix that repeats each point as often as its multiplicity.
  void expand(Matrix& result) const {
    result.reset(dimension(), length());
    for (int i = 0; i < dimension(); ++i) {
      auto next = result.row(i).begin();
      for (int j = 0; j < points.columns(); ++j) {
        next = std::fill_n(next, multiplicities[j], points(i, j));
      }
    }
  }
  // Returns the same generator matrix in new memory.
  Matrix expanded() const {
    Matrix result;
    expand(result);
    return result;
  }
};

// Let Z(q) be the primitive element, and S the subgroup of GF(q)* that Z(q)^step generates, such as
// the scalars that an equivalence allows. The non-zero element a is s Z(q)^r for exactly one s in S
// and one r with 0 <= r < step. Returns s. So a / s is the standard representative of the coset
// of a modulo S.
inline Element allowed_part(const Field& field, int step, Element a) {
  return step == 1 ? a : field.exp(field.log(a) - field.log(a) % step);
}

// This tells which columns of a matrix are the same point, that is, differ by a scalar that the
// equivalence of codes allows. A point is written as its column divided by the allowed_part() of
// the first non-zero entry, which makes that entry 1 if all scalars are allowed.
struct GroupedColumns {
  struct Column {
    // This is the index of the first column of the matrix that equals this one up to a scalar that
    // the equivalence of codes allows, or -1 if this column is zero.
    int first = -1;
    // This column of the matrix is `factor` times the vector in `multiset` that represents it and
    // its multiples by the scalars that the equivalence of codes allows.
    Element factor = 0;
  };
  // These are the distinct non-zero columns of the matrix, after each is scaled to a standard
  // multiple by a scalar that the equivalence of codes allows. They are in lexicographic order,
  // with their multiplicities.
  PointMultiset multiset;
  std::vector<Column> columns;
};

// Groups the non-zero columns of the matrix into points. Two columns are the same point if one is
// the other times a power of Z(q)^scalar_step, where Z(q) is the primitive element.
GroupedColumns group_columns(const Field& field, const Matrix& matrix, int scalar_step = 1);

}  // namespace codeclass
