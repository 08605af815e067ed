// These searches build a generator matrix row by row, and find the new rows as the points of a
// lattice in a polytope. That is the method of [BBK21, Section III]. README.md describes the files
// of this folder.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "search/rows/row_tree.hpp"

namespace codeclass {

// Returns why the search that finds new rows as lattice points cannot solve the problem, or nothing
// if it can. The problem may ask for any set of pairs (n, k) of a length and a dimension.
std::optional<std::string> lattice_tree_unsupported_reason(const Problem& problem,
                                                           Shortening shortening);

std::unique_ptr<SearchTree> make_lattice_tree(const Problem& problem, CanonizerKind canonizer,
                                              Shortening shortening,
                                              int version = latest_row_version);

// This says when the basis of the lattice, whose points are the new rows of a code, is LLL-reduced.
// The rows found and their order are the same either way.
enum class BasisReduction {
  // The basis is reduced only after enumerating along the initial, triangular basis has proved
  // slow.
  when_it_pays,
  // The basis is reduced at once, which is meant for tests. The initial, triangular basis is then
  // used only if the enumeration along the reduced one gives up.
  at_once,
};

// Returns a solver that finds the rows that can be added to a code as lattice points. If
// `solved_by_reduction` is not null, it is incremented whenever the enumeration along an
// LLL-reduced basis finishes before that along the triangular basis.
std::unique_ptr<RowEnumerator> make_lattice_enumerator(BasisReduction reduction,
                                                       long* solved_by_reduction = nullptr);

}  // namespace codeclass
