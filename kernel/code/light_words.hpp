#pragma once

#include "code/linear_code.hpp"

namespace codeclass {

// All words up to the least weight at which they span the code, lightest first, one a row and
// one per scalar multiple. Throws InputError if they are too many or too hard to find.
Matrix spanning_light_words(const LinearCode& code);

}  // namespace codeclass
