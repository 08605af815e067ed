#include "lattice/reduced_search.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace codeclass {
namespace {

// A centre is a sum of at most 2^7 + 1 terms below 2^14, each with a relative error of 2^-51, so
// together with the roundings of the sum it is off by less than 2^-23.
constexpr double max_coefficient = 0x1p14;
constexpr double coefficient_error = 0x1p-22;

constexpr std::size_t max_stored_shares = 1 << 22;

}  // namespace

Work ReducedSearch::preparation_work(const LatticeCoset& coset) {
  const Work rank = coset.rank();
  return 50'000 + 200 * rank * rank * (rank + 10);
}

ReducedSearch::ReducedSearch(const RowSystem& system, const LatticeCoset& coset, WeightCheck& check)
    : system_(system), check_(check), q_(system.q()), rank_(coset.rank()) {
  lift_coset(coset);
  state_ = State::given_up;
  if (!reduce_basis(basis_)) return;

  IntegerRows rows = basis_;
  std::vector<long>& from_centre = rows.emplace_back();
  std::int64_t scaled_radius = q_ * system.most_squares();
  for (const ShareBlock& block : system.blocks()) {
    const int columns = block.unit * block.size;
    double& spread = spreads_.emplace_back(columns);
    for (int value = 0; value < q_; ++value) {
      from_centre.push_back(q_ * point_[from_centre.size()] - columns);
      spread -= corner_.emplace_back(block.unit * block.lower_bound(value, q_));
    }
    scaled_radius -= columns * columns;
  }
  squared_radius_ = static_cast<double>(scaled_radius) / q_;
  frame_ = orthogonalise(rows);
  if (!bound_errors()) return;

  state_ = State::running;
  levels_.resize(rank_ + 1, {0, 0, 0, 0, std::vector<double>(point_.size())});
  level_ = rank_;
  open_level();
}

// Integer vectors with the coset's residues and the exact block sums.
void ReducedSearch::lift_coset(const LatticeCoset& coset) {
  const std::vector<ShareBlock>& blocks = system_.blocks();
  const int coordinates = static_cast<int>(blocks.size()) * q_;
  const auto to_columns = [&](std::vector<long>& shares, int times_size) {
    auto first = shares.begin();
    for (const ShareBlock& block : blocks) {
      first[q_ - 1] = times_size * block.size - std::accumulate(first, first + q_ - 1, 0L);
      for (int value = 0; value < q_; ++value) *first++ *= block.unit;
    }
  };
  for (int j = 0; j < coordinates; ++j) point_.push_back(coset.point(j));
  to_columns(point_, 1);
  for (int vector = rank_; vector-- > 0;) {
    std::vector<long>& row = basis_.emplace_back(coordinates);
    const int leading = coset.leading_coordinate(vector);
    row[leading] = coset.pivot(vector);
    if (row[leading] < coset.modulus().value()) {
      for (int j = leading + 1; j < coordinates; ++j) row[j] = coset.basis(vector, j);
    }
    to_columns(row, 0);
  }
}

// The projection of a solution is off by at most `error`, and no solution is longer than `length`.
bool ReducedSearch::bound_errors() {
  double error = 0;
  for (int level = 0; level < rank_; ++level) {
    const std::vector<double>& coefficients = frame_.coefficients[level];
    const auto is_large = [](double coefficient) { return std::abs(coefficient) > 1; };
    if (std::any_of(coefficients.begin(), coefficients.end() - 1, is_large)) return false;
    if (std::abs(coefficients.back()) > q_ * max_coefficient) return false;
    error += coefficient_error * std::sqrt(frame_.squared_lengths[level]);
  }
  const double length = std::sqrt(static_cast<double>(system_.most_squares()));
  slack_ = error * (3 * length + error);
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

// Steps down, to just before the first coefficient that keeps the projection in the ball.
void ReducedSearch::open_level() {
  const double room = squared_radius_ + slack_ - levels_[level_].squared_norm;
  Level& level = levels_[--level_];
  const std::vector<double>& coefficients = frame_.coefficients[level_];
  level.centre = -coefficients[rank_] / q_;
  for (int i = level_ + 1; i < rank_; ++i) level.centre -= levels_[i].coefficient * coefficients[i];
  const double reach = std::sqrt(std::max(room, 0.0) / frame_.squared_lengths[level_]);
  if (std::abs(level.centre) + reach > max_coefficient) {
    state_ = State::given_up;
    return;
  }
  level.coefficient = static_cast<int>(std::ceil(level.centre - reach)) - 1;
  level.last = static_cast<int>(std::floor(level.centre + reach));
  work_ += 30 + rank_ - level_;
}

// All points below this node have one projection w, and <w, w> = <w, x> for each of them. False if
// no x in the polytope reaches that far.
bool ReducedSearch::project_point() {
  Level& level = levels_[level_];
  const Level& above = levels_[level_ + 1];
  const std::vector<double>& direction = frame_.vectors[level_];
  const double step = level.coefficient - level.centre;
  level.squared_norm = above.squared_norm + step * step * frame_.squared_lengths[level_];
  for (std::size_t j = 0; j < direction.size(); ++j) {
    level.projection[j] = above.projection[j] + step * direction[j];
  }
  work_ += 15 + 3 * direction.size() / 2;
  return level.squared_norm <= support(level.projection) + slack_;
}

// The largest inner product with a point of the simplices.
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

// From here on all is exact.
void ReducedSearch::take_point() {
  std::vector<long> columns = point_;
  for (int i = 0; i < rank_; ++i) {
    const long coefficient = levels_[i].coefficient;
    for (std::size_t j = 0; j < columns.size(); ++j) columns[j] += coefficient * basis_[i][j];
  }
  work_ += 100 + rank_ * columns.size() / 2;
  const std::vector<ShareBlock>& blocks = system_.blocks();
  std::vector<int> shares(columns.size());
  for (std::size_t j = 0; j < shares.size(); ++j) shares[j] = columns[j] / blocks[j / q_].unit;
  if (!system_.admits(shares)) return;
  if (check_.is_needed()) {
    const Work before = check_.work();
    const int doomed = check_.doomed_blocks(shares, static_cast<int>(blocks.size()));
    work_ += check_.work() - before;
    if (doomed != WeightCheck::passed) return;
  }
  solutions_.push_back(std::move(shares));
  if (solutions_.size() * columns.size() > max_stored_shares) state_ = State::given_up;
}

}  // namespace codeclass
