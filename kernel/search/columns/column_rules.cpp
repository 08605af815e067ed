#include "search/columns/column_rules.hpp"

#include <cstdlib>
#include <limits>

#include "code/distance/weight_distribution.hpp"
#include "code/point_multiset.hpp"

namespace codeclass {
namespace {

// For each coset of the null space of its matrix, the search keeps a bit mask of the weights that
// occur in it (coset_table.hpp). The mask covers only the weights below this number.
constexpr int tracked_coset_weights = 32;

// Returns whether a code that is built from its parity-check matrix M can have a forbidden weight
// that goes unnoticed, because only the weights below 32 are recorded for each of its cosets. If M
// has m rows, every coset has a word of weight at most m, and that weight is recorded. This word is
// enough to enforce a minimum distance, and over GF(2) even weights as well.
bool forbids_untracked_weights(const Problem& problem) {
  const bool even = problem.field->order() == 2 && problem.constraints.divisor % 2 == 0;
  for (int weight = tracked_coset_weights + 1; weight <= problem.cells.back().n; ++weight) {
    if (!problem.constraints.allows_weight(weight) && !(even && weight % 2 == 1)) return true;
  }
  return false;
}

}  // namespace

ColumnRules::ColumnRules(const Problem& problem, Side side)
    : problem_(problem),
      hereditary_(side == Side::parity_check ? problem : without_hereditary(problem)),
      side_(side),
      rows_(matrix_rows(problem.cells.front(), side)),
      wanted_lengths_(max_length() + 1),
      columns_needed_(max_length() + 2, std::numeric_limits<int>::max() / 2),
      checks_untracked_weights_(side == Side::parity_check && forbids_untracked_weights(problem)) {
  const Constraints& constraints = problem.constraints;
  // The row space of a generator matrix is the code, and its null space is the dual code. For a
  // parity-check matrix it is the other way round.
  const bool is_generator = side == Side::generator;
  const auto allows = [&](int weight, bool in_dual) {
    return in_dual ? weight >= constraints.dual_distance : constraints.allows_weight(weight);
  };
  for (const Cell wanted : problem.cells) wanted_lengths_[wanted.n] = true;
  for (int weight = max_length(); weight > 0; --weight) {
    columns_needed_[weight] = allows(weight, !is_generator) ? 0 : columns_needed_[weight + 1] + 1;
  }
  for (int weight = 0; weight < tracked_coset_weights; ++weight) {
    if (!allows(weight + 1, is_generator)) forbidden_coset_weights_ |= 1U << weight;
  }
  if (!is_generator && constraints.max_multiplicity) {
    // The search builds a parity-check matrix with m rows, so a code with j columns still to come
    // is a wanted code shortened j times. Shortening projects a code's points from one of them,
    // which merges at most q points into one. So the limit on the multiplicity of a point grows by
    // a factor q for each column to come. No multiplicity can exceed m + 1, so larger limits are
    // not stored.
    for (int limit = *constraints.max_multiplicity; limit <= rows_;
         limit *= problem.field->order()) {
      multiplicity_limits_.push_back(limit);
    }
  }
  has_whole_code_rules_ = constraints.hull_dimension || checks_untracked_weights_ ||
                          (is_generator && constraints.self_orthogonal);
}

// Returns false if the code cannot meet the constraints that need the whole code, such as the
// dimension of its hull, even after `columns_left` more columns are added to the search's matrix.
// Each column changes the rank of that matrix's Gram matrix by at most 1, and with it the dimension
// of the hull, which a code shares with its dual.
bool ColumnRules::code_is_feasible(const LinearCode& code, int columns_left) const {
  const Constraints& constraints = problem_.constraints;
  const auto rank = [&](Form form) { return gram_rank(code.field(), form, code.generator()); };
  if (constraints.hull_dimension) {
    const int hull = code.dimension() - rank(constraints.hull_form);
    if (std::abs(hull - *constraints.hull_dimension) > columns_left) return false;
  }
  if (side_ == Side::generator) {
    return !constraints.self_orthogonal || rank(*constraints.self_orthogonal) <= columns_left;
  }
  if (limits_null_space_multiplicity()) {
    const PointMultiset points = group_columns(code.field(), code.generator()).multiset;
    if (!multiplicity_is_feasible(points.max_multiplicity(), columns_left)) return false;
  }
  if (checks_untracked_weights_ && code.length() > tracked_coset_weights) {
    const auto distribution = weight_distribution(code);
    for (int weight = 1; weight <= code.length(); ++weight) {
      if (distribution[weight] != 0 && !constraints.allows_weight(weight)) return false;
    }
  }
  return true;
}

bool ColumnRules::root_is_result(const LinearCode& code) const {
  for (int weight = 1; weight <= rows_; ++weight) {
    if (!row_weight_is_feasible(weight, 0)) return false;
  }
  return wants_length(rows_) && code_is_feasible(code, 0);
}

}  // namespace codeclass
