#include "search/prescribed/multipliers.hpp"

#include "base/integers.hpp"
#include "problem/prescribed_group.hpp"

namespace codeclass {

bool is_classified_by_multipliers(const Problem& problem) {
  const int length = problem.cells.back().n;
  return is_prime(length) && problem.group.scalars == 1 && problem.group.field_automorphisms == 1 &&
         prescribed_generators(problem, length) == std::vector{cyclic_shift(length, 1)};
}

// Unless the prime length p divides the field size q, the multiplier i -> q i (mod p) fixes every
// cyclic code. So it is enough to try the multiplier i -> a i for one a from each q-cyclotomic
// coset modulo p.
bool is_least_under_multipliers(const LinearCode& code) {
  const int p = code.length();
  std::vector<bool> is_tried(p);
  Isometry multiplier = Isometry::identity(p);
  for (int a = 1; a < p; ++a) {
    if (is_tried[a]) continue;
    for (int b = a; !is_tried[b]; b = b * code.field().order() % p) is_tried[b] = true;
    for (int i = 0; i < p; ++i) multiplier.permutation[i] = a * i % p;
    if (a > 1 && image(code, multiplier).generator() < code.generator()) return false;
  }
  return true;
}

}  // namespace codeclass
