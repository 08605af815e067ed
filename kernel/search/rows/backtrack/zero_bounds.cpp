#include "search/rows/backtrack/zero_bounds.hpp"

#include <array>

#include "base/integers.hpp"

namespace codeclass {
namespace {

// Returns base^exponent by repeated squaring. Unlike std::pow, this gives the same result on every
// machine.
double integer_power(double base, std::uint64_t exponent) {
  double result = 1;
  for (; exponent > 0; exponent /= 2, base *= base) {
    if (exponent % 2 != 0) result *= base;
  }
  return result;
}

}  // namespace

double chance_of_few_zeros(int q, int dimension, int columns, int most_zeros) {
  if (columns <= most_zeros) return 1;
  double term = integer_power(1.0 / q, columns);
  double too_many = 0;
  for (int zeros = columns; zeros > most_zeros && zeros >= 0; --zeros) {
    too_many += term;
    term *= (q - 1.0) * zeros / (columns - zeros + 1);
  }
  return integer_power(std::max(1 - too_many, 0.0), saturated_power(q, dimension));
}

// For each prefix of the list of the parent code's points, this bounds from above the number of
// zeros that (new row) + w may have there, where w is any word of that code. It uses the averaging
// argument behind the residual code [HP03, Section 2.7]. The first k points are the unit vectors.
// Suppose that the points of a prefix, apart from the last k - r unit vectors, lie in the span S of
// the first r. Let m columns of the parent lie outside S. Adding a combination of the last k - r
// rows to a word changes no entry in S, and makes any given entry outside S zero for 1/q of the
// combinations. So some such sum has at least m/q zeros outside S. If a whole word may have z
// zeros, it may therefore have only z - ceil(m/q) in S.
void ZeroBounds::bound_prefixes() {
  const Parent& parent = *parent_;
  const int q = parent.field().order();
  const int k = parent.dimension();
  const auto rank_of = [&](int point) {
    int rank = k;
    while (parent.code().points(rank - 1, point) == 0) --rank;
    return rank;
  };
  // outside[r] is the number of the parent code's columns that lie outside the span of the first r
  // unit vectors.
  std::array<int, max_basis_points> outside{};
  for (int point = 0; point < parent.point_count(); ++point) {
    outside[rank_of(point) - 1] += parent.multiplicity(point);
  }
  for (int r = k - 2; r >= 0; --r) outside[r] += outside[r + 1];

  prefixes_.assign(parent.point_count() + 1, {});
  double inner_survival = 1;
  for (int points = 1, r = 0; points <= parent.point_count(); ++points) {
    if (points > k && rank_of(points - 1) > r) {
      r = rank_of(points - 1);
      inner_survival = prefixes_[points - 1].survival;
    }
    const int columns = parent.start(points);
    const int apart = parent.start(k) - parent.start(r);
    const int within = range_.high - divide_up(outside[r], q);
    const int most = std::min(range_.high, std::max(within + apart, 0));
    const double fraction = std::min(chance_of_few_zeros(q, k, columns, range_.high),
                                     chance_of_few_zeros(q, r, columns - apart, within));
    prefixes_[points] = {std::min(most, columns), inner_survival * fraction};
  }
}

bool ZeroBounds::assign(const RowProblem& problem, int modulus) {
  parent_ = problem.parent;
  const int length = parent_->length();
  const int child_length = problem.child_length();
  range_ = {length + 1, -1};
  gaps_.clear();
  for (int zeros = child_length % modulus; zeros <= length; zeros += modulus) {
    if (problem.allowed_weights[child_length - zeros]) {
      range_ = {std::min(range_.low, zeros), zeros};
    } else {
      gaps_.push_back(zeros);
    }
  }
  if (range_.high < 0) return false;
  if (range_.low < modulus) range_.low = 0;
  if (range_.high + modulus > length) range_.high = length;
  std::erase_if(gaps_, [&](int zeros) { return zeros < range_.low || zeros > range_.high; });
  bound_prefixes();
  return true;
}

}  // namespace codeclass
