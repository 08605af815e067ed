// Syndromes for the congruences A x = b of a LatticeCoset. Once the first coordinates of x have
// values, their syndrome is b - A x, with the other coordinates taken as 0. Which values of the
// later coordinates complete x to a solution depends on that syndrome alone.
//
// A congruence is "open" at a coordinate if it ends there or later. The congruences that end last
// come first in a syndrome. So the open ones are its first entries, and the deeper a search is, the
// fewer entries it has to update.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "search/rows/lattice/coset.hpp"

namespace codeclass {

class Syndromes {
 public:
  // A syndrome is an array of chunks, each of which fills a vector register with residues. The
  // loops over a chunk are written so that compilers can vectorise them.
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

  // These return the number of congruences that are open at a coordinate, and the number of chunks
  // that they fill. `coordinate` may equal the rank.
  int open(int coordinate) const { return open_[coordinate]; }
  int width(int coordinate) const { return divide_up(open(coordinate), chunk_size); }
  // This many chunks hold any syndrome, with one to spare for reading beyond its end.
  int stride() const { return stride_; }
  // Returns the syndrome before any coordinate has a value, which is the vector b of right sides.
  const Chunk* start() const { return start_.data(); }

  static const std::uint8_t* entries(const Chunk* syndrome) {
    return reinterpret_cast<const std::uint8_t*>(syndrome);
  }

  // Gives the coordinate the value `count`, and writes the first `width` chunks of the new
  // syndrome.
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
  // For each coordinate, this holds its column of -A.
  std::vector<Chunk> columns_;
};

}  // namespace codeclass
