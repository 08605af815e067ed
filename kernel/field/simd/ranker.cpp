#include "field/simd/ranker.hpp"

#include <algorithm>
#include <cstring>
#include <vector>

namespace codeclass {
namespace {

constexpr int max_counted_keys = 128;
using FourKeys [[gnu::vector_size(16)]] = int;

// Sets ranks[i] to the number of integers in `keys` that are smaller than keys[i], by comparing all
// pairs. There must be at least 4. For a short list this is faster than sorting, because no branch
// is mispredicted.
void rank_by_counting(std::span<const int> keys, std::span<int> ranks) {
  const int size = static_cast<int>(keys.size());
  for (int start = 0; start < size; start += 8) {
    const int first = std::min(start, size - 4);
    const int second = std::min(start + 4, size - 4);
    FourKeys own[2];
    FourKeys smaller[2] = {};
    std::memcpy(&own[0], &keys[first], sizeof(FourKeys));
    std::memcpy(&own[1], &keys[second], sizeof(FourKeys));
    for (const int key : keys) {
      smaller[0] -= own[0] > key;
      smaller[1] -= own[1] > key;
    }
    std::memcpy(&ranks[first], &smaller[0], sizeof(FourKeys));
    std::memcpy(&ranks[second], &smaller[1], sizeof(FourKeys));
  }
}

}  // namespace

void rank_keys(std::span<const int> keys, std::span<int> ranks) {
  if (keys.size() >= 4 && keys.size() <= max_counted_keys) return rank_by_counting(keys, ranks);
  std::vector<int> sorted(keys.begin(), keys.end());
  std::ranges::sort(sorted);
  for (std::size_t i = 0; i < keys.size(); ++i)
    ranks[i] = static_cast<int>(std::ranges::lower_bound(sorted, keys[i]) - sorted.begin());
}

}  // namespace codeclass
