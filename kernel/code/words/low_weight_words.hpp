#pragma once

#include "base/work.hpp"
#include "code/linear_code.hpp"

namespace codeclass {

// Returns a set of words of low weight that spans the code, and that every automorphism of the code
// permutes. A non-zero word c belongs to it if c is not in the span of the words of weight less
// than wt(c), or if there are fewer than `quota` non-zero words of weight less than wt(c), counted
// up to scalars. The result has one multiple of each such c as a row, in ascending order of weight.
// Throws LimitError if the words are too many or too hard to find.
Matrix low_weight_words(const LinearCode& code, int quota, WorkMeter* meter = nullptr);

}  // namespace codeclass
