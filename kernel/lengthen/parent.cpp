#include "lengthen/parent.hpp"

#include <algorithm>
#include <numeric>

namespace codeclass {
namespace {

void select_points(const PointMultiset& from, const std::vector<int>& order, PointMultiset& to) {
  to.points.reset(from.points.rows(), static_cast<int>(order.size()));
  to.multiplicities.resize(order.size());
  for (int j = 0; j < order.size(); ++j) {
    for (int i = 0; i < from.points.rows(); ++i) to.points(i, j) = from.points(i, order[j]);
    to.multiplicities[j] = from.multiplicities[order[j]];
  }
}

}  // namespace

void PointMultiset::expand(Matrix& result) const {
  result.reset(points.rows(), length());
  for (int i = 0; i < points.rows(); ++i) {
    auto next = result.row(i).begin();
    for (int j = 0; j < points.columns(); ++j) {
      next = std::fill_n(next, multiplicities[j], points(i, j));
    }
  }
}

Matrix PointMultiset::expanded() const {
  Matrix result;
  expand(result);
  return result;
}

void Parent::assign(const PointMultiset& code) {
  choose_basis(code);
  starts_.assign(point_count() + 1, 0);
  std::partial_sum(code_.multiplicities.begin(), code_.multiplicities.end(), starts_.begin() + 1);
  words_.assign(*field_, code_.points);
}

// A point whose multiplicity is prime to q leaves no ties in the normal form of rows, so such
// points make the best basis. The heaviest come last, as they have the most ways to meet
// congruences.
void Parent::choose_basis(const PointMultiset& code) {
  const int size = code.points.columns();
  const int longest = 1 << 16;
  std::vector<std::pair<int, int>> ranks(size);
  std::vector<int> order(size);
  const auto sort_by_rank = [&] {
    std::sort(ranks.begin(), ranks.end());
    for (int j = 0; j < size; ++j) order[j] = ranks[j].second;
  };

  for (int j = 0; j < size; ++j) {
    const int multiplicity = code.multiplicities[j];
    ranks[j] = {multiplicity + (multiplicity % field_->characteristic() == 0 ? longest : 0), j};
  }
  sort_by_rank();
  select_points(code, order, reduced_);
  const std::vector<int> origins = order;
  reduce_rows(*field_, reduced_.points);

  for (int j = 0; j < size; ++j) ranks[j] = {reduced_.multiplicities[j], j};
  for (int i = 0; i < reduced_.points.rows(); ++i) {
    ranks[leading_position(reduced_.points.row(i))].first = -longest;
  }
  sort_by_rank();
  select_points(reduced_, order, code_);
  places_.resize(size);
  for (int j = 0; j < size; ++j) places_[origins[order[j]]] = j;
}

}  // namespace codeclass
