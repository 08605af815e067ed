#include "search/additive/packed_words.hpp"

#include "base/integers.hpp"

namespace codeclass {

Packing::Packing(const Field& field, int digits)
    : field_(field), digits_(digits), bits_of_symbol_(1), symbol_of_bits_(symbol_mask_ + 1) {
  for (int end = digit_bits_; end <= 64; end += digit_bits_) digit_tops_ |= Packed{1} << (end - 1);
  for (int end = symbol_bits_; end <= 64; end += symbol_bits_) {
    symbol_tops_ |= Packed{1} << (end - 1);
    x_mask_ |= digit_mask_ << (end - symbol_bits_);
  }
  std::vector<Packed> units(digits);
  for (int j = 0; j < digits; ++j) units[j] = unit(j);
  list_span(units, bits_of_symbol_);
  for (int symbol = 0; symbol < symbols(); ++symbol)
    symbol_of_bits_[bits_of_symbol_[symbol]] = symbol;
}

void Packing::list_span(std::span<const Packed> rows, std::vector<Packed>& vectors) const {
  const int p = field_.order();
  vectors.resize(saturated_power(p, static_cast<int>(rows.size())));
  Packed* const span = vectors.data();
  span[0] = 0;
  std::size_t known = 1;
  for (const Packed row : rows) {
    const Packed step = subtract(0, row);
    for (std::size_t i = 0; i < known && p == 2; ++i) span[known + i] = span[i] ^ row;
    for (std::size_t i = known; i < known * p && p > 2; ++i)
      span[i] = subtract(span[i - known], step);
    known *= p;
  }
}

Packed Packing::column(std::span<const Packed> rows, int j) const {
  Packed entries = 0;
  for (int i = 0; i < rows.size(); ++i) entries |= unit(i, digit(rows[i], j));
  return entries;
}

LinearCode Packing::expansion(std::span<const Packed> rows, int length) const {
  Matrix matrix(static_cast<int>(rows.size()), length * digits_);
  for (int i = 0; i < matrix.rows(); ++i) {
    for (int j = 0; j < matrix.columns(); ++j) matrix(i, j) = digit(rows[i], j);
  }
  return {field_, std::move(matrix)};
}

PackedEchelon systematic_basis(const Packing& packing, std::span<const Packed> rows) {
  PackedEchelon basis;
  for (const Packed row : rows) basis.add({&packing, row});
  basis.make_systematic();
  return basis;
}

}  // namespace codeclass
