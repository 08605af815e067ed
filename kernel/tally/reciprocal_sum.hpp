// This file adds up fractions c / |Aut(C)| over many codes C, where c is an integer. Such sums
// occur in mass formulas, and when a classification is checked by double counting.
#pragma once

#include <array>

#include "base/big_int.hpp"

namespace codeclass {

// This class keeps an exact sum of fractions. It is fast if the denominators are orders of
// automorphism groups, most of which are small.
class ReciprocalSum {
 public:
  void add(const BigInt& numerator, const BigInt& denominator);
  void merge(const ReciprocalSum& other);
  Rational value() const;

 private:
  // Entry D is the sum of the numerators of the terms with the denominator D, so a term with a
  // small denominator costs one addition. Without this table, `count -n 1..14 -k 1..14 --verify`
  // takes a fifth longer.
  std::array<BigInt, 129> small_terms_;
  // The terms with a denominator above 128 add up to numerator_ / denominator_. That fraction is
  // not reduced, so denominator_ is soon a multiple of nearly every denominator that occurs, and
  // adding a term then needs no greatest common divisor.
  BigInt numerator_;
  BigInt denominator_ = 1;
};

}  // namespace codeclass
