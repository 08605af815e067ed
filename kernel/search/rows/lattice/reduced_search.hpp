// Lists the points of a lattice coset in the polytope along an LLL-reduced basis, as [BBK21] does
// with the program Solvediophant. It enumerates a ball around the polytope's centre by the method
// of Fincke and Pohst [FP85], with Wassermann's pruning by the shape of the polytope
// [Wassermann02]. The search can be paused, so that it can alternate with another search.
//
// Floating point is used only to prune, with a margin above its worst error. Each point that
// remains is tested in integers.
#pragma once

#include <vector>

#include "search/rows/lattice/coset.hpp"
#include "search/rows/lattice/reduction.hpp"
#include "search/rows/lattice/weight_check.hpp"

namespace codeclass {

class ReducedSearch {
 public:
  enum class State { running, finished, given_up };

  static constexpr int max_rank = 128;

  // The coset's rank must be from 1 to max_rank, and `check` must have been reset for the polytope.
  ReducedSearch(const Polytope& polytope, const LatticeCoset& coset, WeightCheck& check);

  // Continues the search for about `budget` units of work, and returns the work done.
  Work advance(Work budget);

  // The search gives up if its bound on rounding errors would not hold, or if there are too many
  // solutions to store.
  State state() const { return state_; }
  // Returns the solutions found so far. Once the search has finished they are in lexicographic
  // order.
  const std::vector<std::vector<int>>& solutions() const { return solutions_; }

 private:
  // Level i of the search chooses the coefficient of basis vector i, after the coefficients of the
  // later basis vectors have been fixed. Let V be the span of the basis vectors before i.
  struct Level {
    int coefficient = 0;
    int last = 0;
    double centre = 0;
    // All points with the coefficients chosen so far, measured from the polytope's centre, have
    // this same projection onto the orthogonal complement of V.
    std::vector<double> projection;
    double squared_norm = 0;
    // freedom[j] is the largest j-th coordinate of a vector of length 1 in V.
    std::vector<double> freedom;
  };

  void lift_coset(const LatticeCoset& coset);
  std::vector<long> describe_polytope();
  bool bound_errors();
  void measure_freedom();
  void open_level();
  bool project_point();
  bool can_reach_box() const;
  double support(const std::vector<double>& direction) const;
  void take_point();

  const Polytope& polytope_;
  WeightCheck& check_;
  int q_;
  int rank_;
  // The search works with the coordinates x(P, a), which are the variables times the unit of their
  // block, because in these the second power moment confines the solutions to a ball
  // (polytope.cpp).
  IntegerRows basis_;
  // This is one point of the coset.
  std::vector<long> point_;
  // This orthogonalises the basis, followed by the vector q (point_ - centre).
  Orthogonalisation gram_schmidt_;

  // The polytope lies in a product of simplices, one for each block. The vertices of the simplex of
  // block b are corner_ + spreads_[b] e_j, for the unit vectors e_j of the block's q coordinates.
  std::vector<double> corner_;
  std::vector<double> spreads_;
  // The polytope also lies in a box and in a ball, both given relative to the polytope's centre.
  std::vector<double> lower_;
  std::vector<double> upper_;
  double squared_radius_ = 0;
  // This margin exceeds the rounding error of every comparison of squared lengths.
  double margin_ = 0;

  // There is one level for each basis vector, and a last one for the root of the search.
  std::vector<Level> levels_;
  int level_ = 0;
  State state_ = State::running;
  Work work_ = 0;
  std::vector<std::vector<int>> solutions_;
};

}  // namespace codeclass
