// This file packs a short vector over a prime field GF(p) into one 64-bit integer. Each digit takes
// as many bits as p - 1 has, and digit 0 is in the lowest bits. The digits of a word of an additive
// code come in the order of the columns of its expansion.
#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "code/additive/code_kind.hpp"
#include "field/echelon.hpp"

namespace codeclass {

using Packed = std::uint64_t;

constexpr int bits_per_digit(int p) { return static_cast<int>(std::bit_width(p - 1U)); }

class Packing {
 public:
  // Prepares for words whose symbols have this many digits.
  Packing(const Field& field, int digits);

  const Field& field() const { return field_; }
  int digits() const { return digits_; }
  int digit_bits() const { return digit_bits_; }
  int symbol_bits() const { return symbol_bits_; }
  // Returns the number of different symbols, including zero.
  int symbols() const { return static_cast<int>(bits_of_symbol_.size()); }

  // Returns the vector that has `value` as digit j, and no other non-zero digit.
  Packed unit(int j, Packed value = 1) const { return value << j * digit_bits_; }
  Element digit(Packed vector, int j) const { return vector >> j * digit_bits_ & digit_mask_; }
  // These two functions do the same for symbols, which are given by their numbers.
  Packed word_with(int coordinate, int symbol) const {
    return bits_of_symbol_[symbol] << coordinate * symbol_bits_;
  }
  Element symbol(Packed word, int coordinate) const {
    return symbol_of_bits_[word >> coordinate * symbol_bits_ & symbol_mask_];
  }
  // Returns the mask of all the bits of one coordinate.
  Packed coordinate_mask(int coordinate) const { return symbol_mask_ << coordinate * symbol_bits_; }

  // Returns a function that gives the number of non-zero symbols of a word. Its value at a ^ b is
  // the weight of a - b, for any p. A hot loop takes the function once, and so keeps its mask in a
  // register.
  auto weigher() const {
    return [tops = symbol_tops_](Packed word) {
      return std::popcount((((word & ~tops) + ~tops) | word) & tops);
    };
  }
  int weight(Packed word) const { return weigher()(word); }

  // For p > 2, all digits are first subtracted modulo a power of 2, with no borrow from one digit
  // to the next. Then p is added to those that were negative.
  Packed subtract(Packed a, Packed b) const {
    if (digit_bits_ == 1) return a ^ b;
    const Packed tops = digit_tops_;
    const Packed difference = ((a | tops) - (b & ~tops)) ^ ((a ^ ~b) & tops);
    const Packed borrows = ((~a & b) | (~(a ^ b) & difference)) & tops;
    const Packed moduli = (borrows >> (digit_bits_ - 1)) * field_.order();
    return ((difference & ~tops) + (moduli & ~tops)) ^ ((difference ^ moduli) & tops);
  }
  Packed add(Packed a, Packed b) const { return subtract(a, subtract(0, b)); }
  Packed multiply(Element factor, Packed vector) const {
    if (factor < 2) return factor * vector;
    return add(multiply(factor / 2, add(vector, vector)), factor % 2 * vector);
  }
  Element dot(Packed a, Packed b) const {
    if (digit_bits_ == 1) return std::popcount(a & b) & 1;
    unsigned sum = 0;
    for (; a != 0; a >>= digit_bits_, b >>= digit_bits_) sum += digit(a, 0) * digit(b, 0);
    return sum % field_.order();
  }

  // The next three functions are for the words of a stabilizer code. This one keeps the z digits.
  Packed z_part(Packed word) const { return word & ~x_mask_; }
  // Exchanges the digits x and z of each qudit whose bits are set in `qudits`.
  Packed exchange_x_and_z(Packed word, Packed qudits = ~Packed{0}) const {
    const Packed moved = word & qudits;
    return (word ^ moved) | (moved & x_mask_) << digit_bits_ | z_part(moved) >> digit_bits_;
  }
  // Returns the vector c such that dot(u, c) is the symplectic product of any word u and this word.
  Packed symplectic_check(Packed word) const {
    return exchange_x_and_z(subtract(z_part(word), word & x_mask_));
  }

  // Sets `vectors` to the list of all linear combinations of the independent rows. Zero is first.
  void list_span(std::span<const Packed> rows, std::vector<Packed>& vectors) const;
  // Returns column j of the matrix with these rows, as a vector with one digit for each row.
  Packed column(std::span<const Packed> rows, int j) const;
  // Returns the expansion of the code of this length that the rows span.
  LinearCode expansion(std::span<const Packed> rows, int length) const;

 private:
  const Field& field_;
  int digits_;
  int digit_bits_ = bits_per_digit(field_.order());
  int symbol_bits_ = digits_ * digit_bits_;
  Packed digit_mask_ = (Packed{1} << digit_bits_) - 1;
  Packed symbol_mask_ = (Packed{1} << symbol_bits_) - 1;
  // These masks have the highest bit of each digit, the highest bit of each symbol, and all bits of
  // the first digit of each symbol.
  Packed digit_tops_ = 0;
  Packed symbol_tops_ = 0;
  Packed x_mask_ = 0;
  std::vector<Packed> bits_of_symbol_;
  std::vector<Element> symbol_of_bits_;
};

// This presents a packed vector as a row for field/echelon.hpp. The columns of such a row are the
// positions of its bits, so a pivot may be any bit of its digit.
struct PackedRow {
  const Packing* packing;
  Packed bits;

  Packed support() const { return bits; }
  Element digit_at(int bit) const {
    return packing->digit_bits() == 1 ? bits >> bit & 1
                                      : packing->digit(bits, bit / packing->digit_bits());
  }
  PackedRow reduced_by(const PackedRow& row, int pivot) const {
    return {packing, packing->subtract(bits, packing->multiply(digit_at(pivot), row.bits))};
  }
  PackedRow with_one_at(int position) const {
    return {packing, packing->multiply(packing->field().invert(digit_at(position)), bits)};
  }
};
using PackedEchelon = Echelon<PackedRow>;

// Returns an echelon basis of the span of the rows, in which each row is 0 at the other pivots.
PackedEchelon systematic_basis(const Packing& packing, std::span<const Packed> rows);

// A PackedMap is a linear map between spaces of packed vectors. It has a table of images for each
// run of digits that fits in a byte.
class PackedMap {
 public:
  // Makes this the map that sends the unit vector j to image_of(j), for 0 <= j < dimension.
  template <class ImageOf>
  void assign(const Packing& packing, int dimension, ImageOf image_of) {
    packing_ = &packing;
    const int run = 8 / packing.digit_bits();
    run_bits_ = run * packing.digit_bits();
    images_.resize(std::max((dimension + run - 1) / run, 1) << run_bits_);
    images_[0] = 0;
    for (int j = 0; j < dimension; ++j) {
      Packed* const table = &images_[j / run << run_bits_];
      const Packed step = packing.subtract(0, image_of(j));
      const Packed unit = packing.unit(j % run);
      table[0] = 0;
      for (Packed bits = unit; bits < packing.unit(j % run + 1); ++bits)
        table[bits] = packing.subtract(table[bits - unit], step);
    }
  }

  Packed operator()(Packed vector) const {
    const Packed mask = (Packed{1} << run_bits_) - 1;
    Packed image = images_[vector & mask];
    for (const Packed* table = images_.data(); (vector >>= run_bits_) != 0;)
      image = packing_->add(image, (table += mask + 1)[vector & mask]);
    return image;
  }

 private:
  const Packing* packing_ = nullptr;
  int run_bits_ = 0;
  std::vector<Packed> images_;
};

// Calls visit(u, map(u), wt(u)) for each word u of this length with wt(u) <= max_weight, including
// zero. Returns the number of these words.
template <class Visit>
std::uint64_t for_each_light_word(const Packing& packing, int length, int max_weight,
                                  const PackedMap& map, const Visit& visit) {
  std::vector<std::pair<Packed, Packed>> singles;
  for (int i = 0; i < length; ++i) {
    for (int symbol = 1; symbol < packing.symbols(); ++symbol)
      singles.emplace_back(packing.word_with(i, symbol), map(packing.word_with(i, symbol)));
  }
  std::uint64_t count = 0;
  const auto extend = [&](const auto& self, Packed word, Packed image, int weight,
                          std::size_t first) -> void {
    ++count;
    visit(word, image, weight);
    if (weight + 2 < max_weight) check_stop();
    for (std::size_t next = first; weight < max_weight && first < singles.size();) {
      for (first += packing.symbols() - 1; next < first; ++next) {
        self(self, word | singles[next].first, packing.add(image, singles[next].second), weight + 1,
             first);
      }
    }
  };
  if (max_weight >= 0) extend(extend, 0, 0, 0, 0);
  return count;
}

}  // namespace codeclass
