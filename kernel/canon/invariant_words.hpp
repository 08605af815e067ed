// This file finds the words by which a canonizer tells the coordinates of a code apart. Every
// isometry maps them to those of the image, up to scalars.
#pragma once

#include "canon/canonizer.hpp"
#include "code/words/large_code_words.hpp"

namespace codeclass {

// Returns those words. In version 1 of the canonical form, and for a code that is not large, they
// are the words of low_weight_words(). In version 2 a large code gets the words of low weight of
// itself or of its dual, if they are found very quickly. Failing that it gets hull_words(), and
// failing that the search for words of low weight goes on.
InvariantWords invariant_words(const LinearCode& code, IsometryGroup group, int quota,
                               const LabellingRules& rules);

// Returns whether the words of such a code, up to scalars, have more than 2^32 entries in all. Only
// then does invariant_words() depend on the rules.
bool is_large(const Field& field, int length, int dimension);

}  // namespace codeclass
