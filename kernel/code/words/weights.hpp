// These functions compute the weight distribution and the minimum distance of a code.
#pragma once

#include <vector>

#include "base/big_int.hpp"
#include "code/linear_code.hpp"

namespace codeclass {

// Returns the numbers A_0, ..., A_n of words of each weight, by listing the smaller of the code and
// its dual. Throws LimitError if both are too large to list.
std::vector<BigInt> weight_distribution(const LinearCode& code);

// Returns the weight distribution of the dual of a code over GF(q) that has the given distribution,
// by the MacWilliams identities [MacWilliams63].
std::vector<BigInt> macwilliams_transform(int q, const std::vector<BigInt>& distribution);

// Returns the least weight of a non-zero word, or 0 for the zero code. Throws LimitError if that
// takes too much work.
int minimum_distance(const LinearCode& code);

}  // namespace codeclass
