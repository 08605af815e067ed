#include "base/integers.hpp"

#include "base/big_int.hpp"
#include "support/catch.hpp"

namespace codeclass {

TEST_CASE("is_prime agrees with GMP") {
  for (const int first : {0, 65'000, 2'147'483'547}) {
    for (int i = 0; i <= 100; ++i) {
      const BigInt number = first + i;
      REQUIRE(is_prime(first + i) == (mpz_probab_prime_p(number.get_mpz_t(), 25) != 0));
    }
  }
  REQUIRE(!is_prime(257 * 257));
}

}  // namespace codeclass
