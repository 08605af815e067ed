// This file computes the covering radius of a code with few cosets.
#pragma once

#include <cstdint>

#include "code/linear_code.hpp"

namespace codeclass {

// covering_radius accepts a code with at most this many syndromes, q^(n - k). Each takes six bytes
// of memory.
constexpr std::uint64_t max_covering_syndromes = std::uint64_t{1} << 24;

// Returns the greatest distance of a vector from the code, which is the greatest weight of a coset
// leader. For an [n,k] code this takes about k q^(n - k) steps. Throws LimitError if q^(n - k)
// exceeds max_covering_syndromes.
int covering_radius(const LinearCode& code);

}  // namespace codeclass
