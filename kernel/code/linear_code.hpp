#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <utility>

#include "field/matrix.hpp"

namespace codeclass {

// Entry i of a SparseRows lists the non-zero entries of row i of a matrix, as pairs (column,
// value).
using SparseRows = std::vector<std::vector<std::pair<int, Element>>>;

// Returns the rows of the matrix, or nothing if over a sixth of its entries are not zero.
std::optional<SparseRows> sparse_rows(const Matrix& matrix);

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

  // Returns the sparse parity checks by which the code was given, or null if it was not. They span
  // the dual. They speed up the search for words of low weight, and play no part in comparisons.
  const SparseRows* sparse_checks() const { return sparse_checks_.get(); }
  void keep_sparse_checks(std::optional<SparseRows> checks) {
    if (checks) sparse_checks_ = std::make_shared<const SparseRows>(std::move(*checks));
  }

  bool operator==(const LinearCode& other) const {
    return field_ == other.field_ && generator_ == other.generator_;
  }

 private:
  const Field* field_;
  Matrix generator_;
  std::shared_ptr<const SparseRows> sparse_checks_;
};

}  // namespace codeclass
