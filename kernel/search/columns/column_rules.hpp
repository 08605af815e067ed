// The column search builds a generator or parity-check matrix one column at a time. This file
// decides whether a partial matrix can still grow into that of a wanted code.
#pragma once

#include <optional>
#include <vector>

#include "problem/hereditary.hpp"
#include "search/columns/column_tree.hpp"

namespace codeclass {

// This class restates the constraints on the wanted codes as rules for a matrix M that is built
// column by column. If M is a generator matrix (Side::generator), its row space is the code and its
// null space is the dual code. If M is a parity-check matrix, it is the other way round.
//
// A matrix with `columns_left` more columns to come is admissible if it obeys these rules, which it
// must do to grow into a result. Every rule is hereditary: if a column is deleted without lowering
// the rank, and one more column is left to come, then an admissible matrix stays admissible. So
// each result has an admissible parent, whichever of its columns is the canonical one to delete.
class ColumnRules {
 public:
  ColumnRules(const Problem& problem, Side side);

  const Problem& problem() const { return problem_; }
  // These constraints pass to shortened codes, so they must hold for every code that the search
  // builds. There are none if the matrix that grows by columns is a generator matrix, since its
  // parents are then not shortened codes.
  const HereditaryConditions& hereditary() const { return hereditary_; }
  Side side() const { return side_; }
  int rows() const { return rows_; }
  int max_length() const { return problem_.cells.back().n; }
  Cell cell(int length) const {
    return {length, side_ == Side::generator ? rows_ : length - rows_};
  }
  bool wants_length(int length) const { return wanted_lengths_[length]; }

  // Returns the weights that the coset {v : Mv = x} must not contain if x is to be added to the
  // matrix M as a column, as a bit mask. Each word of weight w in that coset gives the null space
  // of (M | x) a word of weight w + 1, and later columns do not change that weight. So bit w is set
  // if the null space must not have the weight w + 1.
  std::uint32_t forbidden_coset_weights() const { return forbidden_coset_weights_; }

  // Returns whether a non-zero word of this weight in the row space of the matrix can still reach
  // an allowed weight when `columns_left` more columns are added. Each column adds 0 or 1 to its
  // weight.
  bool row_weight_is_feasible(int weight, int columns_left) const {
    return columns_needed_[weight] <= columns_left;
  }

  // If the matrix being built is the parity-check matrix of a self-orthogonal code, this returns
  // the inner product (Euclidean or Hermitian) under which the code must be self-orthogonal.
  std::optional<Form> null_space_form() const {
    return side_ == Side::parity_check ? problem_.constraints.self_orthogonal : std::nullopt;
  }
  // If the matrix being built is a generator matrix, and the problem limits how many of its
  // non-zero columns may be proportional to each other, this returns that limit.
  std::optional<int> max_proportional_columns() const {
    return side_ == Side::generator ? problem_.constraints.max_multiplicity : std::nullopt;
  }

  // These two apply when the matrix being built is a parity-check matrix. The multiplicity of a
  // point of its code is the number of columns of a generator matrix that are non-zero multiples of
  // that point. The first function tells whether the problem limits those multiplicities. The
  // second tells whether a code with this multiplicity can still meet the limit after
  // `columns_left` more parity-check columns.
  bool limits_null_space_multiplicity() const { return !multiplicity_limits_.empty(); }
  bool multiplicity_is_feasible(int multiplicity, int columns_left) const {
    return columns_left >= multiplicity_limits_.size() ||
           multiplicity <= multiplicity_limits_[columns_left];
  }

  // The first function tells whether some constraints, such as the dimension of the hull, can be
  // tested only by building the LinearCode of an extended matrix. The second tests those
  // constraints, and for a parity-check matrix also the limit on the number of proportional columns
  // of its code. It returns false if `columns_left` more columns cannot repair a violation.
  bool has_whole_code_rules() const { return has_whole_code_rules_; }
  bool code_is_feasible(const LinearCode& code, int columns_left) const;

  // The search starts from the identity matrix, whose `code` is the whole space or the zero code.
  // This returns whether that code is itself one of the wanted codes.
  bool root_is_result(const LinearCode& code) const;

 private:
  Problem problem_;
  HereditaryConditions hereditary_;
  Side side_;
  int rows_;
  std::vector<bool> wanted_lengths_;
  // columns_needed_[w] is the least j >= 0 for which w + j is an allowed weight in the row space of
  // the finished matrix.
  std::vector<int> columns_needed_;
  // Entry j is the greatest number of proportional columns that the code may have while j more
  // columns are to be added to its parity-check matrix. For j beyond the last entry there is no
  // limit.
  std::vector<int> multiplicity_limits_;
  std::uint32_t forbidden_coset_weights_ = 0;
  bool checks_untracked_weights_;
  bool has_whole_code_rules_;
};

// Returns the number of rows of a generator or parity-check matrix, according to `side`, of a code
// with this length and dimension.
inline int matrix_rows(Cell cell, Side side) {
  return side == Side::generator ? cell.k : cell.n - cell.k;
}

}  // namespace codeclass
