#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <span>
#include <vector>

#include "base/check.hpp"
#include "code/linear_code.hpp"
#include "field/vector_space.hpp"

namespace codeclass {

// A matrix M = (I | A) with m rows, as the list of its columns: the m unit vectors, and then the
// added columns. It defines two codes that are dual to each other: its row space, of which it is a
// generator matrix, and its null space, of which it is a parity-check matrix.
template <class Space>
class SystematicMatrix {
 public:
  explicit SystematicMatrix(const Space& space) : space_(space) {
    ensure(rows() <= max_space_bits, "the rows of a matrix fit the bit masks");
    for (int i = 0; i < rows(); ++i) columns_.push_back(space.unit(i));
  }

  int rows() const { return space_.dimension(); }
  int length() const { return static_cast<int>(columns_.size()); }
  Vector operator[](int i) const { return columns_[i]; }
  std::span<const Vector> columns() const { return columns_; }
  std::span<const Vector> added() const { return columns().subspan(rows()); }

  void assign(std::span<const Vector> added) {
    for (const Vector column : added) ensure(column < space_.size(), "a column lies in its space");
    columns_.resize(rows());
    columns_.insert(columns_.end(), added.begin(), added.end());
  }
  void push(Vector column) { columns_.push_back(column); }
  void pop() { columns_.pop_back(); }

  // Returns a mask in which bit i is set if the row space of the matrix (I | A) has a word of
  // weight 1 at coordinate i, so that deleting column i would lower the rank. These are the unit
  // vectors whose row of A is zero.
  std::uint32_t weight_one_coordinates() const {
    std::uint32_t zero_rows = (std::uint32_t{1} << rows()) - 1;
    for (const Vector column : added()) zero_rows &= ~space_.support(column);
    return zero_rows;
  }

  // Returns an upper bound on the number of proportional non-zero columns in a generator matrix of
  // the null space of M = (I | A). The bound still holds after one more column is added to M. The
  // columns of the generator matrix (I | -A^T) are unit vectors and negated rows of A. Proportional
  // rows have the same support, and only a row of weight at most 1 can be, or become, proportional
  // to a unit vector.
  int null_space_multiplicity_bound() const {
    // supports[i] is the support of row i of A, where the matrix is (I | A), as a bit mask. If A
    // has more than 64 columns, several of them share a bit, which can only raise the bound.
    std::array<std::uint64_t, max_space_bits> supports{};
    for (const Vector column : added()) {
      const std::uint32_t support = space_.support(column);
      for (int i = 0; i < rows(); ++i) {
        supports[i] = std::rotl(supports[i], 1) | ((support >> i) & 1);
      }
    }
    int bound = 1;
    for (int i = 0; i < rows(); ++i) {
      int count = std::popcount(supports[i]) <= 1 ? 1 : 0;
      for (int j = 0; j < rows(); ++j) count += supports[j] == supports[i] ? 1 : 0;
      bound = std::max(bound, count);
    }
    return bound;
  }

  LinearCode row_space() const {
    Matrix basis(rows(), length());
    for (int i = 0; i < rows(); ++i) {
      for (int j = 0; j < length(); ++j) basis(i, j) = space_.entry(columns_[j], i);
    }
    return {space_.field(), std::move(basis)};
  }

  // Returns the code with the parity-check matrix (I | A), with its coordinates reordered so that
  // those of A come first. So its generator matrix is (I | -A^T).
  LinearCode null_space() const {
    const int dimension = length() - rows();
    Matrix basis(dimension, length());
    for (int i = 0; i < dimension; ++i) {
      basis(i, i) = 1;
      const Vector negative = space_.multiply(space_.field().negate(1), added()[i]);
      for (int j = 0; j < rows(); ++j) basis(i, dimension + j) = space_.entry(negative, j);
    }
    return {space_.field(), std::move(basis)};
  }

 private:
  const Space& space_;
  std::vector<Vector> columns_;
};

// This object appends the column x to a matrix, and removes it again when the object is destroyed.
template <class Space>
class TrialColumn {
 public:
  TrialColumn(SystematicMatrix<Space>& matrix, Vector x) : matrix_(matrix) { matrix.push(x); }
  ~TrialColumn() { matrix_.pop(); }
  TrialColumn(const TrialColumn&) = delete;
  TrialColumn& operator=(const TrialColumn&) = delete;

 private:
  SystematicMatrix<Space>& matrix_;
};

}  // namespace codeclass
