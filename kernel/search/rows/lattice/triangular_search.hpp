// Lists the points of a lattice coset in the polytope by backtracking along the coset's triangular
// basis. The syndrome of the earlier coordinates determines each coordinate modulo its pivot
// (coset.hpp). This search needs no basis reduction and no floating point.
//
// A long search also builds tables, with each of which it assigns a run of consecutive small blocks
// in one step (block_choices.hpp).
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "search/rows/lattice/block_choices.hpp"
#include "search/rows/lattice/weight_check.hpp"

namespace codeclass {

class TriangularSearch {
 public:
  using Receiver = std::function<void(std::span<const int> solution)>;

  // Reports the solutions in lexicographic order. `check` must have been reset for the polytope.
  void run(const Polytope& polytope, const LatticeCoset& coset, WeightCheck& check, WorkSink& sink,
           const Receiver& receiver);

 private:
  using Chunk = Syndromes::Chunk;

  // The state of the search once the first variables are fixed.
  struct Prefix {
    const Chunk* syndrome;
    // This is set once rule 3 of the normal form holds whatever the later variables are.
    bool is_scaled;
  };

  // A run of consecutive blocks, which the search assigns in one step. It ends before block `end`.
  struct BlockRun {
    // This is 0 until the run has been formed.
    int end = 0;
    Work visits = 0;
    BlockChoices choices;
  };

  void enter_block(int block, const Prefix& prefix);
  void leave_blocks(int first, int end, const Prefix& prefix);
  void choose_variable(int block, int value, int left, const Prefix& prefix);
  bool set_variable(int block, int value, int count, Prefix& prefix);
  void form_run(int first);
  void assign_run(int first, const Prefix& prefix);
  void spend(Work work);
  Chunk* workspace(int coordinate) { return &workspace_[coordinate * syndromes_.stride()]; }

  const Polytope* polytope_ = nullptr;
  const LatticeCoset* coset_ = nullptr;
  WeightCheck* check_ = nullptr;
  const Receiver* receiver_ = nullptr;
  int q_ = 0;
  int blocks_ = 0;
  Syndromes syndromes_;
  // This holds the syndrome after each coordinate.
  std::vector<Chunk> workspace_;
  std::vector<int> solution_;
  // Entry b is the run that starts at block b.
  std::vector<BlockRun> block_runs_;
  // The search backtracks until fewer than this many blocks are assigned.
  int infeasible_prefix_ = 0;

  WorkMeter meter_;
  // The search divides its time between itself and the check of the weights
  // according to these totals of work.
  Work work_ = 0;
  Work check_work_ = 0;
};

}  // namespace codeclass
