#include "lengthen/parent.hpp"

#include <algorithm>
#include <numeric>

#include "base/integers.hpp"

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

// The two special cases are loops that compilers turn into vector code.
void add_constant(const Field& field, const Element* __restrict from, int size, Element constant,
                  Element* __restrict to) {
  if (field.characteristic() == 2) {
    for (int i = 0; i < size; ++i) to[i] = from[i] ^ constant;
  } else if (field.degree() == 1 && field.order() < 128) {
    const Element wrapped = constant - field.order();
    for (int i = 0; i < size; ++i) to[i] = std::min<Element>(from[i] + constant, from[i] + wrapped);
  } else {
    for (int i = 0; i < size; ++i) to[i] = field.add(constant, from[i]);
  }
}

}  // namespace

Matrix PointMultiset::expanded() const {
  Matrix result(points.rows(), std::accumulate(multiplicities.begin(), multiplicities.end(), 0));
  for (int i = 0; i < points.rows(); ++i) {
    auto next = result.row(i).begin();
    for (int j = 0; j < points.columns(); ++j) {
      next = std::fill_n(next, multiplicities[j], points(i, j));
    }
  }
  return result;
}

void Parent::assign(const PointMultiset& code) {
  choose_basis(code);
  starts_.assign(point_count() + 1, 0);
  std::partial_sum(code_.multiplicities.begin(), code_.multiplicities.end(), starts_.begin() + 1);
  tabulate_entries();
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
  reduce_rows(*field_, reduced_.points);

  for (int j = 0; j < size; ++j) ranks[j] = {reduced_.multiplicities[j], j};
  for (int i = 0; i < reduced_.points.rows(); ++i) {
    ranks[leading_position(reduced_.points.row(i))].first = -longest;
  }
  sort_by_rank();
  select_points(reduced_, order, code_);
}

void Parent::tabulate_entries() {
  const int q = field_->order();
  word_count_ = static_cast<int>(saturated_power(q, dimension()));
  const std::size_t lines = divide_up(word_count_, Line::size);
  lanes_ = static_cast<int>(lines) * Line::size;
  auto* entry = reinterpret_cast<Element*>(room_for(entries_, lines * point_count()));
  for (int point = 0; point < point_count(); ++point, entry += lanes_) {
    entry[0] = 0;
    for (int i = 0, known = 1; i < dimension(); ++i, known *= q) {
      for (int digit = 1; digit < q; ++digit) {
        add_constant(*field_, entry, known, field_->multiply(digit, code_.points(i, point)),
                     entry + digit * known);
      }
    }
    std::fill(entry + word_count_, entry + lanes_, 0);
  }
}

}  // namespace codeclass
