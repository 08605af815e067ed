#include "field/matrix.hpp"

#include <algorithm>

#include "field/chunk.hpp"

namespace codeclass {
namespace {

// Adds factor * source to target, which are vectors of `size` entries. In characteristic 2 and in
// prime fields of order below 128 it handles 16 entries at a time, without a table look-up for
// each. There an entry x is the sum of the elements u_b that are stored as the byte 2^b, over the
// set bits b of x. So one pass for each b adds factor * u_b wherever the source entry has bit b.
[[gnu::always_inline]] inline void add_scaled(const Field& field, Element* target, Element factor,
                                              const Element* source, std::size_t size) {
  const std::size_t in_chunks = adds_in_chunks(field) ? size - size % chunk_size : 0;
  const Element p = field.characteristic();
  for (int unit = 1, q = field.order(); unit < q && in_chunks > 0; unit *= 2) {
    const Element mask = unit;
    const Element product = field.multiply(factor, mask);
    for (std::size_t j = 0; j < in_chunks; j += chunk_size) {
      const Chunk term = reinterpret_cast<Chunk>((load_chunk(source + j) & mask) == mask) & product;
      store_chunk(add_chunks(load_chunk(target + j), term, p), target + j);
    }
  }
  for (std::size_t j = in_chunks; j < size; ++j)
    target[j] = field.add(target[j], field.multiply(factor, source[j]));
}

}  // namespace

void Matrix::swap_rows(int a, int b) {
  // The version of swap_ranges that takes two ranges tests both ends, and is not vectorised.
  if (a != b) std::swap_ranges(row(a).begin(), row(a).end(), row(b).begin());
}

void add_multiple(const Field& field, std::span<Element> target, Element factor,
                  std::span<const Element> source) {
  if (factor == 0) return;
  check_stop();
  if (factor == 1 && field.characteristic() == 2) {
    for (std::size_t i = 0; i < target.size(); ++i) target[i] ^= source[i];
  } else {
    add_scaled(field, target.data(), factor, source.data(), target.size());
  }
}

void scale(const Field& field, std::span<Element> vector, Element factor) {
  if (factor == 1) return;
  for (Element& entry : vector) entry = field.multiply(factor, entry);
}

int leading_position(std::span<const Element> vector) {
  const auto leader = std::find_if(vector.begin(), vector.end(), [](Element a) { return a != 0; });
  return static_cast<int>(leader - vector.begin());
}

void eliminate(const Field& field, Matrix& matrix, int pivot_row, int column) {
  check_stop();
  const std::span<Element> pivot = matrix.row(pivot_row);
  const std::size_t size = pivot.size();
  scale(field, pivot, field.invert(pivot[column]));
  // A row counts as short if it fills from one to four SIMD registers. Adding zero times the pivot
  // row to such a row costs less than the branch that would skip it.
  const bool is_short = chunk_size <= size && size <= 4 * chunk_size;
  const int rows = matrix.rows();
  Element* row = matrix.row(0).data();
  if (is_short && field.order() == 2) {
    // The last chunk of a row may overlap the one before it, so it is read before any is written.
    const std::size_t last = size - chunk_size;
    for (int i = 0; i < rows; ++i, row += size) {
      const Element factor = row[column] & (i != pivot_row);
      const auto sum_at = [&](std::size_t j) {
        return load_chunk(row + j) ^ (load_chunk(&pivot[j]) & factor);
      };
      const Chunk last_sum = sum_at(last);
      for (std::size_t j = 0; j < last; j += chunk_size) store_chunk(sum_at(j), row + j);
      store_chunk(last_sum, row + last);
    }
    return;
  }
  for (int i = 0; i < rows; ++i, row += size) {
    if (i == pivot_row) continue;
    if (is_short && size % chunk_size == 0 && adds_in_chunks(field)) {
      add_scaled(field, row, field.negate(row[column]), pivot.data(), size);
    } else if (row[column] != 0) {
      add_multiple(field, {row, size}, field.negate(row[column]), pivot);
    }
  }
}

bool try_pivot(const Field& field, Matrix& matrix, int rank, int column) {
  const int source = matrix.find_pivot(rank, column);
  if (source == matrix.rows()) return false;
  matrix.swap_rows(rank, source);
  // The elimination is skipped if the column is already the unit vector with its 1 in row `rank`.
  // The test pays because many matrices arrive in reduced echelon form.
  if (matrix(rank, column) != 1 || matrix.find_pivot(0, column) < rank ||
      matrix.find_pivot(rank + 1, column) < matrix.rows())
    eliminate(field, matrix, rank, column);
  return true;
}

void reduce_rows(const Field& field, Matrix& matrix) {
  int rank = 0;
  for (int column = 0; column < matrix.columns() && rank < matrix.rows(); ++column)
    rank += try_pivot(field, matrix, rank, column);
  matrix.resize_rows(rank);
}

void reduce_modulo(const Field& field, const Matrix& reduced, std::span<Element> word) {
  for (int i = 0, pivot = 0; i < reduced.rows(); ++i, ++pivot) {
    while (reduced(i, pivot) == 0) ++pivot;
    if (word[pivot] != 0) add_multiple(field, word, field.negate(word[pivot]), reduced.row(i));
  }
}

std::vector<int> pivot_columns(const Matrix& reduced) {
  std::vector<int> pivots(reduced.rows());
  for (int i = 0; i < reduced.rows(); ++i) pivots[i] = leading_position(reduced.row(i));
  return pivots;
}

Matrix null_space(const Field& field, const Matrix& reduced) {
  Matrix basis(reduced.columns() - reduced.rows(), reduced.columns());
  // The first `rank` entries are the pivot columns of `reduced` to the left of the current column.
  std::vector<int> pivots(reduced.rows());
  for (int column = 0, rank = 0; column < reduced.columns(); ++column) {
    if (rank < reduced.rows() && reduced(rank, column) != 0) {
      pivots[rank++] = column;
      continue;
    }
    basis(column - rank, column) = 1;
    for (int i = 0; i < rank; ++i)
      basis(column - rank, pivots[i]) = field.negate(reduced(i, column));
  }
  return basis;
}

Matrix product(const Field& field, const Matrix& left, const Matrix& right) {
  Matrix result(left.rows(), right.columns());
  for (int i = 0; i < left.rows(); ++i) {
    for (int j = 0; j < right.rows(); ++j)
      add_multiple(field, result.row(i), left(i, j), right.row(j));
  }
  return result;
}

Matrix transpose(const Matrix& matrix) {
  Matrix result(matrix.columns(), matrix.rows());
  for (int i = 0; i < matrix.rows(); ++i) {
    for (int j = 0; j < matrix.columns(); ++j) result(j, i) = matrix(i, j);
  }
  return result;
}

}  // namespace codeclass
