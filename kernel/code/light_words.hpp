#pragma once

#include "code/linear_code.hpp"

namespace codeclass {

// The words outside the span of all lighter words, and those with fewer than `quota` lighter words:
// a spanning set that isometries preserve. One word a row and per scalar multiple, lightest first.
// Throws InputError if they are too many or too hard to find.
Matrix light_words(const LinearCode& code, int quota);

}  // namespace codeclass
