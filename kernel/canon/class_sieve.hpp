#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace codeclass {

// Picks the first code of each class from a stream of class keys. It is a set of strings that
// stores them whole, one after another, at a cost of about 25 bytes each beyond their own size. A
// node-based hash table takes several times the memory of such short keys.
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

  // The keys are numbered from 1. Key i consists of the bytes_[j] with ends_[i - 1] <= j <
  // ends_[i].
  std::string bytes_;
  std::vector<std::size_t> ends_ = {0};
  // This is a hash table with linear probing. A slot holds the number of a key, or 0 if it is
  // empty.
  std::vector<std::size_t> slots_;
};

}  // namespace codeclass
