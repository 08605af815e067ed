// This file provides integers and fractions of any size, through the library GMP.
#pragma once

#include <gmpxx.h>

#include <cstdint>

#include "base/check.hpp"
#include "base/stop.hpp"

namespace codeclass {

using BigInt = mpz_class;
using Rational = mpq_class;

// gmpxx takes no `unsigned long long`, which is what std::uint64_t is on some systems.
inline BigInt to_big(std::uint64_t value) {
  static_assert(sizeof(unsigned long) == sizeof value, "CodeClass needs a 64-bit system");
  return static_cast<unsigned long>(value);
}

// These two functions divide `number` by a divisor of it, such as a group's order by an orbit's
// size. Unlike mpz_divexact, they throw Fault if there is a remainder. They call check_stop(), so
// that a time limit or a signal can interrupt a long recurrence that uses them.
inline void divide_exactly(BigInt& number, unsigned long divisor) {
  check_stop();
  ensure(divisor != 0 && mpz_tdiv_q_ui(number.get_mpz_t(), number.get_mpz_t(), divisor) == 0,
         "an exact division leaves no remainder");
}
inline void divide_exactly(BigInt& number, const BigInt& divisor) {
  if (divisor.fits_ulong_p()) return divide_exactly(number, divisor.get_ui());
  check_stop();
  ensure(mpz_divisible_p(number.get_mpz_t(), divisor.get_mpz_t()) != 0,
         "an exact division leaves no remainder");
  mpz_divexact(number.get_mpz_t(), number.get_mpz_t(), divisor.get_mpz_t());
}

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
