#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "field/field.hpp"

namespace codeclass {

// A set of vectors of one length, in the order of their insertion.
class RowSet {
 public:
  void reset(int length);

  // False if it was there already. Throws InputError beyond the memory limit.
  bool insert(std::span<const Element> row);
  // Undoes the last insertion.
  void drop_last();

  std::size_t size() const { return size_; }
  // Valid until the next insertion.
  std::span<const Element> operator[](std::size_t index) const {
    return {entries_.data() + index * length_, length_};
  }

 private:
  std::uint32_t& slot_for(std::span<const Element> row);

  std::size_t length_ = 0;
  std::size_t size_ = 0;
  std::vector<Element> entries_;
  std::vector<std::uint32_t> slots_;  // a hash table of indices plus 1
};

}  // namespace codeclass
