// This file tells the planner, which chooses a search for each problem (../descriptor.hpp), about
// the searches that build a generator matrix row by row. They find a new row by backtracking, by
// lattice point enumeration or by constraint propagation. They define the parent of a code by
// shortening it at a point of minimum or of maximum multiplicity.
#pragma once

#include "base/integers.hpp"
#include "code/words/words.hpp"
#include "search/descriptor.hpp"
#include "search/rows/lattice/lattice_tree.hpp"

namespace codeclass {

// Returns whether the search for projective [n, k] codes is likely to gain from pruning by
// collinear triples of columns. If n is small compared with the number of points of the space, each
// column lies in few such triples. In the search tree, the parent of a code is then obtained by
// shortening at a column in the most triples. So when a row and a column are added to a code, no
// column may lie in more triples than the new one, and constraint propagation prunes by this bound.
//
// This pays if there are q^(n-k) >= 3 * 10^10 choices for the last row, as for [20,4,14] over GF(5)
// but not for [22,6,13] over GF(4), and if (n - 1)(n - 2)/2 is at most about 8 times the number of
// points of PG(k - 2, q).
inline bool suits_triple_limit(const Problem& searched) {
  const auto [n, k] = searched.cells.back();
  const Field& field = *searched.field;
  return field.order() > 2 && k > 3 && searched.constraints.dual_distance > 2 &&
         !has_congruences(searched) && saturated_power(field.order(), n - k) >= 30'000'000'000 &&
         (n - 1) * (n - 2) / 2 / 8 <= projective_word_count(field, k - 1);
}

// Rates how likely the search that finds new rows by backtracking is to be the fastest way to
// classify the codes. `at_max` says that it shortens a code at a point of maximum, not minimum,
// multiplicity to get its parent. The maximum suits divisible and self-orthogonal codes, and
// dimensions k <= 3, where most codes have points of high multiplicity. For optimal codes the
// minimum is usually better.
inline Preference rate_backtracking(bool at_max, const RatedProblem& rated) {
  if (!rated.fits_parity()) return Preference::unlikely;
  const bool suits_max = has_congruences(rated.problem) || rated.k <= 3;
  const bool is_hard = suits_triple_limit(rated.searched) || suits_propagation(rated.searched);
  return suits_max == at_max && !is_hard ? Preference::very_likely : Preference::likely;
}

inline Preference rate_lattice(bool at_max, const RatedProblem& rated) {
  return has_congruences(rated.problem) && !at_max ? Preference::last_resort : Preference::unlikely;
}

// Rates how likely the search that finds new rows by constraint propagation is to be the fastest
// way to classify the codes. With q^(n-k) < 3 * 10^8 choices for the last row of an [n, k] code, it
// was never much faster than backtracking.
inline Preference rate_propagation(bool at_max, const RatedProblem& rated) {
  using enum Preference;
  if (saturated_power(rated.problem.field->order(), rated.n - rated.k) < 300'000'000)
    return last_resort;
  if (!rated.fits_parity()) return rated.goes_through_even_codes ? unlikely : last_resort;
  const bool limits_triples = suits_triple_limit(rated.searched);
  if (!limits_triples && !suits_propagation(rated.searched)) return unlikely;
  return at_max == limits_triples ? very_likely : likely;
}

// This is what the planner, which chooses a search for each problem, needs to know about one way to
// find the rows that can be added to a generator matrix: backtracking, lattice point enumeration or
// constraint propagation.
struct RowSearchKind {
  std::string_view family;
  std::string_view technique;
  Reason (*why_unsupported)(const Problem&, Shortening);
  std::unique_ptr<SearchTree> (*make_tree)(const Problem&, CanonizerKind, Shortening, int version);
  Preference (*rate)(bool at_max, const RatedProblem&);
};

constexpr RowSearchKind by_backtracking = {"rows", "backtracking", row_tree_unsupported_reason,
                                           make_row_tree, rate_backtracking};
constexpr RowSearchKind by_lattice = {"lattice", "lattice", lattice_tree_unsupported_reason,
                                      make_lattice_tree, rate_lattice};
constexpr RowSearchKind by_propagation = {"propagation", "propagation", row_tree_unsupported_reason,
                                          make_propagation_tree, rate_propagation};

inline SearchDescriptor row_descriptor(RowSearchKind kind, Shortening shortening) {
  const bool at_max = shortening == Shortening::at_max_multiplicity;
  return {.family = kind.family,
          .techniques = {kind.technique, at_max ? "max multiplicity" : "min multiplicity"},
          .prunes_by_hereditary = true,
          .why_unsupported = std::bind(kind.why_unsupported, std::placeholders::_1, shortening),
          .make_tree =
              [=](const TreeRequest& request) {
                return kind.make_tree(request.problem_for_rows(), request.canonizer, shortening,
                                      request.version());
              },
          .rate = std::bind_front(kind.rate, at_max)};
}

}  // namespace codeclass
