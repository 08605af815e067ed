#pragma once

#include <span>
#include <vector>

#include "field/matrix.hpp"
#include "field/simd/counters.hpp"

namespace codeclass {

// A WordTable holds all words spanned by the rows of a matrix. They are stored coordinate by
// coordinate, so that vector instructions can work on many words at once. Word number u is the
// combination of the rows whose coefficients are the base-q digits of u, the lowest first.
class WordTable {
 public:
  void assign(const Field& field, const Matrix& rows);
  // Renumbers the codewords in the table: the new word u is the old word order[u].
  void reorder(std::span<const int> order);

  int word_count() const { return word_count_; }
  // Returns the number of entries that are stored for each coordinate. It is the number of
  // codewords in the table, rounded up to a multiple of Line::size so that they fill whole cache
  // lines. The extra entries are zero.
  int lanes() const { return lanes_; }
  const Element* entries(int column) const {
    return reinterpret_cast<const Element*>(entries_.data()) + std::size_t(column) * lanes_;
  }

 private:
  int columns_ = 0;
  int word_count_ = 1;
  int lanes_ = 0;
  std::vector<Line> entries_;
};

}  // namespace codeclass
