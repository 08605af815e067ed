// This search finds the new rows of a code as the points of a lattice coset in a polytope. It works
// along an LLL-reduced basis, as [BBK21] does with the program Solvediophant. It enumerates a ball
// around the polytope's centre by the method of Fincke and Pohst [FP85], with Wassermann's pruning
// by the shape of the polytope [Wassermann02]. The search can be paused, so that it can alternate
// with another search.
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

  // The rank of the lattice must be from 1 to max_rank. Each lattice point in the polytope
  // describes a row to add to a code. `check`, which tests the weights of the code with that row,
  // must have been reset for this polytope.
  ReducedSearch(const Polytope& polytope, const LatticeCoset& coset, WeightCheck& check);

  // Continues the enumeration of lattice points for about `budget` units of work (nominal
  // nanoseconds), and returns the work done.
  Work advance(Work budget);

  // Returns whether the enumeration of lattice points is still running, has finished, or has given
  // up. It gives up if its bound on rounding errors would not hold, or if there are too many
  // solutions to store.
  State state() const { return state_; }
  // Returns the lattice points found so far that describe an admissible new row for the code. Once
  // the search has finished they are in lexicographic order.
  const std::vector<std::vector<int>>& solutions() const { return solutions_; }

 private:
  // The enumeration writes each point of the lattice coset as a fixed point plus an integer
  // combination of the basis vectors. Level i chooses the coefficient of basis vector i, after
  // those of the later basis vectors have been fixed. The coefficient runs up to `last`, through a
  // range around `centre`.
  struct Level {
    int coefficient = 0;
    int last = 0;
    double centre = 0;
    // The coefficients of the basis vectors are chosen one by one. All lattice points with the
    // coefficients chosen so far, measured from the polytope's centre, have this same projection
    // orthogonal to the basis vectors whose coefficients are still free.
    std::vector<double> projection;
    double squared_norm = 0;
    // freedom[j] is the largest j-th coordinate of a vector of length 1 in the real span of the
    // basis vectors whose coefficients are still free.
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
  // This is the reduced basis of the lattice. Its coordinates are the x(P, a) themselves, the
  // numbers of columns at the point P where the new row has the value a, with no common factor
  // divided out. In these coordinates the second power moment confines the solutions to a ball
  // (polytope.cpp).
  IntegerRows basis_;
  // This is one solution of the congruences that divisibility and self-orthogonality impose on a
  // new row. The others differ from it by vectors of the lattice.
  std::vector<long> point_;
  // This is the Gram-Schmidt orthogonalisation of the lattice basis. It also has the coefficients
  // of one further vector, q (point_ - c), where c is the centre of the polytope.
  Orthogonalisation gram_schmidt_;

  // The polytope lies in a product of simplices, one for the q variables of each point of the code.
  // The simplex of point b has the vertices corner_ + spreads_[b] e_j, restricted to those q
  // coordinates, where e_j runs over their unit vectors.
  std::vector<double> corner_;
  std::vector<double> spreads_;
  // Measured from its centre, the polytope of the possible new rows lies in the box with these
  // lower and upper bounds on the coordinates, and in the ball with this squared radius.
  std::vector<double> lower_;
  std::vector<double> upper_;
  double squared_radius_ = 0;
  // This margin exceeds the rounding error of every comparison of squared lengths by which the
  // enumeration of lattice points prunes.
  double margin_ = 0;

  // Entry i holds the state of the enumeration of lattice points while it chooses the coefficient
  // of basis vector i. A last entry is for the start, where no coefficient has been chosen.
  std::vector<Level> levels_;
  int level_ = 0;
  // The constructor changes this to `running` if it succeeds in preparing the search.
  State state_ = State::given_up;
  Work work_ = 0;
  std::vector<std::vector<int>> solutions_;
};

}  // namespace codeclass
