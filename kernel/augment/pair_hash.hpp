#pragma once

#include <cstdint>

namespace codeclass {

// Mixes two invariants just well enough for a sum of the results to be a good invariant.
constexpr std::uint64_t pair_hash(std::uint32_t first, std::uint32_t second) {
  const std::uint64_t mixed = (std::uint64_t{first} << 32 | second) * 0x9e3779b97f4a7c15;
  return mixed ^ (mixed >> 29);
}

}  // namespace codeclass
