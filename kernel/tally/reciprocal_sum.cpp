#include "tally/reciprocal_sum.hpp"

#include <utility>

namespace codeclass {

void ReciprocalSum::merge(const ReciprocalSum& other) {
  for (const Slot& slot : other.slots_) {
    if (slot.numerator != 0) add(slot.numerator, slot.denominator);
  }
  spill(other.numerator_, other.denominator_);
}

Rational ReciprocalSum::value() const {
  Rational sum = Rational(numerator_) / denominator_;
  for (const Slot& slot : slots_) {
    if (slot.numerator != 0) sum += Rational(slot.numerator) / slot.denominator;
  }
  return sum;
}

void ReciprocalSum::add_unseen(unsigned long numerator, const BigInt& denominator) {
  thread_local BigInt wide_numerator;
  thread_local BigInt wide_denominator;
  if (!denominator.fits_ulong_p()) {
    spill(wide_numerator = numerator, denominator);
    return;
  }
  const Slot evicted = std::exchange(slots_[denominator.get_ui() % slots_.size()],
                                     {numerator, denominator.get_ui()});
  if (evicted.numerator != 0) {
    spill(wide_numerator = evicted.numerator, wide_denominator = evicted.denominator);
  }
}

void ReciprocalSum::spill(const BigInt& numerator, const BigInt& denominator) {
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

}  // namespace codeclass
