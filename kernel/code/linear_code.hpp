#pragma once

#include <algorithm>
#include <utility>

#include "field/matrix.hpp"

namespace codeclass {

// A LinearCode is a subspace of GF(q)^n, held as its reduced echelon basis: equal codes have equal
// matrices.
class LinearCode {
 public:
  // Makes the code that `rows` spans. The rows may be dependent, and there may be none.
  LinearCode(const Field& field, Matrix rows) : field_(&field), generator_(std::move(rows)) {
    reduce_rows(field, generator_);
  }

  const Field& field() const { return *field_; }
  const Matrix& generator() const { return generator_; }
  int length() const { return generator_.columns(); }
  int dimension() const { return generator_.rows(); }
  // Returns min(k, n - k), the smaller of the dimensions of the code and its dual.
  int smaller_dimension() const { return std::min(dimension(), length() - dimension()); }

  // Returns the Euclidean dual.
  LinearCode dual() const;

  bool operator==(const LinearCode&) const = default;

 private:
  const Field* field_;
  Matrix generator_;
};

}  // namespace codeclass
