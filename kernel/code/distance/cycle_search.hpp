// If each column of the parity checks of a binary code has at most two ones, the code is the cycle
// space of a graph. The checks are its vertices, and one more vertex stands in for the missing ends
// of the other columns. The lightest word outside a subcode is then a shortest cycle outside it.
//
// Take a shortest such cycle, and a tree of shortest paths from one of its vertices. The cycle is
// the sum of the fundamental cycles of its edges, so one of those is outside the subcode, and none
// is longer. So a breadth-first search from each vertex finds it [Thomassen90].
#pragma once

#include <array>
#include "code/distance/word_search.hpp"

namespace codeclass {

// This search serves only to find the least weight.
class CycleSearch final : public WordSearch {
 public:
  static bool applies(const WordProblem& problem, const SparseRows& checks);
  CycleSearch(const WordProblem& problem, const SparseRows& checks);

  double work(int weight) override;
  void list(int weight, const LowWeightVisitor& visit, WordEffort& effort) override;

 private:
  void search_from(int root, WordTask& output) const;

  // An edge is a column. ends_[e] has its two vertices, and edges_[v] the edges at the vertex v.
  std::vector<std::array<int, 2>> ends_;
  std::vector<std::vector<int>> edges_;
  // A word of the code lies in the subcode exactly if the sum of the rows of this matrix, over the
  // columns of its support, is zero. There is no such matrix if no subcode is given.
  std::optional<Matrix> labels_;
};

}  // namespace codeclass
