// This file draws a weighted sample of the nodes on one level of a search tree.
//
// A few nodes, such as the short codes or those with few repeated columns, often lead to most of
// the tree, and a uniform sample would miss them. So the nodes of each depth are divided into
// strata (sets of similar nodes), each of which gets a share of the sample [Chen92]. Priority
// sampling [DLT07] picks the nodes of a stratum.
#pragma once

#include <map>
#include <utility>
#include <vector>

#include "base/hash.hpp"
#include "search/tree.hpp"

namespace codeclass {

// A stratum is a set of nodes at one depth of a search tree that are expected to have similar
// subtrees. Its nodes agree in the length and dimension of their codes, and in a number that the
// search assigns to them (FoundClass::stratum).
using StratumKey = std::pair<Cell, int>;

struct SampledNode {
  Node node;
  // In estimates of the size of a search tree, this sampled node stands for `weight` of its nodes.
  double weight = 1;
  double priority = 0;
};

class Strata {
 public:
  // This object draws a stratified random sample from the nodes of a search tree that are added to
  // it. The sample will have about `size` nodes, and a few times that at most.
  explicit Strata(std::size_t size = 0) : size_(size) {}

  // Offers a node of a search tree to the random sample of the stratum (set of similar nodes)
  // `key`, where it stands for `weight` nodes of the tree. As in priority sampling [DLT07], it gets
  // the priority weight / u for a random u in (0, 1]. The node is built, by calling `make_node`,
  // only if that priority is high enough for it to be kept.
  template <class MakeNode>
  void add(StratumKey key, double weight, Random& random, MakeNode make_node) {
    Stratum& stratum = strata_[key];
    stratum.weight += weight;
    const double priority = weight / uniform(random);
    if (is_full(stratum) && priority <= stratum.heap.front().priority) return;
    keep(stratum, {make_node(), weight, priority});
  }

  // Returns a random sample of the nodes of the search tree that were passed to add(), and forgets
  // all of them. Each sampled node has a weight, which is the number of nodes of the tree that it
  // stands for.
  std::vector<SampledNode> draw(Random& random);

 private:
  struct Stratum {
    std::vector<SampledNode> heap;  // The node of least priority is in front.
    double weight = 0;
  };

  // Returns a uniform random number in (0, 1].
  static double uniform(Random& random) { return ((random.next() >> 11) + 1) * 0x1p-53; }
  // Returns whether the stratum (a set of similar nodes of a search tree) holds as many nodes as
  // draw() can need for its sample. That function takes at most 2 * size_ nodes from one stratum,
  // and uses the random priority of the next best node to weight them.
  bool is_full(const Stratum& stratum) const { return stratum.heap.size() > 2 * size_; }
  void keep(Stratum& stratum, SampledNode node) const;

  std::size_t size_;
  std::map<StratumKey, Stratum> strata_;
};

}  // namespace codeclass
