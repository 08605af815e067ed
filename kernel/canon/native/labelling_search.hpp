// This file computes the canonical labelling of an indecomposable code, by individualisation and
// refinement [MP14], which Leon first applied to codes [Leon82].
//
// A node of the search tree is an ordered partition of the points. Its children each single out one
// point of a chosen cell, and then refine the partition (refiner.hpp). At a leaf every cell is one
// point, so the points are in an order, and linear algebra gives the code a normal form
// (frame.hpp). The canonical form is the least normal form among the leaves of greatest trace
// (trace.hpp). Two leaves with the same normal form give an automorphism, and the automorphisms
// prune the tree.
//
// Hashes only shape the tree. Automorphisms and equivalences rest on equal matrices alone.
#pragma once

#include <span>
#include <vector>

#include "base/disjoint_sets.hpp"
#include "canon/native/refiner.hpp"

namespace codeclass {

struct SearchResult {
  // forms[f] is the canonical form of the code's image under field automorphism f.
  std::vector<NormalForm> forms;
  // These two lists hold generators of the group of linear automorphisms, modulo the scalar
  // matrices. With m points, generator g sends the point p to generator_images[g m + p], and
  // multiplies its entry by generator_scalars[g m + p].
  std::vector<int> generator_images;
  std::vector<Element> generator_scalars;
  // Let p_1, p_2, ... be the points that are individualised on the first path. This list has, for
  // each i, the size of the orbit of p_i under the stabilizer of p_1, ..., p_(i-1). The product of
  // the sizes is the order of the group of linear automorphisms, modulo the scalar matrices
  // [Sims70].
  std::vector<int> orbit_sizes;
  std::uint64_t nodes = 0;
};

class LabellingSearch {
 public:
  explicit LabellingSearch(const LabellingRules& rules) : refiner_(frame_, trace_, rules) {}

  // Labels the code that `basis` spans, and changes `basis` by row operations. Throws LimitError if
  // finding the words of low weight or searching the tree takes too much work.
  void run(PaddedMatrix& basis, std::span<const int> colours, IsometryGroup group,
           SearchResult& result);

 private:
  struct Node {
    Partition partition;
    // Each of these points gives one child. They are in ascending order.
    std::vector<int> targets;
    // These are the orbits on the targets, under the known generators that fix the path to the
    // node.
    DisjointSets orbits;
    // This many generators have been taken into account in `orbits`.
    std::size_t generators_seen = 0;
    // This is the partition that the first path has at the same depth.
    std::vector<int> first_cells;
  };

  int explore(int depth);
  void choose_targets(Node& node);
  void update_orbits(int depth);
  bool guess_automorphism(int depth);
  int visit_leaf(int depth);
  void take_form(std::span<const int> positions);
  void add_automorphism(const NormalForm& earlier);
  int common_ancestor_depth(std::span<const int> earlier_path) const;

  const Field* field_ = nullptr;
  SearchResult* result_ = nullptr;
  int size_ = 0;
  int conjugates_ = 1;
  Frame frame_;
  Trace trace_;
  Refiner refiner_;

  // nodes_[d] is the node at depth d of the current path.
  std::vector<Node> nodes_;
  // A path is stored as the list of its individualised points.
  std::vector<int> path_;
  // The first path is empty until a leaf below the root is reached.
  std::vector<int> first_path_;
  std::vector<int> best_path_;
  NormalForm first_;
  NormalForm current_;
  // order_[i] is the point at position i in current_.
  std::vector<int> order_;
  std::vector<int> guess_;
};

}  // namespace codeclass
