// A set of vectors of one length, which keeps the order of their insertion. It is a hash table with
// linear probing, and needs no allocation for each vector.
#pragma once

#include <cstdint>
#include <cstring>
#include <vector>

#include "base/check.hpp"
#include "base/hash.hpp"
#include "base/stop.hpp"
#include "field/field.hpp"

namespace codeclass {

class RowSet {
 public:
  void reset(int length) {
    ensure(length % sizeof words_[0] == 0, "the rows of a set are padded to whole machine words");
    width_ = length / sizeof words_[0];
    size_ = 0;
    words_.resize(first_slot_count / 2 * width_);
    slots_.assign(first_slot_count, {});
  }

  std::size_t size() const { return size_; }
  // Returns the row that was inserted as number `index`, counted from 0. The pointer is valid until
  // the next insertion.
  const Element* operator[](std::size_t index) const {
    return reinterpret_cast<const Element*>(&words_[index * width_]);
  }

  // Inserts a copy of the row into the set, and returns false if it was there already. It throws
  // LimitError if the set would need more than max_bytes of memory.
  bool insert(const Element* row) {
    const std::size_t width = width_;
    std::uint64_t* const words = &words_[size_ * width];
    std::uint64_t sum = 0;
    for (std::size_t i = 0; i < width; ++i) {
      std::memcpy(&words[i], row + i * sizeof sum, sizeof sum);
      sum = ((sum ^ sum >> 29) + words[i]) * 0x9e3779b97f4a7c15;
    }
    const auto hash = static_cast<std::uint32_t>(scramble(sum));
    for (std::size_t place = hash;; ++place) {
      Slot& slot = slots_[place & (slots_.size() - 1)];
      if (slot.number == 0 && 2 * (size_ + 1) == slots_.size()) {
        grow();
        return insert(row);
      }
      if (slot.number == 0) {
        slot = {hash, static_cast<std::uint32_t>(++size_)};
        last_slot_ = &slot;
        return true;
      }
      if (slot.hash != hash) continue;
      const std::uint64_t* const other = &words_[(slot.number - 1) * width];
      std::uint64_t difference = 0;
      for (std::size_t i = 0; i < width; ++i) difference |= words[i] ^ other[i];
      if (difference == 0) return false;
    }
  }

  // Undoes the last successful insertion.
  void drop_last() {
    *last_slot_ = {};
    --size_;
  }

 private:
  static constexpr std::size_t first_slot_count = 32;
  static constexpr std::size_t max_bytes = std::size_t{1} << 30;

  struct Slot {
    std::uint32_t hash = 0;
    // This is 1 plus the index of the row that this slot of the hash table refers to, or 0 if the
    // slot is free.
    std::uint32_t number = 0;
  };

  [[gnu::noinline]] void grow() {
    if (2 * (words_.size() + slots_.size()) * sizeof words_[0] > max_bytes) {
      throw LimitError(
          "one code has more extensions than fit into 1 GB: choose an algorithm that adds columns, "
          "or give more constraints");
    }
    resize_in_steps(words_, 2 * words_.size());
    std::vector<Slot> slots;
    assign_zeros(slots, 2 * slots_.size());
    for (const Slot& slot : slots_) {
      if (slot.number == 0) continue;
      check_stop();
      std::size_t place = slot.hash;
      while (slots[place & (slots.size() - 1)].number != 0) ++place;
      slots[place & (slots.size() - 1)] = slot;
    }
    slots_.swap(slots);
  }

  std::size_t width_ = 0;
  std::size_t size_ = 0;
  std::vector<std::uint64_t> words_;
  std::vector<Slot> slots_;
  Slot* last_slot_ = nullptr;
};

}  // namespace codeclass
