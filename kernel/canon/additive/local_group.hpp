// A LocalGroup is the group of the linear maps that an isometry may apply to the symbols of one
// coordinate of an additive code. Symbols are given by their numbers
// (code/additive/additive_code.hpp).
#pragma once

#include <array>
#include <span>
#include <vector>

#include "code/additive/code_kind.hpp"

namespace codeclass {

// Groups and canonical forms need at most this many different symbols.
constexpr int max_symbols = Field::max_order;

enum class LocalMaps {
  // These are all invertible linear maps. The other groups act on the symbols (x, z) of a qudit.
  invertible,
  // These are the maps of determinant 1, which are the Clifford gates.
  symplectic,
  // These are the Clifford gates that keep or exchange the two axes x = 0 and z = 0.
  monomial,
  // These are the powers of the Hadamard gate, chosen freely for each qudit.
  hadamard,
  // These are the powers of the Hadamard gate, with the same one for all qudits.
  common_hadamard,
  identity,
};

// Returns the maps that define the equivalence of codes of this kind.
LocalMaps local_maps(CodeKind kind);
// Returns the subgroup of local_maps(kind) that suffices to compare two CSS codes. If local
// Clifford gates map one CSS code to another, then so do monomial ones. Indeed, by the
// Krull-Schmidt theorem the indecomposable summands of the X checks and of the Z checks of one are
// those of the other, up to the scaling of coordinates.
LocalMaps css_local_maps(CodeKind kind);

class LocalGroup {
 public:
  LocalGroup(const Field& field, int digits, LocalMaps maps);

  LocalMaps maps() const { return maps_; }
  // Symbols are added, and multiplied by elements of the prime field, as in this field.
  const Field& alphabet() const { return alphabet_; }
  // Two non-zero symbols lie in the same orbit of the group exactly if they have the same colour.
  int colour(Element symbol) const { return colours_[symbol]; }
  // Returns the symplectic product of two symbols of a qudit, or 0 if the group need not preserve
  // it.
  Element product(Element a, Element b) const { return products_[a * alphabet_.order() + b]; }

  // Picks a map of the group by the order in which `symbols` lists all non-zero symbols, and sets
  // images[a] to the image of each symbol a. If a map g of the group is applied to the list, the
  // picked map is replaced by the inverse of g followed by the old one.
  void pick_map(std::span<const Element> symbols, std::span<Element> images) const;

 private:
  const Field& alphabet_;
  LocalMaps maps_;
  std::vector<int> colours_;
  std::vector<Element> products_;
};

}  // namespace codeclass
