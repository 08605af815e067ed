#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "code/isometry.hpp"
#include "code/light_supports.hpp"

namespace codeclass {

// The hash of the refinement. Canonical forms depend on every bit of it.
constexpr std::uint32_t stir(std::uint32_t value) {
  value = (value ^ (value >> 16)) * 0x7feb352d;
  return value ^ (value >> 15);
}

// Sets of points, the blocks, that every automorphism of a code permutes: the supports of its
// light words, and where only some scalars are allowed, their entries by coset.
class Hypergraph {
 public:
  struct Block {
    std::uint32_t begin;
    std::uint32_t end;
    std::uint32_t kind;
  };

  void assign(const PaddedMatrix& basis, IsometryGroup group);

  std::span<const Block> blocks() const { return blocks_; }
  bool contains(const Block& block, int point) const;

  // Each block hashes the keys of its points, and adds that to their sums. Returns the work done.
  std::size_t spread(std::span<const Block> blocks, const std::uint32_t* keys,
                     std::uint32_t* sums) const;

 private:
  void add_supports(std::span<const std::uint64_t> supports, int length);
  void add_word(const Field& field, int scalar_step, std::span<const Element> word);

  LightSupportFinder finder_;
  std::vector<Block> blocks_;
  std::vector<std::uint16_t> points_;
};

}  // namespace codeclass
