// This is a graph whose automorphisms are the linear isometries that permute a set of words; see
// [KO06, Section 7.3] for such graphs. Vertex i (q - 1) + j stands for the entry Z(q)^j at
// coordinate i, and is coloured by the coset of that entry modulo the allowed scalars. A word is a
// vertex that is joined to its non-zero entries.
#pragma once

#include <span>

#include "canon/canonizer.hpp"
#include "canon/nauty/coloured_graph.hpp"

namespace codeclass {

class WordGraph {
 public:
  // `colours` is as in Canonizer::label.
  WordGraph(const Field& field, IsometryGroup group, int length, std::span<const int> colours);

  // Adds every multiple of the image of each row under a field automorphism. No two rows may be
  // proportional, or the exchange of their vertices would count in the group order. Words of
  // different kinds are never exchanged. Throws LimitError if the graph would be too large.
  void add_words(const Matrix& words, int frobenius = 0, int kind = 0);
  // From now on only the isometries that commute with the given one are automorphisms of the graph.
  // The given isometry must permute the graph's coordinates among themselves, and may act on
  // further coordinates too.
  void require_commuting_with(const Isometry& isometry);

  // Returns the canonical labelling and the group. The orbits of the result are left empty.
  Labelling label() const;

 private:
  int entry(int coordinate, int logarithm) const {
    return coordinate * units_ + logarithm % units_;
  }
  void add_arrow(int from, int to, int kind);
  Isometry canonical_isometry(const std::vector<int>& order) const;

  const Field& field_;
  int units_;
  int length_;
  int commuting_ = 0;
  ColouredGraph graph_;
};

}  // namespace codeclass
