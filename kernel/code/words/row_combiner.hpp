// These functions find the words of low weight among the linear combinations of a given number of
// rows of a systematic generator matrix.
#pragma once

#include <functional>

#include "code/words/information_sets.hpp"

namespace codeclass {

// A search for words of low weight calls a LowWeightVisitor with each word that it finds and with
// its weight. The visitor returns the greatest weight that it still wants, which must never rise
// from one call to the next.
using LowWeightVisitor = std::function<int(std::span<const Element> word, int weight)>;

// Returns about binomial(n, k), but at most 1e100. If k > n / 2 and binomial(n, n / 2) exceeds
// 1e100, the result is too small, and may be 0.
double rough_binomial(int n, int k);

// Returns binomial(k, r) (q - 1)^(r - 1) for r = `rows`, which is the number of combinations of
// exactly r of k rows, up to scalars.
double row_combinations(int q, int k, int rows);

// Goes through the linear combinations c of exactly `rows` rows of the generator matrix set.basis,
// up to scalars, in lexicographic order. For each one with wt(c) <= bound it calls
// bound = visit(c, wt(c)).
void combine_by_coefficients(const InformationSet& set, int rows, int& bound,
                             const LowWeightVisitor& visit);

}  // namespace codeclass
