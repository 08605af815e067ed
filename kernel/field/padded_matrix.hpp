#pragma once

#include <algorithm>
#include <span>

#include "base/integers.hpp"
#include "field/chunk.hpp"
#include "field/matrix.hpp"

namespace codeclass {

// A PaddedMatrix is a matrix over a finite field whose rows are padded with zeros to a multiple of
// 16 entries, which is what one SIMD register holds. So even on short rows, the row operations need
// no loop over single entries.
class PaddedMatrix {
 public:
  // Makes this a zero matrix, in the memory that it already has where that suffices.
  void reset(const Field& field, int rows, int columns) {
    field_ = &field;
    columns_ = columns;
    padded_.reset(rows, divide_up(columns, chunk_size) * chunk_size);
  }

  void assign(const Field& field, const Matrix& matrix) {
    reset(field, matrix.rows(), matrix.columns());
    for (int i = 0; i < rows(); ++i) std::ranges::copy(matrix.row(i), row(i).begin());
  }
  Matrix first_rows(int count) const {
    Matrix matrix(count, columns_);
    for (int i = 0; i < count; ++i) std::ranges::copy(row(i), matrix.row(i).begin());
    return matrix;
  }

  const Field& field() const { return *field_; }
  int rows() const { return padded_.rows(); }
  int columns() const { return columns_; }

  std::span<Element> row(int i) { return padded_.row(i).first(columns_); }
  std::span<const Element> row(int i) const { return padded_.row(i).first(columns_); }
  Element& operator()(int i, int j) { return padded_(i, j); }
  Element operator()(int i, int j) const { return padded_(i, j); }

  // The next five functions are the row operations and the steps of Gaussian elimination that
  // matrix.hpp describes under the same names. They act on the padded rows.
  void swap_rows(int a, int b) { padded_.swap_rows(a, b); }
  void add_multiple(int target, Element factor, int source) {
    codeclass::add_multiple(*field_, padded_.row(target), factor, padded_.row(source));
  }
  int find_pivot(int first_row, int column) const { return padded_.find_pivot(first_row, column); }
  void eliminate(int i, int column) { codeclass::eliminate(*field_, padded_, i, column); }
  bool try_pivot(int i, int column) { return codeclass::try_pivot(*field_, padded_, i, column); }

  // Row `target` becomes row `own_row` plus row `other_row` of `other`.
  void assign_sum(int target, int own_row, const PaddedMatrix& other, int other_row) {
    Element* const sum = row(target).data();
    const Element* const a = row(own_row).data();
    const Element* const b = other.row(other_row).data();
    if (adds_in_chunks(*field_)) {
      const Element p = field_->characteristic();
      for (std::size_t j = 0, size = columns_; j < size; j += chunk_size)
        store_chunk(add_chunks(load_chunk(a + j), load_chunk(b + j), p), sum + j);
    } else {
      for (int j = 0; j < columns_; ++j) sum[j] = field_->add(a[j], b[j]);
    }
  }

  // Returns the weight of row i.
  int count_nonzero(int i) const {
    using Halves [[gnu::vector_size(chunk_size)]] = std::uint64_t;
    // The non-zero entries are counted in runs of 15 * 16 = 240, so that the count of a run fits in
    // a byte. Each of the 16 bytes of `counts` has a share of it, and one multiplication adds them
    // up.
    constexpr std::size_t run = 15 * chunk_size;
    int total = 0;
    for (std::size_t start = 0, size = columns_; start < size; start += run) {
      Chunk counts{};
      for (std::size_t j = start; j < std::min(size, start + run); j += chunk_size)
        counts -= reinterpret_cast<Chunk>(load_chunk(row(i).data() + j) != 0);
      const auto halves = reinterpret_cast<Halves>(counts);
      total += static_cast<int>((halves[0] + halves[1]) * 0x0101010101010101 >> 56);
    }
    return total;
  }

 private:
  const Field* field_ = nullptr;
  int columns_ = 0;
  Matrix padded_;
};

}  // namespace codeclass
