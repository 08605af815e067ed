// An equivalence class of codes is an orbit of the linear or semilinear group on multisets of
// projective points: the columns of a generator matrix, or those of a parity-check matrix. This
// file counts classes by counting such orbits with Burnside's lemma. So it supports the constraints
// on a code that can be stated as conditions on the single columns of one of the two matrices, or
// on how often a column is repeated.
#include "formula/burnside/formula.hpp"

#include <algorithm>
#include <numeric>

#include "base/text.hpp"
#include "formula/burnside/burnside.hpp"
#include "problem/constraint.hpp"

namespace codeclass {
namespace {

constexpr int max_formula_seconds = 600;

// A MatrixView restates the constraints on a code as conditions on the columns of its generator
// matrix, or of its parity-check matrix. `cells` lists the pairs (n, k) of length and dimension for
// which the codes are counted by way of that matrix.
struct MatrixView {
  bool is_check_matrix = false;
  bool allows_zero_columns = false;
  // This is set if the row space of the matrix may contain words of weight 1. That space is the
  // code for a generator matrix, and its dual for a parity-check matrix.
  bool allows_unit_words = false;
  PointMultisets columns;
  std::vector<Cell> cells;

  int rank(Cell cell) const { return is_check_matrix ? cell.n - cell.k : cell.k; }
};

// Returns the conditions on a matrix under which its rows span a code with at least this distance
// and dual distance. Returns nothing if the distance exceeds 2 or the dual distance exceeds 3,
// because the count by Burnside's lemma cannot express that.
std::optional<MatrixView> matrix_view(const Problem& problem, int distance, int dual_distance) {
  if (distance > 2 || dual_distance > 3) return std::nullopt;
  MatrixView view = {.allows_zero_columns = dual_distance == 1, .allows_unit_words = distance == 1};
  view.columns = {problem.field, problem.group.field_automorphisms};
  if (dual_distance == 3) view.columns.max_multiplicity = 1;
  return view;
}

std::optional<MatrixView> generator_matrix_view(const Problem& problem) {
  constexpr std::string_view supported[] = {"d", "dualDistance", "maxMultiplicity"};
  if (!unsupported_constraints(problem, supported).empty()) return std::nullopt;
  const Constraints& c = problem.constraints;
  auto view = matrix_view(problem, c.distance, c.dual_distance);
  if (view && !view->columns.max_multiplicity) view->columns.max_multiplicity = c.max_multiplicity;
  return view;
}

// Restates the problem's constraints as conditions on the columns of a parity-check matrix, or
// returns nothing if that is not possible. A binary code is even exactly if its parity-check matrix
// can have a row of ones, so that the columns are points of an affine space. For an even code,
// minimum distance d >= 4 means the same as d >= 3.
std::optional<MatrixView> check_matrix_view(const Problem& problem) {
  constexpr std::string_view supported[] = {"d", "dualDistance", "divisor"};
  if (!unsupported_constraints(problem, supported).empty()) return std::nullopt;
  const Constraints& c = problem.constraints;
  const bool even = problem.field->order() == 2 && c.divisor == 2;
  if (c.divisor != 1 && !even) return std::nullopt;
  const int distance = even && c.distance <= 4 ? std::clamp(c.distance, 2, 3) : c.distance;
  auto view = matrix_view(problem, c.dual_distance, distance);
  if (view) {
    view->is_check_matrix = true;
    view->columns.affine = even;
  }
  return view;
}

// Returns the restatements of the problem as conditions on the generator matrix and on the
// parity-check matrix, as far as each is possible. If both are, the [n, k] codes are counted by way
// of the matrix with fewer rows, k or n - k, because that count is faster.
std::vector<MatrixView> matrix_views(const Problem& problem) {
  std::vector<MatrixView> views;
  for (const auto& view : {generator_matrix_view(problem), check_matrix_view(problem)}) {
    if (view) views.push_back(*view);
  }
  if (views.empty()) return views;
  for (const Cell cell : problem.cells) {
    MatrixView& view =
        views.front().rank(cell) <= views.back().rank(cell) ? views.front() : views.back();
    view.cells.push_back(cell);
    view.columns.max_size = std::max(view.columns.max_size, cell.n);
    view.columns.max_rank = std::max(view.columns.max_rank, view.rank(cell));
  }
  return views;
}

}  // namespace

std::optional<std::string> formula_unsupported_reason(const Problem& problem) {
  if (!problem.kind.is_linear()) return "it is for linear codes";
  if (matrix_views(problem).empty()) {
    return "the formula covers d <= 2 with dualDistance <= 3 and any maxMultiplicity, d = 3 with "
           "dualDistance <= 2, and binary even codes with d <= 4 and dualDistance <= 2, but no "
           "other constraint";
  }
  if (problem.group.scalars != problem.field->order() - 1) {
    return "the formula needs monomial or semilinear equivalence with all scalars";
  }
  if (formula_seconds(problem) > max_formula_seconds) {
    return text("the linear group has too many conjugacy classes for the formula to finish in ",
                max_formula_seconds, " seconds");
  }
  return std::nullopt;
}

double formula_seconds(const Problem& problem) {
  double seconds = 0;
  for (const MatrixView& view : matrix_views(problem)) seconds += point_orbit_seconds(view.columns);
  return seconds;
}

std::map<Cell, BigInt> count_by_formula(const Problem& problem) {
  std::map<Cell, BigInt> counts;
  for (const MatrixView& view : matrix_views(problem)) {
    std::vector<std::vector<BigInt>> orbits = count_point_orbits(view.columns);
    if (view.allows_zero_columns) {
      for (std::vector<BigInt>& by_size : orbits)
        std::partial_sum(by_size.begin(), by_size.end(), by_size.begin());
    }
    for (const Cell cell : view.cells) {
      const int rank = view.rank(cell);
      BigInt count = orbits[rank][cell.n];
      // If the row space of the matrix must have no word of weight 1, the classes that have one are
      // subtracted. Such a space is the direct sum of GF(q) and a code whose length and dimension
      // are both smaller by 1, so there are as many of these classes as of those smaller codes.
      if (!view.allows_unit_words && rank > 0) count -= orbits[rank - 1][cell.n - 1];
      if (count != 0) counts[cell] = count;
    }
  }
  return counts;
}

}  // namespace codeclass
