// This search finds the new rows of a code as the integer points x of a polytope that satisfy
// congruences A x = b. It backtracks over the coordinates of x in order. The congruences are in
// echelon form, which amounts to a triangular basis of their lattice, so the earlier coordinates
// determine each coordinate modulo some number (coset.hpp). This needs no basis reduction and no
// floating point.
//
// The variables come in one "block" for each point of the code. A long search also builds tables,
// with each of which it assigns several consecutive small blocks in one step (block_choices.hpp).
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

  // Calls `receiver`, in lexicographic order, for each point of the lattice coset that lies in the
  // polytope and describes a new row that gives the code only allowed weights. `check`, which tests
  // those weights, must have been reset for the polytope.
  void run(const Polytope& polytope, const LatticeCoset& coset, WeightCheck& check, WorkSink& sink,
           const Receiver& receiver);

 private:
  using Chunk = Syndromes::Chunk;

  // The state of the search once the first variables of x are fixed. `syndrome` is b - A x for the
  // congruences A x = b, with the other variables taken as 0.
  struct Prefix {
    const Chunk* syndrome;
    // New rows are listed only up to scalars, by restricting their first non-zero entry at a point
    // of multiplicity 1. This is set once that entry has been chosen, or if no scalars apply, so
    // that the rule does not restrict the later entries.
    bool is_scaled;
  };

  // A "run" is a sequence of consecutive points of the code, whose variables the search assigns in
  // one step from the table `choices`. It ends before the point number `end`.
  struct BlockRun {
    // This is 0 until the table has been built.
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
  // For each variable of x, this holds the syndrome b - A x of the congruences A x = b just after
  // that variable was assigned.
  std::vector<Chunk> workspace_;
  std::vector<int> solution_;
  // Entry b has the table for filling in the new row at several consecutive points of the code in
  // one step, starting at point number b.
  std::vector<BlockRun> block_runs_;
  // The new row's entries at this many first points force a word of forbidden weight, so the search
  // backtracks until one of them changes. If no such prefix is known, this is WeightCheck::passed.
  int infeasible_prefix_ = 0;

  WorkMeter meter_;
  // These are the total work (estimated running time) of the backtracking search for new rows, and
  // that of testing rows for forbidden weights. Partial rows are tested only while the second is at
  // most half of the first.
  Work work_ = 0;
  Work check_work_ = 0;
};

}  // namespace codeclass
