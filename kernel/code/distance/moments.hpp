// This file completes a weight distribution by the MacWilliams identities [MacWilliams63].
//
// Let A and B be the weight distributions of an [n,k] code and of its dual. In the form
//
//   sum_w A_w binomial(n - w, j) = q^(k - j) sum_(i <= j) B_i binomial(n - i, j - i),
//
// the identities say that B_0, ..., B_b give the moments of A up to degree b. These determine any b
// + 1 of the A_w from the others, since the matrix of the system is of Vandermonde's type.
//
// For a binary code, the identities also hold with (-1)^w A_w in place of A_w, and B_(n - i) in
// place of B_i. So B_n, ..., B_(n - b) as well give the moments of the even and of the odd weights
// apart, and twice as many A_w follow.
#pragma once

#include <vector>

#include "base/big_int.hpp"
#include "code/linear_code.hpp"

namespace codeclass {

// `distribution` has the A_w of the code, except for the weights in `unknown`, and this function
// fills those in. `light` has B_0, ..., B_b, and `heavy` is empty or has B_n, ..., B_(n - b).
// Throws Fault if the identities have no solution in non-negative integers.
void complete_by_moments(const LinearCode& code, const std::vector<int>& unknown,
                         const std::vector<BigInt>& light, const std::vector<BigInt>& heavy,
                         std::vector<BigInt>& distribution);

}  // namespace codeclass
