// These functions find the words of low weight among the combinations of a given number of rows of
// a systematic basis.
#pragma once

#include <functional>

#include "code/words/information_sets.hpp"

namespace codeclass {

// A visitor is given a word and its weight, and returns the greatest weight that is still wanted.
// The value that it returns must never rise.
using LowWeightVisitor = std::function<int(std::span<const Element> word, int weight)>;

// Returns binomial(k, r) (q - 1)^(r - 1) for r = `rows`, which is the number of combinations of
// exactly r of k rows, up to scalars.
double row_combinations(int q, int k, int rows);

// The next two functions visit one multiple of each such combination whose weight is at most
// `bound`, and lower `bound` to what the visitor returns.

// Tries every choice of coefficients.
void combine_by_coefficients(const InformationSet& set, int rows, int& bound,
                             const LowWeightVisitor& visit);

// Chooses where the word is to be zero, and solves for the coefficients; `rows` must be positive.
// Its cost does not grow with the field: for each choice of rows it solves about
// zero_patterns(rows, bound) systems.
void combine_by_zeros(const InformationSet& set, int rows, int& bound,
                      const LowWeightVisitor& visit);
double zero_patterns(int rows, int bound);

}  // namespace codeclass
