#pragma once

#include <gmpxx.h>

namespace codeclass {

using BigInt = mpz_class;
using Rational = mpq_class;

inline BigInt big_factorial(unsigned long n) {
  BigInt result;
  mpz_fac_ui(result.get_mpz_t(), n);
  return result;
}

inline BigInt big_power(unsigned long base, unsigned long exponent) {
  BigInt result;
  mpz_ui_pow_ui(result.get_mpz_t(), base, exponent);
  return result;
}

inline BigInt big_binomial(unsigned long n, unsigned long k) {
  BigInt result;
  mpz_bin_uiui(result.get_mpz_t(), n, k);
  return result;
}

}  // namespace codeclass
