#include "code/additive/code_kind.hpp"

#include "base/integers.hpp"

namespace codeclass {

int CodeKind::symbols(const Field& field) const {
  return static_cast<int>(saturated_power(field.order(), digits));
}

BigInt CodeKind::isometry_count(const Field& field, int n) const {
  const int p = field.order();
  const int hadamard_order = p == 2 ? 2 : 4;
  // This is the number of maps that an isometry may apply to one coordinate.
  BigInt local = 1;
  if (family == Family::additive) {
    for (int i = 0; i < digits; ++i) local *= big_power(p, digits) - big_power(p, i);
  } else if (gates == Gates::clifford) {
    local = p * (p * p - 1);
  } else if (gates == Gates::hadamard) {
    local = hadamard_order;
  } else if (gates == Gates::xz_swap) {
    return big_factorial(n) * hadamard_order;
  }
  mpz_pow_ui(local.get_mpz_t(), local.get_mpz_t(), n);
  return local * big_factorial(n);
}

std::string CodeKind::parameters_text(const Field& field, int n, int k, int d) const {
  const std::string distance = d > 1 ? text(',', d) : "";
  if (family == Family::additive) return text('(', n, ',', field.order(), '^', k, distance, ')');
  const std::string brackets = text('[', n, ',', k, distance, ']');
  return is_quantum() ? '[' + brackets + ']' : brackets;
}

CodeKind kind_over(const Field& field, Family family, Gates gates) {
  if (family == Family::linear) return {};
  if (family == Family::additive) return {family, field.degree()};
  if (field.degree() > 1)
    throw InputError("a stabilizer code needs a prime q, not ", field.order());
  return {family, 2, gates};
}

}  // namespace codeclass
