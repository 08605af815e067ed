// The hash function and the random generator in this file must never change: the canonical forms of
// codes that users have stored, and the saved states of searches (checkpoints), depend on every bit
// of their output.
#pragma once

#include <cstdint>
#include <utility>

namespace codeclass {

// This is the output function of the random generator SplitMix64. It is a bijection of the 64-bit
// integers in which every input bit affects every output bit.
constexpr std::uint64_t scramble(std::uint64_t value) {
  value += 0x9e3779b97f4a7c15;
  value = (value ^ (value >> 30)) * 0xbf58476d1ce4e5b9;
  value = (value ^ (value >> 27)) * 0x94d049bb133111eb;
  return value ^ (value >> 31);
}

// Random gives pseudo-random numbers that are the same on every platform, unlike those of
// std::*_distribution.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(scramble(seed)) {}

  std::uint64_t next() { return scramble(state_++); }
  std::uint64_t below(std::uint64_t bound) { return next() % bound; }
  int between(int low, int high) { return low + static_cast<int>(below(high - low + 1)); }

  // Puts the entries of the list in a random order.
  template <class List>
  void shuffle(List& list) {
    for (std::size_t i = list.size(); i > 1; --i) std::swap(list[i - 1], list[below(i)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace codeclass
