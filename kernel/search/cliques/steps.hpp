// The search by cliques obtains each wanted binary code, a "child", from a shortened code, its
// "parent". This file decides which lengths and dimensions the parents have, and which children are
// sought for each.
//
// A projective code with dual distance t is shortened on the support of a dual word of weight t.
// That is Construction Y1 [MS77, Chapter 18], and takes an [n, k] code to an [n - t, k - t + 1]
// code. Any other code is shortened at a point of maximum multiplicity r, which gives an
// [n - r, k - 1] code. In both cases the parent has no zero column.
#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "problem/problem.hpp"

namespace codeclass {

// A step describes one way to extend a binary [n, k] code. It takes a clique of t cosets in a graph
// on the code's cosets (coset_graph.hpp), and adds a row for each of the t - 1 non-zero ones. That
// gives an [n + r + t - 2, k + t - 1] code.
struct CliqueStep {
  // Each new row has r ones in the new columns. Either r = 2 and the new columns are the support of
  // a dual word, or there is a single new row, and the new columns are r equal ones.
  int r = 2;
  // Bit t of `sizes` is set if the cliques with t vertices are sought. If r > 2, then t = 2.
  std::uint64_t sizes = 0;

  Cell child(Cell parent, int t) const { return {parent.n + r + t - 2, parent.k + t - 1}; }
};

// This maps the length and dimension of a shorter code to the ways in which it is to be extended.
using CliqueSteps = std::map<Cell, std::vector<CliqueStep>>;

// Returns the lengths and dimensions of the shorter codes, and the ways to extend them, that
// together give all the wanted codes with their zero columns removed.
CliqueSteps clique_steps(const Problem& problem);

// Returns the problem of classifying the shorter codes from which `steps` builds the codes of
// `problem`, by cliques of their cosets.
Problem problem_of_parents(const Problem& problem, const CliqueSteps& steps);

// A rough estimate of how many cosets of a binary code have weights high enough to supply a new row
// of its generator matrix. Of the 2^all_bits cosets in question, about one in 2^lost_bits does.
struct GraphSize {
  int all_bits;
  int lost_bits;
};
GraphSize estimated_graph_size(const Problem& problem, Cell parent, int r);

}  // namespace codeclass
