#include "search/rows/parent.hpp"

#include <algorithm>
#include <array>
#include <climits>
#include <numeric>

#include "base/check.hpp"

namespace codeclass {
namespace {

// Returns the index of the first non-zero word of minimum weight.
int minimum_weight_word(const WordTable& words, std::span<const int> multiplicities) {
  std::vector<int> zeros(words.word_count());
  for (int point = 0; point < multiplicities.size(); ++point) {
    const Element* const entries = words.entries(point);
    const int multiplicity = multiplicities[point];
    for (int u = 0; u < zeros.size(); ++u) zeros[u] += entries[u] == 0 ? multiplicity : 0;
  }
  return static_cast<int>(std::max_element(zeros.begin() + 1, zeros.end()) - zeros.begin());
}

// Takes the residual code of `code` with respect to a word of minimum weight, then the residual
// code of that, and so on down to least_residual_dimension. Returns, for each point (distinct
// column) of `code`, how many of these residual codes contain it.
std::vector<int> residual_depths(const Field& field, const PointMultiset& code) {
  std::vector<int> depths(code.points.columns());
  std::vector<int> members(depths.size());
  std::iota(members.begin(), members.end(), 0);
  PointMultiset residual = code;
  WordTable words;
  while (residual.dimension() > least_residual_dimension) {
    words.assign(field, residual.points);
    const int word = minimum_weight_word(words, residual.multiplicities);
    std::vector<int> inner;
    for (int j = 0; j < members.size(); ++j) {
      if (words.entries(j)[word] == 0) inner.push_back(members[j]);
    }
    members = std::move(inner);
    for (const int point : members) ++depths[point];
    code.select(members, residual);
    reduce_rows(field, residual.points);
  }
  return depths;
}

}  // namespace

void Parent::assign(const PointMultiset& code, PointOrder order) {
  choose_basis(code, order == PointOrder::residuals ? residual_depths(*field_, code)
                                                    : std::vector<int>(code.points.columns()));
  starts_.assign(point_count() + 1, 0);
  std::partial_sum(code_.multiplicities.begin(), code_.multiplicities.end(), starts_.begin() + 1);
  ensure(dimension() == code.dimension(), "the rows of a parent are independent");
  ensure(dimension() < max_basis_points, "a parent's dimension fits the arrays of basis points");
  ensure(length() < 1 << 15, "a parent's length fits the counters of zeros");
  find_projective_points();
  simple_columns_.clear();
  for (int point = dimension(); point < point_count(); ++point) {
    if (multiplicity(point) == 1) simple_columns_.push_back(start(point));
  }
  words_.assign(*field_, code_.points);
}

void Parent::find_projective_points() {
  std::span<const int> multiplicities = code_.multiplicities;
  GroupedColumns grouped;
  if (scalar_step_ > 1) grouped = group_columns(*field_, code_.points);
  projective_.clear();
  std::vector<int> merged;
  if (grouped.multiset.points.columns() < grouped.columns.size()) {
    projective_ = std::move(grouped.columns);
    merged.resize(point_count());
    for (int j = 0; j < point_count(); ++j) merged[projective_[j].first] += multiplicity(j);
    std::erase(merged, 0);
    multiplicities = merged;
  }
  min_multiplicity_ = multiplicities.empty() ? INT_MAX : std::ranges::min(multiplicities);
  max_multiplicity_ = multiplicities.empty() ? 0 : std::ranges::max(multiplicities);
}

// Stores the code in code_, with k of its points made into the unit vectors and put first.
// Throughout, points that lie in more codes of a chain of residual codes (as counted by `depths`)
// come earlier. For the unit vectors it prefers points whose multiplicity is prime to q, because
// there the normal form of a new row (row_problem.hpp) determines uniquely which multiple of a row
// of this code is added to it. Of the other points, those of large multiplicity come last, as they
// leave the new row the most freedom to satisfy the congruences for divisibility and
// self-orthogonality.
void Parent::choose_basis(const PointMultiset& code, const std::vector<int>& depths) {
  const int size = code.points.columns();
  // The code's points are sorted lexicographically by these tuples, one for each. The last entry of
  // a tuple is the index of its point.
  std::vector<std::array<int, 4>> ranks(size);
  std::vector<int> order(size);
  const auto sort_by_rank = [&] {
    std::sort(ranks.begin(), ranks.end());
    for (int j = 0; j < size; ++j) order[j] = ranks[j].back();
  };

  for (int j = 0; j < size; ++j) {
    const int multiplicity = code.multiplicities[j];
    ranks[j] = {-depths[j], multiplicity % field_->characteristic() == 0, multiplicity, j};
  }
  sort_by_rank();
  code.select(order, reduced_);
  const std::vector<int> origins = order;
  reduce_rows(*field_, reduced_.points);

  for (int j = 0; j < size; ++j) ranks[j] = {1, -depths[origins[j]], reduced_.multiplicities[j], j};
  for (int i = 0; i < reduced_.points.rows(); ++i) {
    const int pivot = leading_position(reduced_.points.row(i));
    ranks[pivot] = {0, 0, 0, pivot};
  }
  sort_by_rank();
  reduced_.select(order, code_);
  places_.resize(size);
  for (int j = 0; j < size; ++j) places_[origins[order[j]]] = j;
}

}  // namespace codeclass
