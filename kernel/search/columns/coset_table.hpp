// This file tabulates the cosets of the null space of a matrix M. Coset y is the set of words w
// with Mw = y. For each y the table has the set of weights in that coset, and its weight enumerator
// W(y), the sum of t^wt(w) over its words, for one fixed number t and modulo 2^32.
//
// A word of (M | x) ends in some entry -a, and is otherwise a word of coset y + a x of M. Hence
//
//     W'(y) = W(y) + t * (the sum of W(y + a x) over all a != 0).
//
// Here W' belongs to (M | x). So its table follows from that of M in one pass over the space, and
// any single value of W' takes q look-ups. An isometry maps cosets to cosets with the same weights,
// so the values are invariants, which serve to pick the canonical column to delete
// (parent_test.hpp).
#pragma once

#include <hwy/aligned_allocator.h>

#include <algorithm>
#include <bit>
#include <new>

#include "base/stop.hpp"
#include "field/simd/coset_passes.hpp"
#include "search/columns/prefix_cache.hpp"

namespace codeclass {

// Returns a cheap hash of a pair of integers. It is just good enough that the sum of the hashes
// over a multiset of pairs usually tells different multisets apart.
constexpr std::uint64_t pair_hash(std::uint32_t a, std::uint32_t b) {
  const std::uint64_t mixed = a ^ std::rotl(b, 13);
  return mixed * mixed;
}

// This returns, for a vector y, the weight enumerator of the coset {w : (M | extra) w = y},
// evaluated at a fixed number modulo 2^32. It needs q look-ups in `parent`, the table of the same
// values for the matrix M.
template <class Space>
struct ChildEnumerators {
  const Space& space;
  const std::uint32_t* parent;
  Vector extra;

  std::uint32_t operator()(Vector y) const {
    std::uint32_t sum = 0;
    space.for_each_multiple(extra, [&](Vector v) { sum += parent[space.add(y, v)]; });
    return parent[y] + enumerator_argument * sum;
  }
};

template <class Space>
class CosetTable {
 public:
  explicit CosetTable(const Space& space) : space_(space), cache_(of_identity_matrix()) {}

  std::size_t padded_size() const {
    return (space_.size() + coset_block - 1) / coset_block * coset_block;
  }

  // Returns for how many of these columns load(added) would have to update the table of coset
  // weights, each time in one pass over all cosets. The tables for the other columns are cached.
  std::size_t steps_needed(std::span<const Vector> added) const {
    return cache_.steps_needed(added);
  }

  // Makes this the table of the weights in the cosets of the null space of (I | A), where A has the
  // columns `added`.
  void load(std::span<const Vector> added) {
    const auto step = [&](const Storage& from, Vector column, Storage& to) {
      check_stop();
      append_column(space_, from.arrays(), column, to.arrays());
    };
    arrays_ = cache_.table_for(added, step).arrays();
  }

  const std::uint32_t* enumerators() const { return arrays_.enumerators; }
  const std::uint32_t* weight_sets() const { return arrays_.weight_sets; }
  ChildEnumerators<Space> with(Vector extra) const { return {space_, enumerators(), extra}; }

 private:
  // This holds two arrays with an entry for each coset: the value of its weight enumerator, and the
  // bit mask of its weights. They share one allocation, aligned so that no load of a vector
  // register crosses a cache line.
  class Storage {
   public:
    explicit Storage(std::size_t size)
        : size_(size), entries_(hwy::AllocateAligned<std::uint32_t>(2 * size)) {
      if (!entries_) throw std::bad_alloc();
      check_stop();
      std::fill_n(entries_.get(), 2 * size, 0);
    }

    std::size_t size() const { return size_; }
    CosetArrays arrays() const { return {entries_.get(), entries_.get() + size_}; }

   private:
    std::size_t size_;
    hwy::AlignedFreeUniquePtr<std::uint32_t[]> entries_;
  };

  // Returns the table of coset weights for the identity matrix, whose coset with syndrome y is the
  // single word y. The weight of y is 1 more than that of y with its last non-zero entry set to
  // zero, which is tabulated before it.
  Storage of_identity_matrix() const {
    Storage storage(padded_size());
    const auto [enumerators, weight_sets] = storage.arrays();
    enumerators[0] = weight_sets[0] = 1;
    for (Vector place = 1; place < space_.size(); place *= space_.field().order()) {
      for (Vector y = place; y < place * space_.field().order(); ++y) {
        enumerators[y] = enumerators[y % place] * enumerator_argument;
        weight_sets[y] = weight_sets[y % place] << 1;
      }
    }
    return storage;
  }

  const Space& space_;
  PrefixCache<Storage> cache_;
  CosetArrays arrays_{};
};

}  // namespace codeclass
