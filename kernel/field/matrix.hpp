// This file provides matrices over a finite field, and Gaussian elimination on a whole matrix. For
// rows that arrive one at a time, see echelon.hpp.
#pragma once

#include <span>
#include <tuple>
#include <vector>

#include "base/stop.hpp"
#include "field/field.hpp"

namespace codeclass {

// A Matrix is a dense matrix over a finite field, stored row after row. It does not store the
// field: the operations that need it take it as an argument.
class Matrix {
 public:
  Matrix() = default;
  Matrix(int rows, int columns) { reset(rows, columns); }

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

  // Appends a row, padded with zeros if it is too short. `entries` must not point into this matrix.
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

// Adds factor * source to target. Unless the factor is 0, it calls check_stop(), which throws once
// a time limit has passed or a signal has come. So any long computation that is made of row
// operations can be interrupted.
void add_multiple(const Field& field, std::span<Element> target, Element factor,
                  std::span<const Element> source);
void scale(const Field& field, std::span<Element> vector, Element factor);

// Returns the index of the first non-zero entry, or the size of the vector if it is zero.
int leading_position(std::span<const Element> vector);

// Applies row operations so that `column` has a 1 in row `pivot_row` and zeros elsewhere. The entry
// in that row and column must not be zero.
void eliminate(const Field& field, Matrix& matrix, int pivot_row, int column);

// Does one step of Gauss-Jordan elimination, after which `column` has a 1 in row `rank` and zeros
// elsewhere. Returns false, and changes nothing, if the column is zero from that row on. Calling it
// for the columns in any order, with the number of earlier successes as `rank`, gives the reduced
// echelon form for that order of the columns.
bool try_pivot(const Field& field, Matrix& matrix, int rank, int column);

// Brings `matrix` to reduced row echelon form and drops its zero rows.
void reduce_rows(const Field& field, Matrix& matrix);

// Subtracts from the word the linear combination of the rows of `reduced` that makes it 0 in their
// pivot columns. So the word becomes zero exactly if it lies in the row space. The matrix must be
// in reduced row echelon form, without zero rows.
void reduce_modulo(const Field& field, const Matrix& reduced, std::span<Element> word);

// Returns the column of the leading 1 of each row. The matrix must be in reduced row echelon form,
// without zero rows.
std::vector<int> pivot_columns(const Matrix& reduced);

// Returns a generator matrix of the Euclidean dual of the row space of `reduced`, which must be in
// reduced row echelon form, without zero rows. The result has an identity matrix in the columns
// that are not pivots of `reduced`.
Matrix null_space(const Field& field, const Matrix& reduced);

Matrix product(const Field& field, const Matrix& left, const Matrix& right);
Matrix transpose(const Matrix& matrix);

}  // namespace codeclass
