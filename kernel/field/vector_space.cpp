#include "field/vector_space.hpp"

#include <algorithm>

#include "base/check.hpp"
#include "base/integers.hpp"
#include "base/stop.hpp"

namespace codeclass {

QarySpace::QarySpace(const Field& field, int dimension, int scalars)
    : field_(field), dimension_(dimension), units_{1} {
  ensure(saturated_power(field.order(), dimension) <= 1U << max_space_bits,
         "a vector fits its integer");
  for (int i = 0; i < dimension; ++i) units_.push_back(units_.back() * field.order());
  tabulate_chunks();

  const Element generator = field.exp((field.order() - 1) / scalars);
  assign_zeros(times_root_, size());
  assign_zeros(representative_, size());
  for (Vector v = 1; v < size(); ++v) {
    check_stop();
    times_root_[v] = multiply(field.exp(1), v);
    if (representative_[v] != 0) continue;
    representatives_.push_back(v);
    for (Vector w = v; representative_[w] == 0; w = multiply(generator, w)) representative_[w] = v;
  }
}

std::uint32_t QarySpace::support(Vector v) const {
  std::uint32_t bits = 0;
  for (int i = 0; v != 0; ++i, v /= field_.order())
    bits |= (v % field_.order() != 0 ? 1U : 0U) << i;
  return bits;
}

Vector QarySpace::multiply(Element scalar, Vector v) const {
  Vector product = 0;
  std::uint64_t chunks = chunks_[v];
  for (Vector place = 1; chunks != 0; place *= chunk_values_, chunks >>= 8) {
    product += place * chunk_multiples_[scalar * chunk_values_ + (chunks & 0xff)];
  }
  return product;
}

// Fills the tables for arithmetic on chunks, which are runs of as many entries of a vector as fit
// in a byte: the chunks of each vector, and the sums, inner products and scalar multiples of
// chunks. A chunk is a number in base q, and dividing it by q drops its first entry. So each sum,
// product or multiple follows from an earlier one in its table and the first entries.
void QarySpace::tabulate_chunks() {
  const Vector q = field_.order();
  chunk_values_ = q;
  while (chunk_values_ * q <= std::min<Vector>(size(), 256)) chunk_values_ *= q;

  assign_zeros(chunks_, size());
  for (Vector v = 1; v < size(); ++v)
    chunks_[v] = chunks_[v / chunk_values_] << 8 | v % chunk_values_;

  chunk_sums_.assign(chunk_values_ * chunk_values_, 0);
  chunk_dots_.assign(chunk_values_ * chunk_values_, 0);
  chunk_multiples_.assign(q * chunk_values_, 0);
  for (Vector a = 0; a < chunk_values_; ++a) {
    for (Vector b = 0; b < chunk_values_; ++b) {
      const Vector pair = a * chunk_values_ + b;
      const Vector rest = a / q * chunk_values_ + b / q;
      const Element product = field_.multiply(a % q, b % q);
      chunk_sums_[pair] = chunk_sums_[rest] * q + field_.add(a % q, b % q);
      chunk_dots_[pair] = field_.add(chunk_dots_[rest], product);
      if (a < q) chunk_multiples_[pair] = chunk_multiples_[a * chunk_values_ + b / q] * q + product;
    }
  }
}

}  // namespace codeclass
