#include "field/affine_map.hpp"

#include "base/integers.hpp"

namespace codeclass {
namespace {

// Tabulates the map x -> image + the sum over i of x[i]^(p^frobenius) r_i, where p is the
// characteristic and r_i is row i of `rows`. The table covers the vectors x that are zero outside
// first <= i < end, in ascending order of x as a number in base q. Each value is in the form that
// SpreadVectors::spread returns, in which vectors can be added as integers.
std::vector<std::uint64_t> tabulate_images(const SpreadVectors& vectors, std::vector<Element> image,
                                           const Matrix& rows, int frobenius, int first, int end) {
  const Field& field = vectors.field();
  std::vector<std::uint64_t> table = {vectors.spread(image)};
  std::vector<Element> entries(end);
  for (int i = first; i < end;) {
    const auto next = static_cast<Element>((entries[i] + 1) % field.order());
    add_multiple(field, image, field.frobenius(field.subtract(next, entries[i]), frobenius),
                 rows.row(i));
    entries[i] = next;
    if (next != 0) table.push_back(vectors.spread(image));
    i = next == 0 ? i + 1 : first;
  }
  return table;
}

}  // namespace

SpreadVectors::SpreadVectors(const Field& field, int dimension) : field_(field) {
  const unsigned p = field.characteristic();
  digit_bits_ = p == 2 ? 1 : static_cast<int>(std::bit_width(2 * p - 2));
  for (int a = 1; a < field.order(); ++a) elements_[a] = elements_[a / p] << digit_bits_ | a % p;
  if (p == 2) return;
  const int chunk_digits = 12 / digit_bits_;
  chunk_bits_ = chunk_digits * digit_bits_;
  chunk_size_ = std::size_t{1} << chunk_bits_;
  for (int first = 0; first < dimension * field.degree(); first += chunk_digits) {
    for (std::size_t chunk = 0; chunk < chunk_size_; ++chunk) {
      Vector value = 0;
      for (int i = chunk_digits - 1; i >= 0; --i) {
        value = value * p + (chunk >> i * digit_bits_) % (1U << digit_bits_) % p;
      }
      values_.push_back(value * saturated_power(p, first));
    }
  }
}

std::uint64_t SpreadVectors::spread(std::span<const Element> entries) const {
  const int bits = field_.degree() * digit_bits_;
  std::uint64_t result = 0;
  for (std::size_t i = entries.size(); i-- > 0;) result = result << bits | elements_[entries[i]];
  return result;
}

AffineMap::AffineMap(const SpreadVectors& vectors, std::span<const Element> shift,
                     const Matrix& rows, int frobenius)
    : vectors_(&vectors) {
  const int half = rows.rows() / 2;
  low_ = tabulate_images(vectors, {shift.begin(), shift.end()}, rows, frobenius, 0, half);
  high_ = tabulate_images(vectors, std::vector<Element>(shift.size()), rows, frobenius, half,
                          rows.rows());
}

}  // namespace codeclass
