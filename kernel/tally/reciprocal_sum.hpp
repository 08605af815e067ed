#pragma once

#include <array>
#include <cstdint>

#include "base/big_int.hpp"

namespace codeclass {

// An exact sum of fractions whose denominators, being group orders, are few and mostly small.
// Numerators over a recent denominator are added in a machine word.
class ReciprocalSum {
 public:
  void add(const BigInt& numerator, const BigInt& denominator) {
    if (numerator.fits_ulong_p()) {
      add(numerator.get_ui(), denominator);
    } else {
      spill(numerator, denominator);
    }
  }

  void add(unsigned long numerator, const BigInt& denominator) {
    if (denominator.fits_ulong_p()) {
      Slot& slot = slots_[denominator.get_ui() % slots_.size()];
      if (slot.denominator == denominator.get_ui() && slot.numerator <= ~numerator) {
        slot.numerator += numerator;
        return;
      }
    }
    add_unseen(numerator, denominator);
  }

  void merge(const ReciprocalSum& other);
  Rational value() const;

 private:
  struct Slot {
    unsigned long numerator = 0;
    unsigned long denominator = 1;
  };

  void add_unseen(unsigned long numerator, const BigInt& denominator);
  void spill(const BigInt& numerator, const BigInt& denominator);

  // 2 is a primitive root modulo 37, so the commonest orders, the powers of 2, never collide.
  std::array<Slot, 37> slots_;
  // The rest of the sum, over a common multiple of its denominators.
  BigInt numerator_;
  BigInt denominator_ = 1;
};

}  // namespace codeclass
