// Arithmetic on vectors of small residues that are packed into one machine word.
#pragma once

#include <bit>
#include <cstdint>

namespace codeclass {

// Arithmetic modulo a small number on all the residues that fit side by side into one 64-bit Word.
// Unless the modulus is a power of 2, each residue has a spare top bit for the carry.
class PackedResidues {
 public:
  using Word = std::uint64_t;

  explicit PackedResidues(int modulus = 2)
      : modulus_(modulus),
        wraps_(std::has_single_bit(static_cast<unsigned>(modulus))),
        bits_(static_cast<int>(std::bit_width(static_cast<unsigned>(modulus - 1))) + !wraps_) {
    for (int i = 0; i < per_word(); ++i) ones_ |= place(1, i);
    tops_ = ones_ << (bits_ - 1);
    moduli_ = ones_ * modulus;
  }

  int modulus() const { return modulus_; }
  int bits() const { return bits_; }
  int per_word() const { return 64 / bits_; }

  Word place(int residue, int position) const { return Word(residue) << position * bits_; }
  int get(Word word, int position) const {
    return static_cast<int>(word >> position * bits_) & ((1 << bits_) - 1);
  }

  Word add(Word a, Word b) const {
    return wraps_ ? ((a & ~tops_) + (b & ~tops_)) ^ ((a ^ b) & tops_) : reduce(a + b);
  }
  Word negate(Word a) const {
    return wraps_ ? add(a ^ (moduli_ - ones_), ones_) : reduce(moduli_ - a);
  }
  Word multiply(Word a, int factor) const {
    Word product = factor % 2 != 0 ? a : 0;
    while ((factor /= 2) != 0) {
      a = add(a, a);
      if (factor % 2 != 0) product = add(product, a);
    }
    return product;
  }

 private:
  // Subtracts the modulus from each packed number that is at least the modulus. All of them must be
  // below twice the modulus.
  Word reduce(Word numbers) const {
    const Word carries = (numbers + tops_ - moduli_) & tops_;
    return numbers - ((carries - (carries >> (bits_ - 1))) & moduli_);
  }

  int modulus_;
  bool wraps_;
  int bits_;
  Word ones_ = 0;
  Word tops_ = 0;
  Word moduli_ = 0;
};

}  // namespace codeclass
