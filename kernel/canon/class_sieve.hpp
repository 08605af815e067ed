#pragma once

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
  bool insert(std::string_view key);

  std::size_t size() const { return ends_.size() - 1; }
  // Returns the keys in the order of their insertion. The views are valid until the next insertion.
  std::vector<std::string_view> keys() const;

 private:
  std::string_view key_with(std::size_t number) const;
  std::size_t& slot_for(std::string_view key);

  // bytes_ is the concatenation of all strings in the set, which are numbered from 1. String i
  // consists of the bytes_[j] with ends_[i - 1] <= j < ends_[i].
  std::string bytes_;
  std::vector<std::size_t> ends_ = {0};
  // This is a hash table of the strings in the set, with linear probing. A slot holds the number of
  // a string, counted from 1, or 0 if the slot is empty.
  std::vector<std::size_t> slots_;
};

}  // namespace codeclass
