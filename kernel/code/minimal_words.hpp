// A non-zero word is minimal if only its own multiples have their support within its support.
// Both functions take one word per scalar multiple, and throw InputError for too large a code.
#pragma once

#include <cstdint>

#include "code/linear_code.hpp"

namespace codeclass {

// One word a row, each with first non-zero entry 1.
Matrix minimal_codewords(const LinearCode& code);

std::uint64_t count_minimal_codewords(const LinearCode& code);

}  // namespace codeclass
