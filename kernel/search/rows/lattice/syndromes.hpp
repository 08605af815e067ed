// This file computes syndromes for a system of congruences A x = b in echelon form (LatticeCoset).
// Once the first coordinates of x have values, their syndrome is b - A x, with the other
// coordinates taken as 0. Which values of the later coordinates complete x to a solution depends on
// that syndrome alone.
//
// A congruence is "open" at coordinate j if its last non-zero coefficient is at j or later. A
// syndrome lists the congruences in descending order of that last coordinate. So the open ones are
// its first entries, and the more coordinates a search has assigned, the fewer entries it has to
// update.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "search/rows/lattice/coset.hpp"

namespace codeclass {

class Syndromes {
 public:
  // The syndrome b - A x of the congruences A x = b is stored as an array of chunks, each of which
  // fills a vector register with 16 residues. The loops over a chunk are written so that compilers
  // can vectorise them.
  using Chunk = std::array<std::uint8_t, 16>;
  static constexpr int chunk_size = sizeof(Chunk);

  void assign(const LatticeCoset& coset) {
    modulus_ = coset.modulus();
    open_.assign(coset.rank() + 1, 0);
    for (int last = coset.rank(); last-- > 0;)
      open_[last] = open_[last + 1] + (coset.pivot(last) > 1 ? 1 : 0);
    stride_ = width(0) + 1;
    start_.assign(stride_, {});
    columns_.assign(coset.rank() * stride_, {});
    for (int last = 0; last < coset.rank(); ++last) {
      if (coset.pivot(last) == 1) continue;
      const int chunk = open(last + 1) / chunk_size;
      const int place = open(last + 1) % chunk_size;
      start_[chunk][place] = coset.right_side(last);
      for (int j = 0; j <= last; ++j)
        columns_[j * stride_ + chunk][place] = coset.coefficient(last, j);
    }
    negate(columns_.data(), static_cast<int>(columns_.size()));
  }

  // These return the number of congruences in the system A x = b that involve this coordinate of x
  // or a later one, and the number of 16-byte chunks that their residues fill. `coordinate` may
  // equal the number of coordinates.
  int open(int coordinate) const { return open_[coordinate]; }
  int width(int coordinate) const { return divide_up(open(coordinate), chunk_size); }
  // Returns the number of 16-byte chunks to allocate for a syndrome b - A x, which has one residue
  // for each of the congruences A x = b. That includes one spare chunk, so that reading beyond the
  // last residue is safe.
  int stride() const { return stride_; }
  // Returns the syndrome b - A x of the congruences A x = b for x = 0, which is b.
  const Chunk* start() const { return start_.data(); }

  static const std::uint8_t* entries(const Chunk* syndrome) {
    return reinterpret_cast<const std::uint8_t*>(syndrome);
  }

  // `before` is the syndrome b - A x of the congruences A x = b for an x that is 0 at this
  // coordinate. This writes to `after` the syndrome with that coordinate set to `count`, but only
  // its first `width` chunks of 16 entries.
  void advance(Chunk* after, const Chunk* before, int coordinate, int count, int width) const {
    const Chunk* const column = &columns_[coordinate * stride_];
    if (count == 1) return add(after, before, column, width);
    const Modulus modulus = modulus_;
    const Residue factor = modulus.reduce(count);
    for (int i = 0; i < width; ++i) {
      Chunk sum;
      for (int j = 0; j < chunk_size; ++j)
        sum[j] = modulus.reduce(before[i][j] + factor * column[i][j]);
      after[i] = sum;
    }
  }

  void add(Chunk* result, const Chunk* a, const Chunk* b, int width) const {
    const std::uint8_t modulus = modulus_.value();
    for (int i = 0; i < width; ++i) {
      Chunk sum;
      for (int j = 0; j < chunk_size; ++j)
        sum[j] = std::min<std::uint8_t>(a[i][j] + b[i][j], a[i][j] + b[i][j] - modulus);
      result[i] = sum;
    }
  }
  void negate(Chunk* syndrome, int width) const {
    const std::uint8_t modulus = modulus_.value();
    for (int i = 0; i < width; ++i) {
      for (std::uint8_t& entry : syndrome[i]) entry = entry == 0 ? 0 : modulus - entry;
    }
  }

 private:
  Modulus modulus_;
  int stride_ = 0;
  std::vector<int> open_;
  std::vector<Chunk> start_;
  // For each coordinate of x in the congruences A x = b, this holds its column of -A.
  std::vector<Chunk> columns_;
};

}  // namespace codeclass
