// This file lists the ways to extend a binary code, the "parent", to a "child" by the t columns of
// a new dual word of weight t.
//
// On the new columns 0, ..., t - 1 the child is the even-weight code. Take the child's words that,
// among the new columns, have ones exactly in 0 and i. On the old columns they form a coset v(i) of
// the parent; put v(0) = 0. The words with ones exactly in i and j then give the coset v(i) + v(j).
// All these words must have allowed weights, so the v(i) form a clique in the graph that joins two
// cosets if wt(v) + 2 is allowed for all v in their sum (coset_graph.hpp). Likewise, for each even
// m, every word in a sum of m of the v(i) must have a weight w such that w + m is allowed.
// Conversely, each such clique gives a child. Bouyukliev and Jacobsson [BJ10] also extend codes by
// cliques.
//
// Adding one coset to all vertices does not change the child, and an automorphism of the parent
// gives an equivalent child. By an "edge" we mean the sum of two vertices. Let a be the least coset
// in the orbits of the edges of a clique. After an automorphism and a translation, the clique has
// the vertices 0 and a. We call a its "first edge", and list only cliques of this form. Two such
// cliques that are equivalent have the same first edge.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "search/cliques/coset_graph.hpp"

namespace codeclass {

class CliqueSearch {
 public:
  // This function receives the vertices of a clique, which are cosets of the code being extended.
  // The first is the zero coset. The second, the "first edge", is the least coset in the orbits of
  // the sums of two vertices under the code's automorphism group.
  using Visit = std::function<void(std::span<const BinaryWord>)>;

  CliqueSearch(CosetGraph& graph, WorkMeter& meter) : graph_(graph), meter_(meter) {}

  // Calls `visit` for the cliques of t vertices in the graph on a code's cosets, for each t whose
  // bit is set in `sizes`. Each clique starts with the zero coset and a second one, its "first
  // edge", whose index in the graph's neighbours() must be in [first, end). Cliques with the same
  // first edge are visited consecutively.
  void run(std::uint64_t sizes, int first, int end, const Visit& visit);

  // Returns the weight of the clique being visited in the check of the search by double counting.
  // Two cliques of cosets give the same code if one is a translate of the other. The weights of all
  // visits add up to the sum of 1 / s over the classes of cliques under translation, where s is the
  // number of translations that fix the clique.
  Rational flag_weight() const;

 private:
  void sort_into_bins(int first_orbit);
  void find_common_neighbours();
  void add_common_neighbours(std::size_t bin, std::size_t other_bin);
  void start_from(int first_edge, std::span<const BinaryWord> common_neighbours);
  void extend(int size);
  bool is_edge(BinaryWord coset) const;
  bool allows_longer_sums(BinaryWord pair, int size);

  std::size_t bin_of(BinaryWord coset) const { return coset >> bin_shift_; }
  std::uint32_t key_of(BinaryWord coset) const;

  CosetGraph& graph_;
  WorkMeter& meter_;
  std::uint64_t sizes_ = 0;
  const Visit* visit_ = nullptr;

  // To find pairs with a given sum quickly, the cosets adjacent to the zero coset are sorted into
  // "bins" by the leading bits of their vectors: x lies in the bin with number x >> bin_shift_. The
  // next lower bits of x are its "key".
  int bin_shift_ = 0;
  std::vector<int> bin_starts_;
  // members_ lists, bin by bin, the cosets adjacent to the zero coset, except those in orbits of
  // the code's automorphism group that had been searched completely when the list was last made.
  std::vector<BinaryWord> members_;
  // This counts the cosets in the list members_ that are no longer needed, because their orbits
  // under the code's automorphism group have been searched for cliques since the list was made.
  // When they reach 1/16 of its size, the list is made again without them.
  std::size_t spent_members_ = 0;
  // keys_[i] is key_of(members_[i]), a few bits of that coset's vector, which allow a quick
  // pre-test of whether the sum of two cosets is in members_. Padding follows, so that the entries
  // can be read in batches.
  std::vector<std::uint32_t> keys_;
  std::vector<std::uint8_t> has_key_;

  // These are the indices of a batch of cosets a, all with the same leading bits, for which the
  // cliques that contain 0 and a are being sought. Each a is the least of its orbit under the
  // code's automorphism group.
  std::vector<int> first_edges_;
  // Let a be the coset with the index first_edges_[i]. Then common_neighbours_[i] contains
  // min(x, y) for all cosets x and y in members_ with x + y = a. It may also contain other cosets
  // of members_.
  std::vector<std::vector<BinaryWord>> common_neighbours_;

  int first_edge_ = 0;
  std::vector<BinaryWord> vertices_;
  // candidates_[s] lists the cosets that can each be added to the clique of the first s vertices.
  std::vector<std::vector<BinaryWord>> candidates_;
};

}  // namespace codeclass
