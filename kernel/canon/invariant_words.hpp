// This file chooses the words of a code by which a canonizer tells its coordinates apart. The
// choice is invariant: an isometry from a code C to a code D maps the words chosen for C to those
// chosen for D, up to scalars.
#pragma once

#include "canon/canonizer.hpp"
#include "code/words/large_code_words.hpp"

namespace codeclass {

// Returns a set of words, of the code or of its dual, that the automorphisms of the code permute up
// to scalars. Normally this is the spanning set of words of low weight of low_weight_words().
//
// Version 2 of the canonical form treats a code with very many words (see is_large) differently. It
// takes the words of low weight of the code or of its dual if they are found very quickly.
// Otherwise it takes the words that hull_words() derives from the inner product, and if that fails
// too, it continues the search for words of low weight.
InvariantWords invariant_words(const LinearCode& code, IsometryGroup group, int quota,
                               const LabellingRules& rules);

// Returns whether n (q^k - 1) / (q - 1) > 2^32 for the length n and the dimension k, that is,
// whether a list of all words up to scalars would have more than 2^32 entries. Only for such a code
// does the result of invariant_words() depend on its argument `rules`.
bool is_large(const Field& field, int length, int dimension);

}  // namespace codeclass
