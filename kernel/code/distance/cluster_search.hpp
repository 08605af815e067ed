// This is the search for words of low weight by connected clusters [DKP17], for a code with sparse
// parity checks. It builds a word one block at a time. While some check is violated, the word must
// have a further non-zero symbol that this check involves, and there are few of those to try. A
// branch is given up if more checks are violated than the remaining weight can mend.
#pragma once

#include "code/distance/word_search.hpp"

namespace codeclass {

// A move puts one non-zero symbol into one block. Move number m has the block m / symbols, and its
// entries there are the base-q figures of 1 + m % symbols.
struct ClusterMoves {
  ClusterMoves(const WordProblem& problem, const SparseRows& checks);

  const Field& field;
  int block_size;
  int blocks;
  int symbols;
  // Entry m is the syndrome of move m, as pairs (check, non-zero value).
  SparseRows syndromes;
  // Entry c lists the moves whose syndrome is not zero at check c.
  std::vector<std::vector<int>> moves_of_check;
  // No move changes more checks than this.
  int max_degree = 1;
};

class ClusterSearch final : public WordSearch {
 public:
  // The checks must span the dual of the code. Entry i of `orbits` is the least block in the orbit
  // of block i under some group of automorphisms, which must be trivial unless the purpose is the
  // least weight.
  ClusterSearch(const WordProblem& problem, const SparseRows& checks, WordPurpose purpose,
                const std::vector<int>& orbits);

  double work(int weight) override { return estimate(weight, HUGE_VAL); }
  bool is_cheaper(int weight, double rival) override { return estimate(weight, rival) < rival; }
  void list(int weight, const LowWeightVisitor& visit, WordEffort& effort) override;

 private:
  class Cluster;

  double estimate(int weight, double enough);

  ClusterMoves moves_;
  WordPurpose purpose_;
  // This lists the orbits, each as its blocks in ascending order.
  std::vector<std::vector<int>> orbit_blocks_;
  // Entry w is the estimated work up to the weight w. If the sampling was broken off, it is a lower
  // bound on that.
  struct Estimate {
    double work = 0;
    bool is_complete = false;
  };
  std::vector<Estimate> estimates_;
};

}  // namespace codeclass
