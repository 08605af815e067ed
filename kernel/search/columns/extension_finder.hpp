#pragma once

#include <algorithm>
#include <bit>
#include <optional>
#include <vector>

#include "base/bits.hpp"
#include "search/columns/column_rules.hpp"
#include "search/columns/workspace.hpp"

namespace codeclass {

// This class finds the columns x for which a generator or parity-check matrix M can be extended to
// (M | x) and still lead to a wanted code, as far as that can be told without constructing the new
// code. That is step 1 of canonical augmentation (search/tree.hpp). `columns_left` is the number of
// columns that may follow x.
template <class Space>
class ExtensionFinder {
 public:
  ExtensionFinder(const ColumnRules& rules, ColumnWorkspace<Space>& parent)
      : rules_(rules), parent_(parent) {}

  // Lists in `candidates` the columns that may be added to the matrix, in ascending order as packed
  // integers. Of the columns that differ only by a scalar that isometries may use, it lists the
  // least.
  void list(int columns_left, CandidateList& candidates) {
    candidates.fill([&](Vector* buffer) {
      return select_cosets(parent_.space, parent_.cosets.weight_sets(),
                           rules_.forbidden_coset_weights(), buffer);
    });
    if (const auto form = rules_.null_space_form()) keep_self_orthogonal(*form, candidates);
    if (const auto limit = rules_.max_proportional_columns())
      keep_multiplicity_below(*limit, candidates);
    keep_feasible_row_weights(columns_left, candidates);
  }

  // Keeps the candidate columns x for which every non-zero word in the row space of (M | x) can
  // still reach an allowed weight with `columns_left` more columns. The column x raises the weight
  // of the word uM by 1 if the inner product u.x is not zero, and otherwise leaves it unchanged.
  void keep_feasible_row_weights(int columns_left, CandidateList& candidates) {
    const Space& space = parent_.space;
    const int critical = candidates.empty() ? 0 : greatest_critical_weight(columns_left);
    if (critical == 0) return;
    // If only the words of weight 1 in the row space of the matrix can rule out a candidate for its
    // next column, they are read off the matrix, and the table of the weights of all words is not
    // needed.
    if (critical == 1) {
      for (const int i : Bits(parent_.matrix.weight_one_coordinates())) {
        keep_feasible_for_word(space.unit(i), 1, columns_left, candidates);
      }
      return;
    }
    const RowWeights& weights = row_weights();
    parent_.work.add(price::row_space_weights(space));
    space.for_each_projective_point([&](Vector u) {
      if (weights[u] <= critical) keep_feasible_for_word(u, weights[u], columns_left, candidates);
    });
  }

 private:
  // Entry u is the weight of the word uM, where M is the matrix being extended. It is set for one
  // vector u from each projective point.
  using RowWeights = std::vector<std::uint16_t>;

  // Keeps the candidate columns x for which the code with the parity-check matrix (I | A | x) is
  // self-orthogonal. Each column a after I gives that code a basis word (-a, e), with a unit vector
  // e of its own. So the word of x is orthogonal to that of a if x.a = 0, and to itself if
  // x.x = -1.
  void keep_self_orthogonal(Form form, CandidateList& candidates) {
    const Space& space = parent_.space;
    const Field& field = space.field();
    const auto twisted = [&](Vector v) {
      if (form == Form::euclidean) return v;
      Vector result = 0;
      for (int i = 0; i < space.dimension(); ++i) {
        result += field.conjugate(space.entry(v, i)) * space.unit(i);
      }
      return result;
    };
    parent_.work.add(2 * candidates.size() * price::vector_operation<Space>);
    for (const Vector column : parent_.matrix.added()) {
      candidates.keep_if([&, a = twisted(column)](Vector x) { return space.dot(x, a) == 0; });
    }
    candidates.keep_if([&](Vector x) { return space.dot(x, twisted(x)) == field.negate(1); });
  }

  // Keeps the candidate columns that are zero, or are proportional to fewer than `limit` columns of
  // the matrix being extended.
  void keep_multiplicity_below(int limit, CandidateList& candidates) {
    const auto point_of = [&](Vector v) {
      Vector least = v;
      parent_.space.for_each_multiple(v, [&](Vector w) { least = std::min(least, w); });
      return least;
    };
    std::vector<Vector> points(parent_.matrix.length());
    std::ranges::transform(parent_.matrix.columns(), points.begin(), point_of);
    const int q = parent_.space.field().order();
    parent_.work.add(candidates.size() * price::column_multiplicity(q, parent_.matrix.length()));
    candidates.keep_if([&](Vector x) {
      return x == 0 || std::count(points.begin(), points.end(), point_of(x)) < limit;
    });
  }

  void keep_feasible_for_word(Vector u, int weight, int columns_left, CandidateList& candidates) {
    const bool may_stay = rules_.row_weight_is_feasible(weight, columns_left);
    const bool may_grow = rules_.row_weight_is_feasible(weight + 1, columns_left);
    if (may_stay && may_grow) return;
    check_stop();
    parent_.work.add(candidates.size() * price::vector_operation<Space>);
    candidates.keep_if(
        [&](Vector x) { return parent_.space.dot(u, x) == 0 ? may_stay : may_grow; });
  }

  // Returns the greatest weight w at which a word of the current row space restricts the next
  // column, or 0 if there is none. A word restricts it if w or w + 1 cannot be raised to an allowed
  // weight by `columns_left` further columns.
  int greatest_critical_weight(int columns_left) const {
    int weight = parent_.matrix.length();
    while (weight > 0 && rules_.row_weight_is_feasible(weight, columns_left) &&
           rules_.row_weight_is_feasible(weight + 1, columns_left)) {
      --weight;
    }
    return weight;
  }

  const RowWeights& row_weights() {
    const Space& space = parent_.space;
    if (!row_weights_) {
      ensure(rules_.max_length() <= UINT16_MAX, "a weight fits in 16 bits");
      RowWeights table(space.size());
      space.for_each_projective_point(
          [&](Vector u) { table[u] = std::popcount(space.support(u)); });
      row_weights_.emplace(std::move(table));
    }
    const auto step = [&](const RowWeights& from, Vector x, RowWeights& to) {
      check_stop();
      space.for_each_projective_point([&](Vector u) { to[u] = from[u] + (space.dot(u, x) != 0); });
    };
    return row_weights_->table_for(parent_.matrix.added(), step);
  }

  const ColumnRules& rules_;
  ColumnWorkspace<Space>& parent_;
  // This caches the weights of all words in the row space, for the matrix and for each prefix of
  // its list of columns. It is made when it is first needed.
  std::optional<PrefixCache<RowWeights>> row_weights_;
};

}  // namespace codeclass
