// These functions weigh all words of a small code, and state what holds for the weights of every
// code. The folder code/distance/ builds on them for codes of any size.
#pragma once

#include <vector>

#include "base/big_int.hpp"
#include "code/linear_code.hpp"

namespace codeclass {

// Returns whether weights_of_all_words() takes less time for the code than setting up a faster
// method.
bool is_quickly_weighed(const LinearCode& code);

// Returns the number of non-zero words of each weight from 0 to n, up to scalars.
std::vector<std::uint64_t> weights_of_all_words(const LinearCode& code);

// Turns such numbers of non-zero words up to scalars into the numbers A_0, A_1, ... of all words.
std::vector<BigInt> distribution_of_counts(const Field& field,
                                           const std::vector<std::uint64_t>& counts);

// Returns the least w > 0 for which counts[w] is not zero, or 0 if there is none.
template <class Count>
int least_weight_in(const std::vector<Count>& counts) {
  for (int weight = 1; weight < counts.size(); ++weight) {
    if (counts[weight] != 0) return weight;
  }
  return 0;
}

// Returns the weight distribution of the dual of a code over GF(q) that has the given distribution,
// by the MacWilliams identities [MacWilliams63].
std::vector<BigInt> macwilliams_transform(int q, const std::vector<BigInt>& distribution);

// Returns a number that divides the weights of all words. It is 4 for a doubly even binary code, 2
// for any other even code over GF(2) or GF(4), 3 for a self-orthogonal ternary code, and 1
// otherwise.
int weight_divisor(const LinearCode& code);

}  // namespace codeclass
