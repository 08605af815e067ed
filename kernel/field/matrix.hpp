// This file provides matrices over a finite field, and Gaussian elimination on a whole matrix. For
// rows that arrive one at a time, see echelon.hpp.
#pragma once

#include <initializer_list>
#include <span>
#include <tuple>
#include <vector>

#include "base/stop.hpp"
#include "field/field.hpp"

namespace codeclass {

// A Matrix is dense, and is stored row after row. The field is given to the operations that need
// it.
class Matrix {
 public:
  Matrix() = default;
  Matrix(int rows, int columns) { reset(rows, columns); }
  Matrix(std::initializer_list<std::initializer_list<Element>> rows);

  int rows() const { return rows_; }
  int columns() const { return columns_; }

  Element& operator()(int i, int j) { return entries_[offset(i) + j]; }
  Element operator()(int i, int j) const { return entries_[offset(i) + j]; }
  std::span<Element> row(int i) { return {entries_.data() + offset(i), offset(1)}; }
  std::span<const Element> row(int i) const { return {entries_.data() + offset(i), offset(1)}; }
  std::span<const Element> entries() const { return entries_; }

  // Makes this a zero matrix, in the memory that it already has where that suffices.
  void reset(int rows, int columns) {
    rows_ = rows;
    columns_ = columns;
    assign_zeros(entries_, offset(rows));
  }

  // Drops rows from the end, or appends zero rows.
  void resize_rows(int rows) {
    rows_ = rows;
    entries_.resize(offset(rows), 0);
  }

  // A row that is too short is filled with zeros. It must not be a row of this matrix.
  void append_row(std::span<const Element> entries) {
    entries_.insert(entries_.end(), entries.begin(), entries.end());
    resize_rows(rows_ + 1);
  }

  void swap_rows(int a, int b);

  // Returns the first row from `first_row` on that is not zero in `column`, or rows() if there is
  // none.
  int find_pivot(int first_row, int column) const {
    while (first_row < rows_ && (*this)(first_row, column) == 0) ++first_row;
    return first_row;
  }

  bool operator==(const Matrix&) const = default;
  bool operator<(const Matrix& other) const {
    return std::tie(rows_, columns_, entries_) <
           std::tie(other.rows_, other.columns_, other.entries_);
  }

 private:
  std::size_t offset(int i) const { return static_cast<std::size_t>(i) * columns_; }

  int rows_ = 0;
  int columns_ = 0;
  std::vector<Element> entries_;
};

// Adds factor * source to target. It calls check_stop(), so that whatever is built on it can be
// stopped.
void add_multiple(const Field& field, std::span<Element> target, Element factor,
                  std::span<const Element> source);
void scale(const Field& field, std::span<Element> vector, Element factor);

// Returns the index of the first non-zero entry, or the size of the vector if it is zero.
int leading_position(std::span<const Element> vector);

// Makes `column`, which must not be zero in row `pivot_row`, the unit vector of that row, by row
// operations.
void eliminate(const Field& field, Matrix& matrix, int pivot_row, int column);

// Does one step of Gauss-Jordan elimination, which makes `column` the unit vector of row `rank`.
// Returns false, and changes nothing, if the column is zero from that row on. Calling it for the
// columns in any order, with the number of successes as `rank`, gives the reduced echelon form for
// that order.
bool try_pivot(const Field& field, Matrix& matrix, int rank, int column);

// Brings `matrix` to reduced row echelon form and drops its zero rows.
void reduce_rows(const Field& field, Matrix& matrix);

// Subtracts from the word the combination of the rows that makes it 0 at their pivots, so that it
// becomes zero exactly if it lies in their span. The matrix must be a result of reduce_rows.
void reduce_modulo(const Field& field, const Matrix& reduced, std::span<Element> word);

// Returns the column of the leading 1 of each row. The matrix must be a result of reduce_rows.
std::vector<int> pivot_columns(const Matrix& reduced);

// Returns a basis of the vectors that are orthogonal to the rows of a result of reduce_rows. The
// basis has the unit vectors in the columns that are not pivots.
Matrix null_space(const Field& field, const Matrix& reduced);

Matrix product(const Field& field, const Matrix& left, const Matrix& right);
Matrix transpose(const Matrix& matrix);

}  // namespace codeclass
