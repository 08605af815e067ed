// This file finds the weight distributions and the minimum distances of additive and stabilizer
// codes, by the methods of code/distance/.
//
// The minimum distance of an [[n,k]] code is the least weight of a word of the normalizer outside
// the stabilizer. For k = 0 it is the least weight of a non-zero stabilizer. For a CSS code, the X
// distance and the Z distance are the same minima over the words with only x or only z digits. A
// minimum over no words is given as 0.
#pragma once

#include "code/additive/additive_code.hpp"
#include "code/distance/least_weight.hpp"
#include "code/distance/weight_distribution.hpp"

namespace codeclass {

// Returns the numbers A_0, ..., A_n of words of each weight in an additive code or a stabilizer.
// The limits are those of weight_distribution() for linear codes.
std::vector<BigInt> weight_distribution(const AdditiveCode& code, const WorkLimit& limit = {},
                                        double max_work = default_max_weighing_work);

// Returns A_0, ..., A_w for w = max_weight <= n. `expansion` has `digits` columns for each symbol.
std::vector<BigInt> symbol_weights_up_to(const LinearCode& expansion, int digits, int max_weight,
                                         const WorkLimit& limit, double max_work);

// Narrows the bounds on the minimum distance as find_least_weight() does, and checks their word,
// which has the columns of the expansion. The bounds are also true if Stopped is thrown.
void find_distance(const AdditiveCode& code, std::optional<int> at_least, const WorkLimit& limit,
                   WeightBounds& bounds);

int minimum_distance(const AdditiveCode& code, const WorkLimit& limit = {});
// Returns the X distance of a CSS code if `digit` is 0, and its Z distance if `digit` is 1, with a
// word of that weight. The word has one entry for each qudit.
WeightBounds lightest_css_word(const AdditiveCode& code, int digit, const WorkLimit& limit = {});

// Returns the additive code whose expansion is the Euclidean dual of that of the code. It has the
// weights of the dual under any of the usual inner products, and of the normalizer of a stabilizer.
AdditiveCode additive_dual(const AdditiveCode& code);

}  // namespace codeclass
