// These classes evaluate maps of GF(q)^m that are affine over the prime field. A vector is packed
// into the integer whose base-q digits are its entries. Computing an image takes a few look-ups in
// tables of about sqrt(q^m) entries.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "field/matrix.hpp"
#include "field/vector_space.hpp"

namespace codeclass {

// This class adds vectors of GF(q)^m, q = p^e, by one addition of integers. spread() gives each of
// the m e base-p digits of a vector a bit field that is wide enough for the sum of two digits, so
// that no carry passes between fields. sum() adds two such "spread" vectors, reduces each digit
// modulo p, and returns the result as the integer whose base-q digits are its entries. For p = 2
// each digit has one bit, and the sum is an exclusive or.
class SpreadVectors {
 public:
  SpreadVectors(const Field& field, int dimension);

  std::uint64_t spread(std::span<const Element> entries) const;
  Vector sum(std::uint64_t a, std::uint64_t b) const {
    if (field_.characteristic() == 2) return a ^ b;
    Vector result = 0;
    std::uint64_t digits = a + b;
    for (std::size_t table = 0; table < values_.size();
         table += chunk_size_, digits >>= chunk_bits_) {
      result += values_[table + (digits & (chunk_size_ - 1))];
    }
    return result;
  }
  const Field& field() const { return field_; }

 private:
  const Field& field_;
  int digit_bits_;
  // elements_[a] holds the base-p digits of the field element a, each in digit_bits_ bits.
  std::array<std::uint32_t, Field::max_order> elements_ = {};
  int chunk_bits_ = 0;
  std::size_t chunk_size_ = 0;
  // These tables convert a sum of two vectors, with one bit field for each base-p digit, back to a
  // number in base p. The sum is cut into chunks of chunk_bits_ bits, and each chunk has a table of
  // chunk_size_ entries. An entry is what the chunk's digits, reduced modulo p, add to that number.
  std::vector<Vector> values_;
};

// An AffineMap sends a vector x over GF(q) to shift + the sum over i of x[i]^(p^frobenius) r_i,
// where p is the characteristic and r_i is row i of `rows`.
class AffineMap {
 public:
  AffineMap(const SpreadVectors& vectors, std::span<const Element> shift, const Matrix& rows,
            int frobenius);

  Vector operator()(Vector x) const {
    const auto size = static_cast<Vector>(low_.size());
    return vectors_->sum(low_[x % size], high_[x / size]);
  }
  std::size_t table_size() const { return low_.size() + high_.size(); }

 private:
  const SpreadVectors* vectors_;
  // The image of x is the sum of an entry of low_, chosen by the first half of the coordinates of
  // x, and an entry of high_, chosen by the second half. The constant term of the map is included
  // in low_. The entries are in the form that SpreadVectors::sum adds.
  std::vector<std::uint64_t> low_;
  std::vector<std::uint64_t> high_;
};

}  // namespace codeclass
