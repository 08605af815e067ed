#include "field/padded_matrix.hpp"

#include "field/matrix.hpp"

namespace codeclass {

void PaddedMatrix::eliminate(int pivot_row, int column) {
  const int rows = rows_;
  if (field_->order() == 2) {
    const std::size_t size = stride_;
    const Block* pivot = blocks(pivot_row);
    Block* target = blocks(0);
    for (int i = 0; i < rows; ++i, target += size) {
      const Element factor = reinterpret_cast<Element*>(target)[column] & (i != pivot_row);
      for (std::size_t b = 0; b < size; ++b) target[b] ^= pivot[b] & factor;
    }
    return;
  }
  scale(*field_, row(pivot_row), field_->invert(row(pivot_row)[column]));
  for (int i = 0; i < rows; ++i) {
    if (i != pivot_row) add_multiple(i, field_->negate(row(i)[column]), pivot_row);
  }
}

}  // namespace codeclass
