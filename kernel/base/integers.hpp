// These functions do arithmetic on machine integers.
#pragma once

#include <cstdint>
#include <limits>

namespace codeclass {

// Returns base^exponent, or 2^64 - 1 if that would overflow. The result can thus be compared with a
// limit safely.
constexpr std::uint64_t saturated_power(std::uint64_t base, int exponent) {
  constexpr std::uint64_t largest = std::numeric_limits<std::uint64_t>::max();
  std::uint64_t result = 1;
  for (int i = 0; i < exponent; ++i) {
    if (__builtin_mul_overflow(result, base, &result)) return largest;
  }
  return result;
}

constexpr int divide_up(int numerator, int denominator) {
  return (numerator + denominator - 1) / denominator;
}

// Returns the least prime that divides the number, which must be at least 2.
constexpr std::int64_t least_prime_factor(std::int64_t number) {
  for (std::int64_t divisor = 2; divisor * divisor <= number; ++divisor) {
    if (number % divisor == 0) return divisor;
  }
  return number;
}

constexpr bool is_prime(int number) { return number >= 2 && least_prime_factor(number) == number; }

}  // namespace codeclass
