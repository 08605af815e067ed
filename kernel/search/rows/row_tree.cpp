#include "search/rows/row_tree.hpp"

#include <utility>

#include "base/integers.hpp"
#include "base/text.hpp"
#include "problem/bounds/bounds.hpp"
#include "search/rows/backtrack/zero_bounds.hpp"

namespace codeclass {
namespace {

// Each thread tabulates all words of the code to which it is adding a row. These limit the number
// of those words, and the memory for their tables.
constexpr std::uint64_t max_parent_words = std::uint64_t{1} << max_parent_dimension;
constexpr std::uint64_t max_parent_bytes = std::uint64_t{1} << 30;
// The search that gets a code's parent by shortening at a point of maximum multiplicity accepts
// only lengths up to this, because it first bounds the parameters of the shortened codes in a loop
// over every length, dimension and multiplicity.
constexpr int max_length_at_max_multiplicity = 512;

// Returns whether the search for a row to add to an [n, k] code of distance d should fill in the
// columns of a residual code first. The residual code with respect to a word of weight d has n - d
// columns, and its distance is at least d / q [HP03, Section 2.7]. Starting there pays if a random
// row is likely enough to violate that distance.
bool residual_codes_prune(int q, Cell parent, int distance) {
  const int columns = parent.n - distance;
  const int most_zeros = columns + 1 - divide_up(distance, q);
  return parent.k > least_residual_dimension && most_zeros >= 0 &&
         chance_of_few_zeros(q, parent.k - 1, columns, most_zeros) < released::useful_survival;
}

}  // namespace

RowTree::RowTree(const Problem& stated, CanonizerKind kind, RowMethod row_method)
    : problem(without_hereditary(stated)),
      hereditary(stated),
      canonizer(kind),
      method(std::move(row_method)),
      bounds(method.shortening == Shortening::at_min_multiplicity
                 ? make_min_multiplicity_bounds(problem)
                 : make_max_multiplicity_bounds(problem, method.version > 1)),
      weights(allowed_weights(problem.constraints, bounds->max_length())) {
  if (method.shortening == Shortening::at_min_multiplicity) method.version = 1;
}

PointOrder RowTree::point_order(Cell parent) const {
  const bool follows_residuals =
      method.shortcuts == Shortcuts::always ||
      ((method.shortcuts == Shortcuts::when_they_pay || method.splits) &&
       residual_codes_prune(problem.field->order(), parent, problem.constraints.distance));
  return follows_residuals ? PointOrder::residuals : PointOrder::multiplicities;
}

std::optional<std::string> row_tree_unsupported_reason(const Problem& problem,
                                                       Shortening shortening) {
  if (shortening == Shortening::at_max_multiplicity &&
      problem.cells.back().n > max_length_at_max_multiplicity) {
    return text("it bounds the ancestors of every length, and takes lengths up to ",
                max_length_at_max_multiplicity);
  }
  const int q = problem.field->order();
  for (const Cell& cell : problem.cells) {
    if (cell.k == 0) continue;
    const std::uint64_t words = saturated_power(q, cell.k - 1);
    const std::uint64_t bytes_per_word = std::uint64_t(cell.n) * (3 + q / 8);
    if (words > max_parent_words || words * bytes_per_word > max_parent_bytes) {
      return text("it lists the words of each code, and a ", cell_text(cell), " code over GF(", q,
                  ") has too many");
    }
  }
  return std::nullopt;
}

std::unique_ptr<SearchTree> make_row_tree(const Problem& problem, CanonizerKind canonizer,
                                          Shortening shortening, int version) {
  // Checkpoints, and the separate shares of a distributed run, identify the search by these names,
  // so they must not change.
  const char* const name =
      shortening == Shortening::at_min_multiplicity ? "lengthen" : "heavy-lengthen";
  return std::make_unique<RowTree>(
      problem, canonizer, RowMethod{.name = name, .shortening = shortening, .version = version});
}

// Constraint propagation finds the last row of a generator matrix faster than backtracking does if
// there are many candidates for that row and the minimum distance rules out nearly all.
// Backtracking is faster if there are few, or if divisibility or self-orthogonality leaves few. The
// thresholds were measured on bench/cases.tsv.
bool suits_propagation(const Problem& problem) {
  constexpr std::uint64_t many_rows = 30'000'000'000;
  constexpr double few_pass = 1e-4;
  const Constraints& constraints = problem.constraints;
  const int q = problem.field->order();
  const auto [n, k] = problem.cells.back();
  const bool leaves_many =
      constraints.divisor <= 2 ? !constraints.self_orthogonal : n - k > 2 * k * k / 3;
  return k >= 2 && leaves_many && saturated_power(q, n - k) >= many_rows &&
         chance_of_few_zeros(q, k - 1, n - 1, n - constraints.distance) < few_pass;
}

std::unique_ptr<SearchTree> make_propagation_tree(const Problem& problem, CanonizerKind canonizer,
                                                  Shortening shortening, int version) {
  const char* const name = shortening == Shortening::at_min_multiplicity
                               ? "propagation-min-multiplicity"
                               : "propagation-max-multiplicity";
  return std::make_unique<RowTree>(
      problem, canonizer,
      RowMethod{name, shortening, make_propagation_enumerator, Shortcuts::never, true, version});
}

}  // namespace codeclass
