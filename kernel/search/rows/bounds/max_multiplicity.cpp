// This file bounds the parameters of the ancestors of a wanted code: the codes that arise from it
// by repeated shortening, always at a point of maximum multiplicity.
//
// Such shortening removes columns as fast as possible. A projective code is shortened at a point of
// a dual word of minimum weight, so its dual distance falls by exactly 1, and after a few steps a
// repeated point appears, which takes several columns with it. That is Construction Y1
// [MS77, Chapter 18]. The ancestors of a good code are then short for their dimension, and so there
// are few of them.
//
// One integer m describes a code, whether it is projective or not. If the maximum multiplicity is
// above 1, then m is that multiplicity. For a projective code m = 4 - (dual distance), and for the
// whole space GF(q)^k, m = 1. Starting from the wanted codes, this file computes for each length
// and dimension the range of m that the search must cover.
#include <algorithm>
#include <limits>

#include "base/integers.hpp"
#include "code/words/words.hpp"
#include "problem/bounds/bounds.hpp"
#include "search/rows/bounds/ancestor_bounds.hpp"
#include "search/rows/bounds/square_sums.hpp"

namespace codeclass {
namespace {

constexpr int m_of(int dual_distance) { return 4 - dual_distance; }
constexpr int dual_distance_of(int m) { return std::max(4 - m, 2); }

// An interval of values of the parameter m of a code, by default empty. Here m is the maximum
// multiplicity of a point, or 4 - (dual distance) if the code is projective.
struct Interval {
  int low = std::numeric_limits<int>::max();
  int high = std::numeric_limits<int>::min();

  bool empty() const { return low > high; }
  bool contains(int m) const { return low <= m && m <= high; }
  // Returns the smallest interval that contains this one and `other`.
  Interval join(Interval other) const {
    if (other.empty()) return *this;
    return {std::min(low, other.low), std::max(high, other.high)};
  }
  Interval intersect(Interval other) const {
    const Interval common = {std::max(low, other.low), std::min(high, other.high)};
    return common.empty() ? Interval() : common;
  }
};

// Says which codes of one length and dimension the search must find, because they may be wanted
// codes (`results`) or arise from those by repeated shortening (`ancestors`). The intervals hold
// their values of m, which is the maximum multiplicity of a point, or 4 - (dual distance) for a
// projective code.
struct RequiredRanges {
  Interval results;
  Interval ancestors;
  // At most this many rows are added to a code of this length and dimension on the way to a wanted
  // code.
  int steps = 0;
  // In every code of this length and dimension that the search must find, the squares of the
  // multiplicities of the points add up to at most this.
  int square_sum = -1;
};

class MaxMultiplicityBounds final : public AncestorBounds {
 public:
  MaxMultiplicityBounds(const Problem& problem, bool uses_square_sums)
      : AncestorBounds(problem),
        uses_square_sums_(uses_square_sums && problem.uses_bounds),
        required_(max_dimension() + 1, std::vector<RequiredRanges>(max_length() + 1)),
        longest_required_(required_.size()) {
    for (int k = max_dimension(); k > 0; --k) {
      int programmes_left = released::programmes_per_dimension;
      for (int n = max_length(); n >= k; --n) trace_back({n, k}, programmes_left);
    }
  }

  int max_new_columns(const ParentShape& parent) const override {
    const auto [n, k] = parent.cell;
    return k < max_dimension() ? longest_required_[k + 1] - n : 0;
  }

  // Returns the conditions on a code (the child) that adds a row and r columns to the parent code,
  // or nothing if the search needs no such code. The point of those columns must have the maximum
  // multiplicity, r. Each point of the parent splits into at most q points of the child, so there
  // is no child if the parent has a multiplicity above r q.
  std::optional<ChildConditions> conditions(const ParentShape& parent, int r) const override {
    const Cell cell = {parent.cell.n + r, parent.cell.k + 1};
    if (parent.max_multiplicity > r * problem_.field->order()) return std::nullopt;
    const bool has_dual_words = r == 1 && cell.n > cell.k;
    const int m = has_dual_words ? m_of(parent.dual_distance + 1) : r;
    const RequiredRanges& required = required_[cell.k][cell.n];
    if (!required.ancestors.contains(m) && !required.results.contains(m)) return std::nullopt;
    const bool is_binding = uses_square_sums_ && required.square_sum < r * cell.n;
    return ChildConditions{
        .steps = required.ancestors.contains(m) ? required.steps : 0,
        .dual_distance = has_dual_words ? parent.dual_distance + 1 : 2,
        .max_multiplicity = r,
        .max_square_sum = is_binding ? std::optional(required.square_sum) : std::nullopt,
        .hull_dimension = conditions_on_results().hull_dimension,
        .compares_dual_words = has_dual_words};
  }

 private:
  // Works out which codes of dimension k - 1 the search needs as parents (shortened codes) of the
  // [n, k] codes, where (n, k) = `cell`. Codes are described by m, the maximum multiplicity, or
  // 4 - (dual distance) if projective. This first narrows the ranges of m for [n, k] codes to the
  // values that the Griesmer bound and the number of points allow. If `programmes_left` is
  // positive, it also bounds the dual distance by Delsarte's linear programme. Then it widens the
  // ranges at the parents' lengths to cover the parents of all these codes.
  void trace_back(Cell cell, int& programmes_left) {
    RequiredRanges& required = required_[cell.k][cell.n];
    if (!result_lengths(cell).empty()) {
      required.results = range_of_results(cell);
      required.square_sum =
          std::max(required.square_sum, std::max(required.results.high, 1) * cell.n);
    }
    Interval range = required.results.join(required.ancestors).intersect(possible_range(cell));
    if (problem_.uses_bounds && range.low <= 1 && cell.n > cell.k && programmes_left-- > 0) {
      const int most = greatest_dual_distance(problem_, cell, dual_distance_of(range.low));
      range = range.intersect({m_of(most), range.high});
    }
    if (!range.empty()) longest_required_[cell.k] = std::max(longest_required_[cell.k], cell.n);
    required.results = required.results.intersect(range);
    required.ancestors = required.ancestors.intersect(range);
    for (int m = range.low; m <= range.high; ++m) {
      const int r = std::max(m, 1);
      RequiredRanges& parents = required_[cell.k - 1][cell.n - r];
      if (uses_square_sums_) {
        const int most =
            square_sum_of_parent(problem_, cell.n, r, std::min(required.square_sum, r * cell.n));
        if (most < cell.n - r) continue;
        parents.square_sum = std::max(parents.square_sum, most);
      }
      parents.ancestors = parents.ancestors.join(range_of_parents(cell, m));
      parents.steps = std::max(parents.steps, required.steps + 1);
    }
  }

  // Returns the range of m that the problem allows for a wanted code whose length and dimension are
  // `cell` = (n, k), where m is the maximum multiplicity, or 4 - (dual distance) for a projective
  // code. No code of dimension at most k has dual distance k + 2, so m_of(k + 2) stands for "no
  // lower limit".
  Interval range_of_results(Cell cell) const {
    const ChildConditions& wanted = conditions_on_results();
    const bool is_projective = wanted.dual_distance > 2 && cell.n > cell.k;
    return {m_of(cell.k + 2), is_projective ? m_of(wanted.dual_distance) : wanted.max_multiplicity};
  }

  // Returns the range of m for the parents of a code with the given m, which arise by shortening it
  // at one point. Here m is the maximum multiplicity, or 4 - (dual distance) for a projective code.
  // Shortening lowers a dual distance above 3 by 1. It merges at most q points into one, and does
  // merge some if the dual distance is 3.
  Interval range_of_parents(Cell cell, int m) const {
    if (cell.n == cell.k) return {1, 1};
    if (m < 1) return {m + 1, m + 1};
    return {m == 1 ? 2 : m_of(cell.k + 2), m * problem_.field->order()};
  }

  // Returns the values of m that an [n, k] code of the problem's distance can have, where m is the
  // maximum multiplicity, or 4 - (dual distance) for a projective code. From above, m is bounded by
  // the length that the code shortened at a point needs. From below, it is bounded by the number of
  // points of PG(k - 1, q) and by the length that the dual code needs.
  Interval possible_range(Cell cell) const {
    const int distance = problem_.constraints.distance;
    if (least_length(cell.k, distance) > cell.n) return {};
    if (cell.n == cell.k) return {1, 1};
    const int high = cell.n - least_length(cell.k - 1, distance);
    const std::uint64_t points = projective_word_count(*problem_.field, cell.k);
    if (points < cell.n) return {divide_up(cell.n, static_cast<int>(points)), high};
    int dual_distance = cell.k + 1;
    while (least_length(cell.n - cell.k, dual_distance) > cell.n) --dual_distance;
    return {m_of(dual_distance), high};
  }

  bool uses_square_sums_;
  // required_[k][n] says which maximum multiplicities and dual distances the search must cover
  // among the [n, k] codes.
  std::vector<std::vector<RequiredRanges>> required_;
  // Entry k is the greatest length at which the search must find codes of dimension k.
  std::vector<int> longest_required_;
};

}  // namespace

std::unique_ptr<AncestorBounds> make_max_multiplicity_bounds(const Problem& problem,
                                                             bool uses_square_sums) {
  return std::make_unique<MaxMultiplicityBounds>(problem, uses_square_sums);
}

}  // namespace codeclass
