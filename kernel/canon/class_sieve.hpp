#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace codeclass {

// A ClassSieve is a set of strings, used to keep only the first code of each equivalence class in a
// stream of codes. Each string, called a key, encodes the canonical form of a code. The keys are
// stored whole, one after another, at a cost of about 25 bytes each beyond their own size. A
// node-based hash table would take several times as much memory as such short keys themselves.
class ClassSieve {
 public:
  // Adds the key to the set, and returns whether it is new.
  bool insert(std::string_view key) {
    if (4 * size() >= 3 * slots_.size()) {
      slots_.assign(std::max<std::size_t>(16, 2 * slots_.size()), 0);
      for (std::size_t number = 1; number <= size(); ++number) enter(key_with(number), number);
    }
    if (!enter(key, size() + 1)) return false;
    bytes_.append(key);
    ends_.push_back(bytes_.size());
    return true;
  }

  std::size_t size() const { return ends_.size() - 1; }
  // Returns the keys in the order of their insertion. The views are valid until the next insertion.
  std::vector<std::string_view> keys() const {
    std::vector<std::string_view> list(size());
    for (std::size_t i = 0; i < size(); ++i) list[i] = key_with(i + 1);
    return list;
  }

 private:
  std::string_view key_with(std::size_t number) const {
    return {bytes_.data() + ends_[number - 1], ends_[number] - ends_[number - 1]};
  }

  // Enters the string `key` into the hash table under this number. Returns false, and changes
  // nothing, if the table has that string already.
  bool enter(std::string_view key, std::uint64_t number) {
    const std::uint64_t hash = std::hash<std::string_view>()(key);
    const std::uint64_t high_bits = hash & ~number_mask;
    for (std::uint64_t index = hash;; ++index) {
      std::uint64_t& slot = slots_[index & (slots_.size() - 1)];
      if (slot == 0) {
        slot = high_bits | number;
        return true;
      }
      if ((slot & ~number_mask) == high_bits && key_with(slot & number_mask) == key) return false;
    }
  }

  static constexpr std::uint64_t number_mask = (std::uint64_t{1} << 44) - 1;

  // bytes_ is the concatenation of all strings in the set, which are numbered from 1. String i
  // consists of the bytes_[j] with ends_[i - 1] <= j < ends_[i].
  std::string bytes_;
  std::vector<std::size_t> ends_ = {0};
  // This is a hash table of the strings in the set, with linear probing. An empty slot is 0. Any
  // other holds the number of a string in the bits of number_mask. Its other bits are those of the
  // string's hash, so that most strings that differ need not be read.
  std::vector<std::uint64_t> slots_;
};

}  // namespace codeclass
