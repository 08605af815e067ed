// This file computes the canonical labelling of a code that is not a direct sum, by
// individualisation and refinement [MP14], which Leon first applied to codes [Leon82]. The
// coordinates of the code are called points. Additive codes use the same search with other points
// (point_structure.hpp).
//
// A node of the search tree is an ordered partition of the points into cells. Each child of a node
// individualises one point of a chosen cell, that is, makes it a cell of its own, and then splits
// further cells by invariants (refiner.hpp). At a leaf every cell is one point, so the points are
// in an order, and linear algebra gives the code a normal form for that order (frame.hpp). Each
// leaf also has a trace, the sequence of the hashes of the refinement steps that led to it
// (trace.hpp). The canonical form is the least normal form among the leaves of greatest trace. Two
// leaves with the same normal form give an automorphism, and the automorphisms prune the tree.
//
// Hashes affect only the shape of the tree: an automorphism or an equivalence is accepted only if
// two matrices are equal.
#pragma once

#include <span>
#include <vector>

#include "base/disjoint_sets.hpp"
#include "canon/native/refiner.hpp"

namespace codeclass {

struct SearchResult {
  // forms[f] is the canonical form, under monomial maps, of the code's image under the field
  // automorphism x -> x^(p^f).
  std::vector<NormalForm> forms;
  // These two lists hold generators of the group of the monomial automorphisms of the code, modulo
  // the scalar matrices. Let m be the length and i = g m + p. Generator g sends coordinate p to
  // generator_images[i], and multiplies its entry by generator_scalars[i].
  std::vector<int> generator_images;
  std::vector<Element> generator_scalars;
  // Let p_1, p_2, ... be the coordinates that the search fixes one after another on the way to its
  // first leaf, and let G be the group of the monomial automorphisms of the code, modulo the scalar
  // matrices. For each i, from the last to the first, this list has the size of the orbit of p_i
  // under the stabilizer of p_1, ..., p_(i-1) in G. The product of these sizes is |G| [Sims70].
  std::vector<int> orbit_sizes;
  std::uint64_t nodes = 0;
};

class LabellingSearch {
 public:
  explicit LabellingSearch(const WorkLimit& work_limit) : refiner_(trace_, work_limit) {}

  // Sets `result` to the canonical form and the automorphism group of the code, whose point p has
  // the colour colours[p]. Throws LimitError if finding the words of low weight or searching
  // through the orders of the points takes too much work.
  void run(PointStructure& code, std::span<const int> colours, SearchResult& result);

 private:
  struct Node {
    Partition partition;
    // These are the coordinates in the cell of the partition on which the search branches, in
    // ascending order. Each gives one child of the node, in which it is a cell of its own.
    std::vector<int> targets;
    // `targets` lists the coordinates on which this node of the search tree branches. These are the
    // orbits on them under those automorphisms of the code found so far that fix every coordinate
    // chosen on the way to the node. Only one coordinate from each orbit is tried.
    DisjointSets orbits;
    // This many of the automorphisms of the code found so far have been taken into account in
    // `orbits`, the orbits on the coordinates on which this node of the search tree branches.
    std::size_t generators_seen = 0;
    // This is the partition of the coordinates (as in Partition::cells) at the node at the same
    // depth on the path from the root of the search tree to its first leaf.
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

  PointStructure* code_ = nullptr;
  SearchResult* result_ = nullptr;
  int size_ = 0;
  Trace trace_;
  Refiner refiner_;

  // nodes_[d] is the node at depth d on the path from the root of the search tree to the node that
  // is being searched.
  std::vector<Node> nodes_;
  // This is the path from the root of the search tree to the current node, stored as the list of
  // the coordinates that were chosen at its branchings.
  std::vector<int> path_;
  // This lists the coordinates that were chosen on the way to the first leaf of the search tree. It
  // is empty until that leaf is reached, and stays empty if the root is itself a leaf.
  std::vector<int> first_path_;
  std::vector<int> best_path_;
  NormalForm first_;
  NormalForm current_;
  // order_[i] is the coordinate of the code that is at position i in current_, the normalised
  // generator matrix that was computed last.
  std::vector<int> order_;
  std::vector<int> guess_;
};

}  // namespace codeclass
