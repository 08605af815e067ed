// A packed code consists of n and k in two bytes each, and then the entries of the generator
// matrix, row by row, each in as many bits as the field needs. Low bytes and bits come first.
// Checkpoints depend on this layout.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "code/linear_code.hpp"

namespace codeclass {

void pack_code(const LinearCode& code, std::string& bytes);

// Reads the first code and removes it from `bytes`. Returns nothing if they hold no whole code.
std::optional<LinearCode> unpack_code(const Field& field, std::string_view& bytes);

}  // namespace codeclass
