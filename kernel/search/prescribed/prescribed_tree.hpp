// This search classifies the codes that a prescribed group of isometries fixes. It uses canonical
// augmentation, and adds one orbit of the group on the coordinates at a time.
//
// The search builds a submodule X of GF(q)^n, and the parent of X is X shortened on one orbit. With
// AddedOrbits::parity_check_columns, X is the wanted code, and this is Algorithm 2 of [BBK21] with
// orbits in place of columns. With AddedOrbits::generator_columns, X is its dual. That is Algorithm
// 1, in which the code is a union of orbits of points, as in [BKW05]. The step from one orbit to
// the next is divided into smaller steps, each of which adds one composition factor (lifts.hpp).
//
// Every result is invariant under the prescribed group itself, not merely under a conjugate of it.
// The results include every wanted class of codes, and may include a class more than once.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "search/tree.hpp"

namespace codeclass {

enum class AddedOrbits { generator_columns, parity_check_columns };

// Returns the reason why this search cannot solve the problem, or nothing if it can. The problem
// must have a prescribed group or the constraint automorphismOrder, and only one length.
std::optional<std::string> prescribed_tree_unsupported_reason(const Problem& problem);

// Returns the search tree for the codes that the problem's prescribed group fixes. The tree
// enforces the minimum distance and the dual distance, and with AddedOrbits::parity_check_columns
// also self-orthogonality. It prunes by the other limits on weights where that is cheap. `version`
// is the latest version of the search that may be used, so that a stored run can be resumed.
// Version 2 differs from 1 in testing large cyclic codes of prime length for equivalence by
// multipliers i -> a i (multipliers.hpp), and not by canonical forms.
std::unique_ptr<SearchTree> make_prescribed_tree(const Problem& problem, AddedOrbits added,
                                                 int version = 2);

}  // namespace codeclass
