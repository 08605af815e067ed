// Solves a PackingProblem by backtracking with forward checking.
//
// One step raises a variable by 1. When the sum of a set of variables reaches its upper bound, all
// variables of that set are "closed": they may not be raised any more. The search backtracks as
// soon as a point has too few open variables left to reach its multiplicity. The next step is taken
// at the point with the fewest choices. Its open variables are tried in turn, and each is closed
// for the later tries, so no solution is met twice.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "base/hash.hpp"
#include "base/work.hpp"
#include "search/released_rules.hpp"
#include "search/rows/propagation/packing_problem.hpp"

namespace codeclass {

class PackingSolver {
 public:
  // A Receiver gets a solution of the integer programme, with the values of all its variables
  // x(P, a) in `counts`. A PointTest gets the values of the q variables of one point P, and returns
  // whether a solution may have them.
  using Receiver = std::function<void(std::span<const int> counts)>;
  using PointTest = std::function<bool(int point, std::span<const int> counts)>;

  explicit PackingSolver(WorkMeter& meter) : meter_(meter) {}

  // Prepares for solving `problem`. In a solution, the q variables of each point whose multiplicity
  // is above 1 must also pass `test`.
  void load(const PackingProblem& problem, PointTest test);
  // Restricts solve(), estimate() and split() to the solutions that extend the partial solution
  // `start`.
  void start_from(const PartialSolution& start);

  // Searches for solutions of the loaded integer programme and passes them to `receiver`, until the
  // cost of the search, a machine-independent measure of its time, is about `budget`. It then
  // appends to `left` partial solutions that cover what it has not searched, those nearest to the
  // root of the search tree first. It returns the cost that it has spent.
  released::Cost solve(released::Cost budget, const Receiver& receiver,
                       std::vector<PartialSolution>& left);
  // Estimates the cost of a whole search by Knuth's method [Knuth75], from `probes` random paths.
  double estimate(int probes);
  // Returns partial solutions such that each solution of the integer programme extends exactly one
  // of them. There are at least `wanted` of them, if the search tree is wide enough.
  std::vector<PartialSolution> split(int wanted);

 private:
  using Word = BitMatrix::Word;
  // In place of the index of the next point to branch at, a function returns `solved` if the
  // variables of every point add up to its multiplicity, and `infeasible` if the current state
  // extends to no solution.
  static constexpr int solved = -1;
  static constexpr int infeasible = -2;

  // This describes a point P whose q variables x(P, a), which the solver raises by 1 at a time, do
  // not yet add up to the multiplicity of P.
  struct OpenPoint {
    // freedoms[j] measures in how many ways the point's variables can be raised until they add up
    // to its multiplicity, if j of them may still be raised. The solver prefers to branch where it
    // is low. See freedom_of_one_bit for the formula.
    const int* freedoms;
    int first_variable;
    int rank;
    int point;
  };

  void tabulate_freedoms();
  void fill_counters();
  bool is_open(int depth, int variable) const {
    return open_.row(depth)[variable / 64] >> variable % 64 & 1;
  }
  int open_count(const Word* open, int first_variable) const;
  int raise(int depth, int place, int value);
  void lower(int depth, int place, int value);
  int next_place(int depth) const;
  template <class Visit>
  bool for_each_step(int depth, int place, Visit visit);
  template <class Visit>
  void try_each_step(int depth, int place, Visit visit);
  void descend(int depth, int place, const Receiver& receiver);
  double probe(int depth, int place, Random& random);
  bool collect(int depth, int place, int steps, std::vector<PartialSolution>& parts);
  PartialSolution state_at(int depth) const;

  WorkMeter& meter_;
  const PackingProblem* problem_ = nullptr;
  PointTest test_;
  int q_ = 0;
  CountDownKernel count_down_ = count_down_kernel();
  SlicedCounters counters_;
  BitMatrix bounds_of_variable_;
  released::Cost step_cost_ = 0;
  // This is the cost of the search steps taken since solve() or probe() was last entered.
  released::Cost spent_ = 0;
  released::Cost budget_ = 0;
  std::vector<PartialSolution>* left_ = nullptr;
  std::vector<int> freedoms_;

  // These hold the state of the search at each depth, where each step down raises one variable by
  // 1. slack_ has a counter for each constraint, equal to (its upper bound) - (sum of its
  // variables) - 1. open_ is the set of the variables that may still be raised, and raised_ is the
  // variable of each step.
  BitMatrix slack_;
  BitMatrix open_;
  std::vector<int> raised_;
  // try_each_step saves rows of open_, the sets of variables that may still be raised, on this
  // stack in order to restore them later.
  std::vector<Word> saved_;
  // This holds the current value of each variable x(P, a) of the integer programme, at the index
  // P q + a, where P is the index of a point and 0 <= a < q.
  std::vector<int> counts_;
  // This lists all points of the problem. The first open_points_ of them have variables that do not
  // yet add up to their multiplicity. An index into this list is called a "place".
  std::vector<OpenPoint> points_;
  int open_points_ = 0;

  bool has_negative_limit_ = false;
  int start_depth_ = 0;
  int start_place_ = infeasible;
};

}  // namespace codeclass
