// This search classifies binary codes by inverting Construction Y1 [MS77, Chapter 18]. One step
// adds to a shorter code all t columns of a new dual word of minimum weight t, together with t - 1
// rows. So the codes of the lengths in between are never classified. Near the optimal parameters,
// those far outnumber both the shorter codes and the wanted ones. README.md lists the files of this
// folder.
#pragma once

#include <optional>
#include <string>

#include "canon/canonizer.hpp"
#include "search/tree.hpp"

namespace codeclass {

// Returns the reason why the search cannot solve the problem, or nothing if it can.
std::optional<std::string> clique_tree_unsupported_reason(const Problem& problem);

// Returns whether the search by cliques can solve the problem and is likely to be the fastest. That
// is so if some of the cliques sought have four or more cosets, every code to be extended has
// dimension at least 6, and only a small fraction of its cosets is estimated to have weights high
// enough for a new row.
bool suits_cliques(const Problem& problem);

// Returns the search by cliques for this problem. It enforces the constraints on weights, on
// multiplicities of columns, and dualDistance. It also prunes by maxDualDistance and
// self-orthogonality, but its results must still be tested against those and all other constraints
// (search/filter.hpp).
std::unique_ptr<SearchTree> make_clique_tree(const Problem& problem, CanonizerKind canonizer);

}  // namespace codeclass
