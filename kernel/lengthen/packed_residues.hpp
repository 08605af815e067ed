#pragma once

#include <bit>
#include <cstdint>

namespace codeclass {

// Arithmetic on as many residues as fit into a word, each with a spare bit for the carry.
class PackedResidues {
 public:
  using Word = std::uint64_t;

  explicit PackedResidues(int modulus = 1)
      : modulus_(modulus),
        carry_(static_cast<int>(std::bit_width(static_cast<unsigned>(modulus - 1)))),
        per_word_(64 / (carry_ + 1)) {
    for (int i = 0; i < per_word_; ++i) ones_ |= place(1, i);
    bias_ = ones_ * ((1 << carry_) - modulus);
  }

  int modulus() const { return modulus_; }
  int per_word() const { return per_word_; }

  Word place(int residue, int position) const { return Word(residue) << position * (carry_ + 1); }
  int get(Word word, int position) const {
    return static_cast<int>(word >> position * (carry_ + 1)) & ((1 << carry_) - 1);
  }

  Word add(Word a, Word b) const { return reduce(a + b); }
  Word negate(Word a) const { return reduce(ones_ * modulus_ - a); }
  Word multiply(Word a, int factor) const {
    Word product = factor % 2 != 0 ? a : 0;
    while ((factor /= 2) != 0) {
      a = add(a, a);
      if (factor % 2 != 0) product = add(product, a);
    }
    return product;
  }

 private:
  // Each part is below twice the modulus.
  Word reduce(Word parts) const { return parts - ((parts + bias_) >> carry_ & ones_) * modulus_; }

  int modulus_;
  int carry_;  // the position of the spare bit
  int per_word_;
  Word ones_ = 0;
  Word bias_ = 0;
};

}  // namespace codeclass
