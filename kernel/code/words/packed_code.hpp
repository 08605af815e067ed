// This file stores an [n,k] code as a string of bytes: n and k in two bytes each, and then the
// entries of the generator matrix, row by row, each in as many bits as the field needs. Low bytes
// and bits come first. Checkpoint files, which hold the saved state of a search, depend on this
// layout.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "code/linear_code.hpp"

namespace codeclass {

// Appends the code to `bytes` in the packed form that unpack_code() reads. Its length, and so its
// dimension, must be below 2^16. This holds for all codes that a search finds, whose length is at
// most max_problem_length, but need not hold for a code read from a file.
void pack_code(const LinearCode& code, std::string& bytes);

// Reads the code that pack_code() wrote at the start of `bytes`, and advances `bytes` past it.
// Returns nothing if `bytes` is too short to hold a whole code.
std::optional<LinearCode> unpack_code(const Field& field, std::string_view& bytes);

}  // namespace codeclass
