#include "tally/reciprocal_sum.hpp"

namespace codeclass {

void ReciprocalSum::add(const BigInt& numerator, const BigInt& denominator) {
  if (denominator > 0 && denominator < small_terms_.size()) {
    small_terms_[denominator.get_ui()] += numerator;
    return;
  }
  thread_local BigInt quotient;
  thread_local BigInt remainder;
  mpz_tdiv_qr(quotient.get_mpz_t(), remainder.get_mpz_t(), denominator_.get_mpz_t(),
              denominator.get_mpz_t());
  if (remainder != 0) {
    const BigInt missing = denominator / gcd(denominator, denominator_);
    numerator_ *= missing;
    denominator_ *= missing;
    quotient = denominator_ / denominator;
  }
  mpz_addmul(numerator_.get_mpz_t(), numerator.get_mpz_t(), quotient.get_mpz_t());
}

void ReciprocalSum::merge(const ReciprocalSum& other) {
  for (std::size_t d = 1; d < small_terms_.size(); ++d) {
    if (other.small_terms_[d] != 0) small_terms_[d] += other.small_terms_[d];
  }
  add(other.numerator_, other.denominator_);
}

Rational ReciprocalSum::value() const {
  Rational sum = Rational(numerator_) / denominator_;
  for (unsigned long d = 1; d < small_terms_.size(); ++d) sum += Rational(small_terms_[d]) / d;
  return sum;
}

}  // namespace codeclass
