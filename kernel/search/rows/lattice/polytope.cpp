#include "search/rows/lattice/polytope.hpp"

#include <algorithm>

#include "base/integers.hpp"
#include "code/point_multiset.hpp"

namespace codeclass {
namespace {

std::int64_t squared(std::int64_t number) { return number * number; }

}  // namespace

int PointVariables::lower_bound(int value, int q) const {
  const int left_by_others = std::max(0, size - (q - 1) * most);
  if (!is_basic || value != 0) return left_by_others;
  return std::max({left_by_others, least, divide_up(size, q)});
}

std::int64_t PointVariables::least_squares(int q) const {
  const int nonzero = std::min(q, size / least);
  const int small = size / nonzero;
  return squared(unit) * (nonzero * squared(small) + size % nonzero * (2 * small + 1));
}

std::int64_t PointVariables::most_squares() const {
  return squared(unit) * (size / most * squared(most) + squared(size % most));
}

bool Polytope::assign(const RowProblem& problem) {
  problem_ = &problem;
  least_weight_ = problem.new_columns();
  most_weight_ = child_length();
  while (least_weight_ <= most_weight_ && !problem.allowed_weights[least_weight_]) ++least_weight_;
  while (least_weight_ < most_weight_ && !problem.allowed_weights[most_weight_]) --most_weight_;
  if (scaled_mean() < q() * least_weight_ || scaled_mean() > q() * most_weight_) return false;
  if (!make_blocks() || !apply_second_moment()) return false;
  order_blocks();
  return true;
}

// Returns an upper bound on x(P, a), the number of columns at a point P of the old code in which
// the new row has the value a. P has multiplicity m = `columns`. Let n and n' be the lengths of the
// old and the new code, and take the words row + w, with w in the old code, that vanish at the new
// code's point (P | a). If no other point is proportional to P, then 1/q of these words are zero in
// any given column of another point. So their mean weight is n' - x(P, a) - (n - m)/q, which must
// not be below the least allowed weight.
int Polytope::max_multiplicity_above(int columns) const {
  const int most = std::min(problem_->counts.most, columns);
  if (parent().has_proportional_points()) return most;
  return std::min(most, (scaled_mean() + columns) / q() - least_weight_);
}

// Sets up, for each point P of the old code, the ranges of its q variables x(P, a), which count the
// columns at P where the new row has the value a. The `unit` of P is the largest number that is
// known to divide them all. Returns false if the multiplicity of some point is not a sum of q
// values in those ranges.
bool Polytope::make_blocks() {
  blocks_.clear();
  fixed_points_.clear();
  const int step = problem_->counts.step;
  const int least = divide_up(std::max(1, problem_->counts.least), step) * step;
  for (int point = 0; point < parent().point_count(); ++point) {
    const int columns = parent().multiplicity(point);
    const int most = max_multiplicity_above(columns) / step * step;
    if (most < least || columns % step != 0) return false;
    const int most_nonzero = std::min(q(), columns / least);
    if (divide_up(columns, most) > most_nonzero) return false;

    const int unit = most_nonzero == 1 ? columns : most == least ? least : step;
    const bool is_basic = point < parent().dimension();
    if (is_basic && unit == columns) {
      fixed_points_.push_back(point);
    } else {
      blocks_.push_back(
          {point, unit, columns / unit, divide_up(least, unit), most / unit, is_basic});
    }
  }
  return true;
}

// Chooses the order in which the search fills in the new row at the points of the old code. Each
// point has a "block" of q variables with a fixed sum. Blocks with a small sum, and so with few
// choices, come first. Among blocks of equal sum the points are taken subspace by subspace, because
// in a divisible code the variables of the points in a subspace satisfy congruences of their own,
// which prune early. This order decides the order of the rows found, on which checkpoints rely. So
// changing it needs a new version of the search (SearchTree::rule).
void Polytope::order_blocks() {
  const Matrix& points = parent().code().points;
  std::sort(blocks_.begin(), blocks_.end(), [&](const PointVariables& a, const PointVariables& b) {
    if (a.size != b.size) return a.size < b.size;
    for (int i = 0; i < points.rows(); ++i) {
      const bool is_zero = points(i, a.point) == 0;
      if (is_zero != (points(i, b.point) == 0)) return is_zero;
    }
    return a.point < b.point;
  });
}

// Applies the first two power moments [Pless63] to the weights of the words row + w, for w in the
// old code, and returns false if no new row can satisfy them. The mean m of those weights does not
// depend on the row. Let x(P, a) count the columns at the point P where the row has the value a. If
// no points are proportional, the variance of the weights is |x - c|^2 / q, where x is the vector
// of all x(P, a), and c has the entries (multiplicity of P) / q. If all weights lie in [l, h], the
// variance is at most (h - m)(m - l). If no weight lies strictly between l and h, it is at least
// that.
bool Polytope::apply_second_moment() {
  std::int64_t least_squares = 0;
  // `centre` becomes the sum of the squared multiplicities of all points of the old code, minus q
  // times that sum over the points at which the new row is known to be zero.
  std::int64_t centre = 0;
  most_squares_ = 0;
  for (const PointVariables& block : blocks_) {
    least_squares += block.least_squares(q());
    most_squares_ += block.most_squares();
    centre += squared(block.unit * block.size);
  }
  for (const int point : fixed_points_) centre -= (q() - 1) * squared(parent().multiplicity(point));

  if (parent().has_proportional_points()) return true;

  const std::int64_t mean = scaled_mean();
  // Let x(P, a) count the columns at the point P where the new row has the value a. This returns q
  // times the sum of the squares of all unknown x(P, a), if the weights of the words row + w, for w
  // in the old code, have the mean m and the variance (high - m)(m - low).
  const auto squares_between = [&](int low, int high) {
    return (q() * high - mean) * (mean - q() * low) + centre;
  };
  int below = static_cast<int>(mean / q());
  int above = divide_up(static_cast<int>(mean), q());
  while (!problem_->allowed_weights[below]) --below;
  while (!problem_->allowed_weights[above]) ++above;
  const std::int64_t widest = squares_between(least_weight_, most_weight_);
  if (q() * least_squares > widest || q() * most_squares_ < squares_between(below, above)) {
    return false;
  }
  most_squares_ = std::min(most_squares_, widest / q());
  return true;
}

bool Polytope::admits(std::span<const int> solution) const {
  bool is_scaled = false;
  for (const PointVariables& block : blocks_) {
    for (int value = 0; value < q(); ++value) {
      if (!block.admits(solution[value]) || (block.is_basic && solution[value] > solution[0]))
        return false;
      if (!is_scaled && block.is_simple() && value != 0 && solution[value] != 0) {
        if (!problem_->may_lead(value)) return false;
        is_scaled = true;
      }
    }
    solution = solution.subspan(q());
  }
  return true;
}

void Polytope::write_row(std::span<const int> solution, std::vector<Element>& row) const {
  const Field& field = parent().field();
  const int order = q();
  int leading_point = parent().point_count();
  Element leading_value = 1;
  for (std::size_t index = 0; index < blocks_.size() && problem_->scalars > 1; ++index) {
    const PointVariables& block = blocks_[index];
    if (!block.is_simple() || block.point > leading_point) continue;
    const int* own = &solution[index * order];
    if (own[0] != 0) continue;
    leading_point = block.point;
    leading_value = std::find(own, own + order, 1) - own;
  }
  const Element divisor = allowed_part(field, (order - 1) / problem_->scalars, leading_value);

  row.assign(parent().length(), 0);
  for (const PointVariables& block : blocks_) {
    auto entry = row.begin() + parent().start(block.point);
    for (int value = 0; value < order; ++value) {
      entry = std::fill_n(entry, block.unit * solution[field.multiply(value, divisor)], value);
    }
    solution = solution.subspan(order);
  }
}

}  // namespace codeclass
