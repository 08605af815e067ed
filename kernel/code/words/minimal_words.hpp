// A non-zero word of a code is minimal if the only codewords whose supports lie within its support
// are its own multiples [AB98]. The two functions below list and count the minimal words up to
// scalars. They throw LimitError if the code has too many words.
#pragma once

#include <cstdint>

#include "code/linear_code.hpp"

namespace codeclass {

// Returns the minimal words as rows, each scaled so that its first non-zero entry is 1.
Matrix minimal_codewords(const LinearCode& code);

std::uint64_t count_minimal_codewords(const LinearCode& code);

}  // namespace codeclass
