// These functions count linear [n, k] codes over GF(q), 0 <= k <= n, by closed formulas. They count
// distinct subspaces of GF(q)^n, and not equivalence classes. Zero columns are allowed, except in
// projective codes. The numbers of self-orthogonal codes go back to Pless [Pless65], and those of
// doubly even binary codes are in [Gaborit96].
#pragma once

#include "base/big_int.hpp"
#include "code/form.hpp"

namespace codeclass {

BigInt all_codes(int q, int n, int k);
BigInt projective_codes(int q, int n, int k);
BigInt self_orthogonal_codes(const Field& field, Form form, int n, int k);
BigInt doubly_even_codes(int n, int k);

}  // namespace codeclass
