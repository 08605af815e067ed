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

// Returns binomial(k, r) (q - 1)^(r - 1) for r = `rows`, which is the number of combinations of
// exactly r of k rows, up to scalars.
double row_combinations(int q, int k, int rows);

// The next two functions go through the linear combinations c of exactly `rows` rows of the
// generator matrix set.basis, up to scalars. For each one with wt(c) <= bound they call
// bound = visit(c, wt(c)).

// Visits the words of weight at most `bound` that combine exactly `rows` rows of set.basis, by
// trying every choice of rows and of non-zero coefficients.
void combine_by_coefficients(const InformationSet& set, int rows, int& bound,
                             const LowWeightVisitor& visit);

// Visits the words of weight at most `bound` that combine exactly `rows` >= 1 rows of set.basis.
// For each choice of rows it chooses columns in which the word is to be zero, and solves for the
// coefficients. So its cost does not grow with the field: it solves about zero_patterns(rows,
// bound) linear systems for each choice of rows.
void combine_by_zeros(const InformationSet& set, int rows, int& bound,
                      const LowWeightVisitor& visit);
double zero_patterns(int rows, int bound);

}  // namespace codeclass
