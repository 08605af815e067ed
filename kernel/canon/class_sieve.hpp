#pragma once

#include <algorithm>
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
      for (std::size_t number = 1; number <= size(); ++number) slot_for(key_with(number)) = number;
    }
    std::size_t& slot = slot_for(key);
    if (slot != 0) return false;
    bytes_.append(key);
    ends_.push_back(bytes_.size());
    slot = size();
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

  // Returns the slot of the hash table that refers to the string `key`, or else the empty slot
  // where that string would be inserted.
  std::size_t& slot_for(std::string_view key) {
    for (std::size_t index = std::hash<std::string_view>()(key);; ++index) {
      std::size_t& slot = slots_[index & (slots_.size() - 1)];
      if (slot == 0 || key_with(slot) == key) return slot;
    }
  }

  // bytes_ is the concatenation of all strings in the set, which are numbered from 1. String i
  // consists of the bytes_[j] with ends_[i - 1] <= j < ends_[i].
  std::string bytes_;
  std::vector<std::size_t> ends_ = {0};
  // This is a hash table of the strings in the set, with linear probing. A slot holds the number of
  // a string, counted from 1, or 0 if the slot is empty.
  std::vector<std::size_t> slots_;
};

}  // namespace codeclass
