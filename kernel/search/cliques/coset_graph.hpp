// This file defines a graph on the cosets of a binary code, for a number r of ones that a new row
// has in new columns. A coset is a "neighbour" if wt(v) + r is an allowed weight for every vector v
// in it, and two cosets are adjacent if their sum is a neighbour. So the graph is a Cayley graph,
// and only the neighbours, which are the cosets adjacent to the code itself, are stored.
//
// The code's generator matrix is (I | A), and a coset is written as its one vector that is zero in
// the columns of I. The neighbours are numbered in ascending order of these vectors.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "canon/canonizer.hpp"
#include "code/words/binary_words.hpp"
#include "search/rows/row_problem.hpp"

namespace codeclass {

class CosetGraph {
 public:
  // The graph stores the cosets that are adjacent to the zero coset, at about 40 bytes each. To
  // limit the memory, there may be at most 2^max_neighbour_bits of them.
  static constexpr int max_neighbour_bits = 24;
  static constexpr int absent = -1;

  // The classification problem must have no constraints other than on the weights of codewords and
  // the multiplicities of columns.
  explicit CosetGraph(const Problem& problem);

  // Lists the "neighbours" of the code: its cosets in which wt(v) + r is an allowed weight for
  // every vector v. It also finds their orbits under the code's automorphism group. The columns are
  // reordered, and parent() returns the code in the new order. Throws LimitError if there are too
  // many neighbours.
  void assign(const LinearCode& code, int r, Canonizer& canonizer, WorkMeter& meter);

  const Parent& parent() const { return parent_; }
  const BigInt& group_order() const { return group_order_; }
  std::span<const BinaryWord> neighbours() const { return neighbours_; }
  // Given the index of a coset in neighbours(), this returns the least index of a coset in its
  // orbit under the code's automorphism group.
  int orbit_of(int neighbour) const { return orbits_[neighbour]; }
  int orbit_size(int least_neighbour) const { return orbit_sizes_[least_neighbour]; }

  // Returns the index of a coset in neighbours(), or `absent`.
  int find(BinaryWord coset) const {
    const BinaryWord prefix = coset >> prefix_shift_;
    const Bucket& bucket = buckets_[prefix / 32];
    if ((bucket.prefixes >> prefix % 32 & 1) == 0) [[likely]]
      return absent;
    int i = bucket.first;
    while (i + 1 < neighbours_.size() && neighbours_[i] < coset) ++i;
    return neighbours_[i] == coset ? i : absent;
  }

  // Sets `found` to those of the `cosets` that are adjacent to the coset `vertex`, which means that
  // their sum with it is in neighbours(). Only the leading bits of each sum are tested, so `found`
  // may also include others, and the caller must test each one.
  void list_adjacent(BinaryWord vertex, std::span<const BinaryWord> cosets,
                     std::vector<BinaryWord>& found) const;

  // Returns whether wt(v) + new_ones is an allowed weight for every vector v in the coset.
  bool allows(BinaryWord coset, int new_ones, WorkMeter& meter);

 private:
  // The buckets index the sorted list of cosets neighbours_. The "prefix" of a coset is the leading
  // bits of its vector, coset >> prefix_shift_. Bucket i describes the listed cosets whose prefixes
  // are 32 i, ..., 32 i + 31.
  struct Bucket {
    // In entry i of buckets_, bit j is set if the vector of some coset in the sorted list
    // neighbours_ has the leading bits 32 i + j.
    std::uint32_t prefixes = 0;
    // This is the index, in the sorted list neighbours_, of the first coset whose leading bits are
    // among the 32 values that this bucket covers.
    int first = 0;
  };
  // An entry of a cache of the weights in cosets. Bit w of `weights` is set if the coset has a
  // vector of weight w. In an unused entry no bit is set.
  struct KnownWeights {
    BinaryWord coset = 0;
    std::uint64_t weights = 0;
  };

  void list_neighbours(int r, WorkMeter& meter);
  void index_neighbours();
  void find_orbits(std::span<const Isometry> generators, WorkMeter& meter);

  const Problem& problem_;
  // Bit w is set if a non-zero word must not have the weight w.
  std::uint64_t forbidden_weights_;
  RowProblemBuilder builder_;
  std::unique_ptr<RowEnumerator> enumerator_ = make_backtracking_enumerator();
  Parent parent_;
  // words_[u] is the sum of the rows i of the generator matrix for which bit i of u is set.
  std::vector<BinaryWord> words_;
  BigInt group_order_;

  std::vector<BinaryWord> neighbours_;
  int prefix_shift_ = 0;
  std::vector<Bucket> buckets_;
  std::vector<int> orbits_;
  std::vector<int> orbit_sizes_;
  // This cache of the weights that occur in cosets is indexed by a hash of the coset. A new entry
  // replaces an old one with the same hash.
  std::vector<KnownWeights> known_weights_;
};

}  // namespace codeclass
