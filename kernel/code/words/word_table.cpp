#include "code/words/word_table.hpp"

#include <algorithm>

#include "base/check.hpp"
#include "base/integers.hpp"

namespace codeclass {
namespace {

// Sets to[i] = from[i] + constant for i < size. The special cases for characteristic 2 and for
// small prime fields are loops that compilers turn into vector instructions.
void add_constant(const Field& field, const Element* __restrict from, int size, Element constant,
                  Element* __restrict to) {
  if (field.characteristic() == 2) {
    for (int i = 0; i < size; ++i) to[i] = from[i] ^ constant;
  } else if (field.degree() == 1 && field.order() < 128) {
    const Element wrapped = constant - field.order();
    for (int i = 0; i < size; ++i) to[i] = std::min<Element>(from[i] + constant, from[i] + wrapped);
  } else {
    for (int i = 0; i < size; ++i) to[i] = field.add(constant, from[i]);
  }
}

}  // namespace

void WordTable::assign(const Field& field, const Matrix& rows) {
  const int q = field.order();
  ensure(saturated_power(q, rows.rows()) <= 1 << 30, "the words of a table can be numbered");
  word_count_ = static_cast<int>(saturated_power(q, rows.rows()));
  columns_ = rows.columns();
  const std::size_t lines = divide_up(word_count_, Line::size);
  lanes_ = static_cast<int>(lines) * Line::size;
  auto* entry = reinterpret_cast<Element*>(room_for(entries_, lines * rows.columns()));
  for (int column = 0; column < rows.columns(); ++column, entry += lanes_) {
    check_stop();
    entry[0] = 0;
    for (int i = 0, known = 1; i < rows.rows(); ++i, known *= q) {
      for (int digit = 1; digit < q; ++digit) {
        add_constant(field, entry, known, field.multiply(digit, rows(i, column)),
                     entry + digit * known);
      }
    }
    std::fill(entry + word_count_, entry + lanes_, 0);
  }
}

void WordTable::reorder(std::span<const int> order) {
  std::vector<Element> before(word_count_);
  auto* entry = reinterpret_cast<Element*>(entries_.data());
  for (int column = 0; column < columns_; ++column, entry += lanes_) {
    check_stop();
    std::copy_n(entry, word_count_, before.begin());
    std::ranges::transform(order, entry, [from = before.data()](int u) { return from[u]; });
  }
}

}  // namespace codeclass
