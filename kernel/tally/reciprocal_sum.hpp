// This file adds up the terms c / |Aut(C)| of the mass formulas and the double counts.
#pragma once

#include <array>

#include "base/big_int.hpp"

namespace codeclass {

// This class keeps an exact sum of fractions whose denominators are group orders, so that most
// denominators are small.
class ReciprocalSum {
 public:
  void add(const BigInt& numerator, const BigInt& denominator);
  void merge(const ReciprocalSum& other);
  Rational value() const;

 private:
  // Entry D is the sum of the numerators over the denominator D. Without this table,
  // `count -n 1..14 -k 1..14 --verify` takes a fifth longer.
  std::array<BigInt, 129> small_terms_;
  // The other terms add up to numerator_ / denominator_. That fraction is not reduced, so its
  // denominator is soon a multiple of nearly every order that occurs, and adding a term then needs
  // no greatest common divisor.
  BigInt numerator_;
  BigInt denominator_ = 1;
};

}  // namespace codeclass
