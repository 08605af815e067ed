// The codes that a prescribed group fixes, by canonical augmentation with orbits of coordinates.
//
// The search builds a submodule X of GF(q)^n, and the parent of X is X shortened on one orbit. With
// AddedOrbits::parity_check_columns, X is the wanted code, and this is Algorithm 2 of [BBK21] with
// orbits in place of columns. With AddedOrbits::generator_columns, X is its dual. That is Algorithm
// 1, in which the code is a union of orbits of points, as in [BKW05]. The step from one orbit to
// the next is divided into smaller steps, each of which adds one composition factor (lifts.hpp).
//
// The group, as it was given, fixes every result. The results include every wanted class, and may
// include a class more than once.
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

// Besides the group, the search enforces the distance and the dual distance, and with
// AddedOrbits::parity_check_columns also self-orthogonality. It prunes by the other limits on
// weights where that is cheap. `version` is the greatest version of the rule that may be used.
// Version 2 tells large cyclic codes apart by multipliers (multipliers.hpp).
std::unique_ptr<SearchTree> make_prescribed_tree(const Problem& problem, AddedOrbits added,
                                                 int version = 2);

}  // namespace codeclass
