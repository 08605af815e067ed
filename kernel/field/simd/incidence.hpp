// This file provides incidence structures of points and blocks, with colour refinement of the
// points. The package's own algorithm for canonical forms (the "native" canonizer, as opposed to
// nauty) uses it to tell apart the coordinates of a code, with sets such as the supports of words
// as the blocks.
#pragma once

#include <cstdint>
#include <vector>

namespace codeclass {

// stir() is the hash function that colour refinement applies to each block of an incidence
// structure. The canonical forms of codes depend on every bit of it, so a change would invalidate
// those that users have stored.
constexpr std::uint32_t stir_multiplier = 0x7feb352d;
constexpr std::uint32_t stir(std::uint32_t value) {
  value = (value ^ (value >> 16)) * stir_multiplier;
  return value ^ (value >> 15);
}

// An incidence structure is a list of sets of points, called blocks. It is held as a bit matrix in
// tiles of 32 blocks by 32 points. The points 32 s to 32 s + 31 form segment s.
class Incidence {
 public:
  static constexpr int tile = 32;

  // Makes this an incidence structure with this many points and no blocks.
  void reset(int points) {
    points_ = points;
    segments_ = (points + tile - 1) / tile;
    size_ = 0;
    masks_.clear();
    kinds_.clear();
  }

  int points() const { return points_; }
  int size() const { return size_; }
  std::size_t tiles() const { return masks_.size() / tile; }

  // Appends a block that has no points yet. `kind` is its colour: an isomorphism may map a block
  // only to one of the same kind.
  void add_block(std::uint32_t kind) {
    if (size_ % tile == 0) {
      masks_.resize(masks_.size() + tile * segments_);
      kinds_.resize(size_ + tile);
    }
    kinds_[size_++] = kind;
  }
  // Adds to the last block the point 32 * segment + i for each set bit i of `mask`.
  void add_points(int segment, std::uint32_t mask) { masks_[place(size_ - 1, segment)] |= mask; }

  // Replaces the blocks by those of `other` that contain `point`.
  void assign_blocks_through(const Incidence& other, int point) {
    reset(other.points_);
    for (int block = 0; block < other.size_; ++block) {
      if ((other.masks_[other.place(block, point / tile)] >> point % tile & 1) == 0) continue;
      add_block(other.kinds_[block]);
      for (int segment = 0; segment < segments_; ++segment)
        add_points(segment, other.masks_[other.place(block, segment)]);
    }
  }

  // Does one round of colour refinement, where keys[p] is the present colour of point p. Each block
  // B gets the hash value stir(the colour `kind` of B + the sum of keys[p] over p in B). Then
  // sums[p] becomes the sum of the values of the blocks that contain p, so points with different
  // sums are not equivalent. `sums` must have room for the number of points rounded up to a
  // multiple of 32.
  void spread(const std::uint32_t* keys, std::uint32_t* sums) const;

 private:
  std::size_t place(std::size_t block, int segment) const {
    return (block / tile * segments_ + segment) * tile + block % tile;
  }

  int points_ = 0;
  int segments_ = 0;
  int size_ = 0;
  std::vector<std::uint32_t> masks_;
  std::vector<std::uint32_t> kinds_;
};

}  // namespace codeclass
