#pragma once

#include <algorithm>

#include "lengthen/row_enumerator.hpp"

namespace codeclass {

// The allowed weights of a task, restated for the number of zeros that a new word has on the
// columns of the parent. What the congruences see to anyway is left out.
class ZeroBounds {
 public:
  // Every row to be tested has weights divisible by `modulus`. False if no weight is allowed.
  bool assign(const RowTask& task, int modulus);

  // The zeros that a word may have on the first columns.
  CountRange range(int columns) const {
    return {std::max(0, range_.low - (length_ - columns)), std::min(range_.high, columns)};
  }
  bool restricts(int columns) const { return range(columns).low > 0 || range_.high < columns; }

  // The numbers within the range for all columns that are not allowed.
  const std::vector<int>& gaps() const { return gaps_; }

  bool needs_counts() const { return restricts(length_) || !gaps_.empty(); }

 private:
  int length_ = 0;
  CountRange range_;
  std::vector<int> gaps_;
};

}  // namespace codeclass
