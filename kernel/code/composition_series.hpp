// This file computes a composition series of GF(q)^n under a group of isometries. That is a chain
// 0 = V_0 < V_1 < ... < GF(q)^n of codes that the group maps to themselves, with no further such
// code between two neighbours.
#pragma once

#include <vector>

#include "code/isometry.hpp"

namespace codeclass {

// This describes a simple factor V_t / V_(t-1) of a composition series of GF(q)^n under a group of
// isometries, by one generating word (a vector of GF(q)^n) and relations. Its basis u_0, u_1, ...
// is made from the word u_0 alone: each further u_i is the image of an earlier one under a
// generator of the group.
struct CompositionFactor {
  // An Image stands for the word g(u), where u is row number `word` of `basis`, and g is generator
  // number `generator` of the group of isometries.
  struct Image {
    int word;
    int generator;
  };
  // A Relation says that `image`, the image of a row of `basis` under a generator of the group, is
  // the linear combination of the rows of `basis` with these coefficients, modulo the previous term
  // V_(t-1) of the composition series.
  struct Relation {
    Image image;
    std::vector<Element> coefficients;
  };

  Matrix basis;
  // definitions[i] tells how row i + 1 of `basis` arises: as the image of which earlier row under
  // which generator of the group of isometries.
  std::vector<Image> definitions;
  // For each pair of a row u of `basis` and a generator g of the group of isometries, one relation
  // expresses g(u) in the basis, unless `definitions` makes g(u) itself a row of `basis`.
  std::vector<Relation> relations;

  int dimension() const { return basis.rows(); }
};

// Returns the factors V_1 / V_0, V_2 / V_1, ... of a composition series 0 = V_0 < V_1 < ... of
// GF(q)^n, as a module for the group that the isometries generate. There must be at least one
// generator. The algorithm is randomised with a fixed seed, so the result depends on the arguments
// alone. Throws LimitError in the unlikely case that it fails to decide whether some factor is
// simple.
std::vector<CompositionFactor> composition_series(const Field& field,
                                                  const std::vector<Isometry>& generators);

}  // namespace codeclass
