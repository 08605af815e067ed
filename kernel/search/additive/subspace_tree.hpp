// This search classifies additive codes, and qubit stabilizer codes, by adding the columns of one
// coordinate at a time to a matrix with r rows. Where a linear code has a point of the column
// space, such a code has a subspace of dimension at most m, the number of digits. For stabilizer
// codes these are the sets of lines of [BFMP11].
//
// A node is the code P that the first j coordinates of the matrix generate, and its parent is P
// punctured at one coordinate. Let s <= r be its rank. An extension raises the rank by some t, with
// t unit vectors as columns. Its other columns span a subspace U of GF(p)^s with dim U + t <= m.
//
// The bounds may show that some non-zero combination of the rows of a matrix of checks or
// stabilizers is zero on z coordinates. Those are then taken first. So a node needs a rank below r,
// or a word with at least z zeros, and it is punctured only where that stays true.
#pragma once

#include "problem/constraint.hpp"
#include "search/tree.hpp"

namespace codeclass {

// This says which matrix the search builds.
enum class AdditiveMatrix {
  // The rows generate an additive code. A word of P then needs a weight of at least d - (n - j).
  generators,
  // The rows generate the dual of an additive code. The dual of P then has a distance of at least
  // d.
  checks,
  // The rows are the stabilizers of a qubit code. Each word of weight below d in the normalizer of
  // P
  // must then lie in P. Adding a qubit raises the greatest dimension of a self-orthogonal subcode
  // by
  // at most 1, so P must have such a subcode of dimension r - (n - j).
  stabilizers,
};

Reason subspace_tree_unsupported_reason(const Problem& problem, AdditiveMatrix matrix);

// The matrix must have the same number of rows for all cells of the problem.
std::unique_ptr<SearchTree> make_subspace_tree(const Problem& problem, AdditiveMatrix matrix);

}  // namespace codeclass
