// Solves a PackingProblem by backtracking with forward checking.
//
// One step raises a variable by 1. When a bound reaches its limit, all variables of its set are
// "closed": they may not be raised any more. The search backtracks as soon as a point has too few
// open variables left to reach its multiplicity. The next step is taken at the point with the
// fewest choices. Its open variables are tried in turn, and each is closed for the later tries, so
// no solution is met twice.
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
  // For a Receiver, `counts` has the values of all variables. For a PointTest, it has those of one
  // point.
  using Receiver = std::function<void(std::span<const int> counts)>;
  using PointTest = std::function<bool(int point, std::span<const int> counts)>;

  explicit PackingSolver(WorkMeter& meter) : meter_(meter) {}

  // A solution must also pass `test` at each point whose multiplicity is above 1.
  void load(const PackingProblem& problem, PointTest test);
  // Restricts the functions below to the solutions that extend `start`.
  void start_from(const PartialSolution& start);

  // Passes the solutions to `receiver`, until its steps have cost about `budget`. It then appends
  // to `left` the states that it has not searched, those nearest to the root first. It returns the
  // cost of its steps.
  released::Cost solve(released::Cost budget, const Receiver& receiver,
                       std::vector<PartialSolution>& left);
  // Estimates the cost of a whole search by Knuth's method [Knuth75], from `probes` random paths.
  double estimate(int probes);
  // Divides the solutions into disjoint parts: at least `wanted` of them, if there are so many.
  std::vector<PartialSolution> split(int wanted);

 private:
  using Word = BitMatrix::Word;
  // A function that returns the index in points_ of the next point returns one of these if there is
  // no next step.
  static constexpr int solved = -1;
  static constexpr int infeasible = -2;

  // A point that has not reached its multiplicity.
  struct OpenPoint {
    // freedoms[j] is the freedom of the point if j of its variables are open (see
    // freedom_of_one_bit).
    const int* freedoms;
    int first_variable;
    int rank;
    int point;
  };

  void tabulate_freedoms();
  void fill_counters();
  bool is_open(int depth, int variable) const;
  int open_count(const Word* open, int first_variable) const;
  int raise(int depth, int place, int value);
  void lower(int depth, int place, int value);
  int next_place(int depth) const;
  template <class Visit>
  bool for_each_step(int depth, int place, Visit visit);
  template <class Action>
  void on_trial(int depth, Action action);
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
  // This is the cost of the steps taken in the current call.
  released::Cost spent_ = 0;
  released::Cost budget_ = 0;
  std::vector<PartialSolution>* left_ = nullptr;
  std::vector<int> freedoms_;

  // The depth is the number of steps taken, and these hold the state at each depth. In slack_, the
  // counter of a bound is (limit) - (sum of its variables) - 1. open_ is the set of open variables,
  // and raised_ is the variable of each step.
  BitMatrix slack_;
  BitMatrix open_;
  std::vector<int> raised_;
  // on_trial saves rows of open_ on this stack.
  std::vector<Word> saved_;
  // These hold the current state. counts_ has the value of each variable.
  std::vector<int> counts_;
  // The first open_points_ entries have not reached their multiplicity. An index into this list is
  // called a "place".
  std::vector<OpenPoint> points_;
  int open_points_ = 0;

  bool has_negative_limit_ = false;
  int start_depth_ = 0;
  int start_place_ = infeasible;
};

}  // namespace codeclass
