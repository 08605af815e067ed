#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace codeclass {

// Picks the first code of each class from a stream of class keys. It keeps the keys whole, end to
// end, at a cost of about 20 bytes each beyond their own size.
class ClassSieve {
 public:
  // True unless the key came before.
  bool insert(std::string_view key);

  std::size_t size() const { return size_; }

 private:
  std::string_view key_at(std::uint64_t place) const;
  std::uint64_t& slot_for(std::string_view key, std::uint64_t hash);
  void grow();

  std::string keys_;  // each after its size
  // A hash table. A slot is 0, or has a place in keys_ below the high bits of that key's hash.
  std::vector<std::uint64_t> slots_;
  std::size_t size_ = 0;
};

}  // namespace codeclass
