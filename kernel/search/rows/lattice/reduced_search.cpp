#include "search/rows/lattice/reduced_search.hpp"

#include <algorithm>
#include <cmath>

#include "search/prices.hpp"

namespace codeclass {
namespace {

// The enumeration of lattice points gives up if a coefficient of a basis vector could exceed
// max_coefficient. The midpoint of each coefficient's range (Level::centre) is then a
// floating-point sum of at most 2^7 + 1 terms below 2^14, each with a relative error of 2^-51.
// Together with the roundings of the sum, its error is less than 2^-23, and so less than
// coefficient_error.
constexpr double max_coefficient = 0x1p14;
constexpr double coefficient_error = 0x1p-22;

constexpr std::size_t max_stored_variables = 1 << 22;  // This limits the memory for solutions.

}  // namespace

ReducedSearch::ReducedSearch(const Polytope& polytope, const LatticeCoset& coset,
                             WeightCheck& check)
    : polytope_(polytope), check_(check), q_(polytope.q()), rank_(coset.rank()) {
  lift_coset(coset);
  if (!reduce_basis(basis_)) return;
  IntegerRows rows = basis_;
  rows.push_back(describe_polytope());
  gram_schmidt_ = orthogonalise(rows);
  if (!bound_errors()) return;

  state_ = State::running;
  measure_freedom();
  level_ = rank_;
  open_level();
}

// Computes three convex sets that contain the polytope of solutions, and by which the enumeration
// of lattice points prunes: a product of simplices, a box and a ball. Returns the integer vector
// q (point_ - c), where point_ is one point of the lattice coset and c is the centre of the ball.
std::vector<long> ReducedSearch::describe_polytope() {
  std::vector<long> from_centre;
  double scaled_radius = q_ * polytope_.most_squares();
  for (const PointVariables& block : polytope_.blocks()) {
    const long total = long{block.unit} * block.size;
    const double centre = static_cast<double>(total) / q_;
    double& spread = spreads_.emplace_back(total);
    for (int value = 0; value < q_; ++value) {
      from_centre.push_back(q_ * point_[from_centre.size()] - total);
      spread -= corner_.emplace_back(block.unit * block.lower_bound(value, q_));
      lower_.push_back(corner_.back() - centre);
      upper_.push_back(block.unit * block.most - centre);
    }
    scaled_radius -= total * total;
  }
  squared_radius_ = scaled_radius / q_;
  return from_centre;
}

void ReducedSearch::measure_freedom() {
  std::vector<double> squares(point_.size());
  levels_.resize(rank_ + 1);
  for (int i = 0; i <= rank_; ++i) {
    levels_[i].projection.resize(squares.size());
    for (std::size_t j = 0; j < squares.size(); ++j) {
      levels_[i].freedom.push_back(std::sqrt(squares[j]));
      if (i < rank_)
        squares[j] += gram_schmidt_.vectors[i][j] * gram_schmidt_.vectors[i][j] /
                      gram_schmidt_.squared_lengths[i];
    }
  }
}

// Sets point_ to one solution of the congruences, and basis_ to a basis of their lattice. Both are
// written in the coordinates x(P, a), which count the columns at the code's point P where the new
// row has the value a. `coset` omits the last of the q variables of each P. It is chosen here so
// that they add up to the multiplicity of P in point_, and to 0 in each basis vector.
void ReducedSearch::lift_coset(const LatticeCoset& coset) {
  const auto lift = [&](const std::vector<int>& coordinates, bool is_point) {
    std::vector<long> variables;
    auto next = coordinates.begin();
    for (const PointVariables& block : polytope_.blocks()) {
      long left = is_point ? block.size : 0;
      for (int value = 0; value < q_ - 1; ++value, left -= *next++)
        variables.push_back(long{block.unit} * *next);
      variables.push_back(block.unit * left);
    }
    return variables;
  };
  point_ = lift(coset.point(), true);
  for (int first = rank_; first-- > 0;) basis_.push_back(lift(coset.basis_vector(first), false));
}

// Bounds the rounding errors of the enumeration of lattice points, and loosens the tests by which
// it prunes, so that no solution is lost. The computed projection of a solution onto Gram-Schmidt
// vectors is within `error` of the true one, and no solution is longer than `length`. From these it
// sets margin_, the tolerance for squared lengths, and widens the bounds on the coordinates. It
// returns false if the Gram-Schmidt coefficients are too large for that analysis.
bool ReducedSearch::bound_errors() {
  double error = 0;
  for (int level = 0; level < rank_; ++level) {
    const std::vector<double>& coefficients = gram_schmidt_.coefficients[level];
    const auto is_large = [](double coefficient) { return std::abs(coefficient) > 1; };
    if (std::any_of(coefficients.begin(), coefficients.end() - 1, is_large)) return false;
    if (std::abs(coefficients.back()) > q_ * max_coefficient) return false;
    error += coefficient_error * std::sqrt(gram_schmidt_.squared_lengths[level]);
  }
  const double length = std::sqrt(polytope_.most_squares());
  margin_ = error * (3 * length + error);
  for (double& bound : lower_) bound -= error;
  for (double& bound : upper_) bound += error;
  return true;
}

Work ReducedSearch::advance(Work budget) {
  work_ = 0;
  while (state_ == State::running && work_ < budget) {
    if (++levels_[level_].coefficient > levels_[level_].last) {
      if (++level_ < rank_) continue;
      std::sort(solutions_.begin(), solutions_.end());
      state_ = State::finished;
    } else if (project_point()) {
      level_ == 0 ? take_point() : open_level();
    }
  }
  return work_;
}

// Moves the Fincke-Pohst enumeration on to the next basis vector, and finds the range of that
// vector's coefficients for which a lattice point can still lie in the ball that holds all
// solutions. The coefficient is set to one below that range, because advance() increments it first.
void ReducedSearch::open_level() {
  const double room = squared_radius_ + margin_ - levels_[level_].squared_norm;
  Level& level = levels_[--level_];
  const std::vector<double>& coefficients = gram_schmidt_.coefficients[level_];
  level.centre = -coefficients[rank_] / q_;
  for (int i = level_ + 1; i < rank_; ++i) level.centre -= levels_[i].coefficient * coefficients[i];
  const double reach = std::sqrt(std::max(room, 0.0) / gram_schmidt_.squared_lengths[level_]);
  if (std::abs(level.centre) + reach > max_coefficient) {
    state_ = State::given_up;
    return;
  }
  level.coefficient = static_cast<int>(std::ceil(level.centre - reach)) - 1;
  level.last = static_cast<int>(std::floor(level.centre + reach));
}

// The enumeration chooses the coefficients of the lattice's basis vectors one by one. This returns
// false if no lattice point with the coefficients chosen so far can lie in the polytope. Measured
// from the polytope's centre, all such points x have the same projection w orthogonal to the
// remaining basis vectors, which this function updates. So <w, x> = <w, w>. Wassermann's test
// rejects w if no x in the polytope has so large an inner product with w. It is also rejected if
// some coordinate of x cannot come within its bounds.
bool ReducedSearch::project_point() {
  Level& level = levels_[level_];
  const Level& above = levels_[level_ + 1];
  const std::vector<double>& direction = gram_schmidt_.vectors[level_];
  const double step = level.coefficient - level.centre;
  level.squared_norm = above.squared_norm + step * step * gram_schmidt_.squared_lengths[level_];
  for (std::size_t j = 0; j < direction.size(); ++j) {
    level.projection[j] = above.projection[j] + step * direction[j];
  }
  work_ += price::reduced_node(direction.size());
  return can_reach_box() && level.squared_norm <= support(level.projection) + margin_;
}

// All solutions lie in a ball, and in a box of bounds on their coordinates. This returns false if
// some coordinate is out of its bounds in every point of the ball that the enumeration can still
// reach. Such a point is w + v. Here w is the projection that is fixed by the coefficients of
// lattice basis vectors chosen so far, v is in the span of the remaining basis vectors and so
// orthogonal to w, and |v|^2 <= radius^2 - |w|^2.
bool ReducedSearch::can_reach_box() const {
  const Level& level = levels_[level_];
  const double room = std::sqrt(std::max(0.0, squared_radius_ + margin_ - level.squared_norm));
  for (std::size_t j = 0; j < lower_.size(); ++j) {
    const double reach = room * level.freedom[j];
    if (level.projection[j] + reach < lower_[j] || level.projection[j] - reach > upper_[j])
      return false;
  }
  return true;
}

// Returns an upper bound on the inner product of `direction` with a point of the polytope. It is
// the maximum over a product of simplices that contains the polytope, that is, the support function
// of that product.
double ReducedSearch::support(const std::vector<double>& direction) const {
  double total = 0;
  std::size_t j = 0;
  for (const double spread : spreads_) {
    double largest = direction[j];
    double at_corner = 0;
    for (const std::size_t end = j + q_; j < end; ++j) {
      largest = std::max(largest, direction[j]);
      at_corner += corner_[j] * direction[j];
    }
    total += at_corner + spread * largest;
  }
  return total;
}

// Computes in exact integers the point of the lattice coset with the chosen coefficients of the
// basis vectors. Stores it as a solution if it lies in the polytope, and describes a new row for
// the code that gives only allowed weights.
void ReducedSearch::take_point() {
  std::vector<long> scaled = point_;
  for (int i = 0; i < rank_; ++i) {
    const long coefficient = levels_[i].coefficient;
    for (std::size_t j = 0; j < scaled.size(); ++j) scaled[j] += coefficient * basis_[i][j];
  }
  work_ += price::vector_operations(4 * rank_, scaled.size());
  const std::vector<PointVariables>& blocks = polytope_.blocks();
  std::vector<int> solution(scaled.size());
  for (std::size_t j = 0; j < solution.size(); ++j) solution[j] = scaled[j] / blocks[j / q_].unit;
  if (!polytope_.admits(solution)) return;
  if (check_.is_needed()) {
    const int prefix = check_.infeasible_prefix(solution, static_cast<int>(blocks.size()));
    work_ += check_.take_work();
    if (prefix != WeightCheck::passed) return;
  }
  solutions_.push_back(std::move(solution));
  if (solutions_.size() * scaled.size() > max_stored_variables) state_ = State::given_up;
}

}  // namespace codeclass
