// These functions go from a code to the wanted codes of dimension k above or below it, one
// dimension at a time. They report those codes to a Sifter, which removes repetitions under the
// automorphism group of the user's given code. That group must fix the codes from which they start.
#pragma once

#include "search/related/quotient.hpp"
#include "search/related/sifter.hpp"
#include "search/related/word_rules.hpp"

namespace codeclass {

// Finds the wanted codes strictly between space.lower and space.upper, by adding words to the
// former. That code must obey `rules`, the conditions on weights and inner products, and be
// orthogonal to the latter under any rules.form().
void ascend(const Quotient& space, int k, WordRules& rules, Sifter& sifter);

// Finds the wanted proper subcodes of `code`, by passing to one hyperplane (a subcode of
// codimension 1) after another. The rows of `forbidden` are, up to scalars, all words of `code`
// that have certain of the weights which the problem forbids.
void descend(const LinearCode& code, const Matrix& forbidden, int k, const WordRules& rules,
             Sifter& sifter);

// Visits the hyperplanes of the code that contain at most `most` rows of `words`, which are
// non-zero words of the code. Each is given by a parity check, as a matrix with one row. The
// isometries `generators` must fix the code, and permute the words up to scalars. If the code has
// at most 2^26 words, only one hyperplane in each orbit of the group that they generate is visited.
void for_each_hyperplane(const LinearCode& code, const Matrix& words, long most,
                         std::vector<Isometry> generators,
                         const std::function<void(const Matrix&)>& visit);

}  // namespace codeclass
