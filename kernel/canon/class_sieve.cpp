#include "canon/class_sieve.hpp"

#include <algorithm>
#include <functional>

namespace codeclass {

std::string_view ClassSieve::key_with(std::size_t number) const {
  return {bytes_.data() + ends_[number - 1], ends_[number] - ends_[number - 1]};
}

// Returns the slot of the hash table that refers to the string `key`, or else the empty slot where
// that string would be inserted.
std::size_t& ClassSieve::slot_for(std::string_view key) {
  for (std::size_t index = std::hash<std::string_view>()(key);; ++index) {
    std::size_t& slot = slots_[index & (slots_.size() - 1)];
    if (slot == 0 || key_with(slot) == key) return slot;
  }
}

std::vector<std::string_view> ClassSieve::keys() const {
  std::vector<std::string_view> list(size());
  for (std::size_t i = 0; i < size(); ++i) list[i] = key_with(i + 1);
  return list;
}

bool ClassSieve::insert(std::string_view key) {
  if (4 * size() >= 3 * slots_.size()) {
    slots_.assign(std::max<std::size_t>(16, 2 * slots_.size()), 0);
    for (std::size_t number = 1; number <= size(); ++number) slot_for(key_with(number)) = number;
  }
  std::size_t& slot = slot_for(key);
  if (slot != 0) return false;
  bytes_.append(key);
  ends_.push_back(bytes_.size());
  slot = size();
  return true;
}

}  // namespace codeclass
