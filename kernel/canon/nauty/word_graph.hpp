// A WordGraph is a graph whose automorphisms are the monomial maps that permute a given set of
// words; see [KO06, Section 7.3] for such graphs. Let Z(q) be the primitive element of the field.
// Vertex i (q - 1) + j stands for the entry Z(q)^j at coordinate i. It is coloured by the coset of
// Z(q)^j modulo the subgroup of the scalars that the equivalence allows. Each word is a further
// vertex, which is joined to the vertices of its non-zero entries.
#pragma once

#include <span>

#include "canon/canonizer.hpp"
#include "canon/nauty/coloured_graph.hpp"

namespace codeclass {

class WordGraph {
 public:
  // Makes the graph for words of this length, with no words yet. `colours` is empty or has one
  // value per coordinate, which automorphisms must then preserve.
  WordGraph(const Field& field, IsometryGroup group, int length, std::span<const int> colours);

  // Applies x -> x^(p^frobenius) to each row of `words`, and adds a vertex for every non-zero
  // multiple of the result. No two rows may be proportional, or the exchange of their vertices
  // would count in the group order. No automorphism exchanges words that were added with different
  // values of `kind`. Throws LimitError if the graph would be too large.
  void add_words(const Matrix& words, int frobenius = 0, int kind = 0);
  // Adds edges so that only monomial maps that commute with `isometry` remain automorphisms of the
  // graph. With n the length of the words, `isometry` must permute the coordinates 0, ..., n - 1
  // among themselves. It may have further coordinates, which are ignored.
  void require_commuting_with(const Isometry& isometry);

  // Runs nauty, and returns a monomial map that takes the set of words to its canonical form, and
  // the graph's automorphism group as a group of monomial maps. Labelling::orbits is left empty.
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
