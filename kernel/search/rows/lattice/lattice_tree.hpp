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

// Returns a solver that finds the rows that can be added to a code as lattice points. It enumerates
// them along a triangular basis, and also along an LLL-reduced basis once the first way has proved
// slow. The rows found and their order do not depend on which enumeration finishes first.
//
// The arguments are meant for tests. The enumeration along the reduced basis may do `head_start`
// units of work before the other begins. If `solved_by_reduction` is not null, it is incremented
// whenever the enumeration along the reduced basis finishes first.
std::unique_ptr<RowEnumerator> make_lattice_enumerator(Work head_start = 0,
                                                       long* solved_by_reduction = nullptr);

}  // namespace codeclass
