#pragma once

#include <span>

namespace codeclass {

// Sets ranks[i] to the number of keys that are smaller than keys[i].
void rank_keys(std::span<const int> keys, std::span<int> ranks);

}  // namespace codeclass
