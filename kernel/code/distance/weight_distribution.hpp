// This file computes the weight distribution of a code, or its beginning, and lists its light
// words.
//
// The functions that take `max_work` throw WorkLimitError if the work is estimated at over
// `max_work`, unless limit.is_unlimited is set.
#pragma once

#include <vector>

#include "base/big_int.hpp"
#include "base/work.hpp"
#include "base/work_limit.hpp"
#include "code/linear_code.hpp"

namespace codeclass {

constexpr double default_max_weighing_work = 60.0 * second;

// Returns the numbers A_0, ..., A_n of words of each weight. It takes the cheaper of two ways. One
// weighs all words of the code or of its dual. The other counts only the light words of both, and
// solves the MacWilliams identities for the rest (moments.hpp).
std::vector<BigInt> weight_distribution(const LinearCode& code, const WorkLimit& limit = {},
                                        double max_work = default_max_weighing_work);

// Returns A_0, ..., A_w, where w is the lesser of `max_weight` and the length.
std::vector<BigInt> weight_distribution_up_to(const LinearCode& code, int max_weight,
                                              const WorkLimit& limit, double max_work);

// Returns the words of weight from 1 to `max_weight` whose first non-zero entry is 1. They are
// sorted by weight, and then lexicographically. Throws LimitError if they have over 2^27 entries.
Matrix words_up_to_weight(const LinearCode& code, int max_weight, const WorkLimit& limit,
                          double max_work);

// Estimates the work of finding the weight distribution by weighing all words of the code or of its
// dual.
double work_to_list_smaller_side(const LinearCode& code);

}  // namespace codeclass
