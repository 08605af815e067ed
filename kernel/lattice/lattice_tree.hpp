// Lengthening in which the new rows of a code are found as the points of a lattice in a polytope.
#pragma once

#include <optional>
#include <string>

#include "canon/canonizer.hpp"
#include "search/tree.hpp"

namespace codeclass {

// Why the lattice method cannot serve the problem, or nothing if it can.
std::optional<std::string> lattice_tree_obstacle(const Problem& problem);

// The problem has at least one cell. Any set of cells will do.
std::unique_ptr<SearchTree> make_lattice_tree(const Problem& problem, CanonizerKind canonizer);

// The same with the parents of make_heavy_row_tree.
std::optional<std::string> heavy_lattice_tree_obstacle(const Problem& problem);
std::unique_ptr<SearchTree> make_heavy_lattice_tree(const Problem& problem,
                                                    CanonizerKind canonizer);

}  // namespace codeclass
