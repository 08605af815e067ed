// This search classifies the codes of dual distance at least 4 as sets of points of PG(k - 1, q).
// Such a set is a cap, and an arc if the code is MDS. A set starts with the unit vectors, and grows
// by one point at a time, as in Algorithm 1 of [BBK21]. A point is "free" if it can be added
// without making the dual distance too small.
//
//   for one point P from each orbit of Aut(S) on the free points of the parent set S
//     if P has the greatest invariants in S + {P}, and a canonical labelling breaks any tie for P
//       report S + {P} as a child of S
//
// The invariants of a point are hashes of cross-ratios (point_invariants.hpp). Over a large field,
// the points of a set usually all have different invariants. The automorphism group then consists
// of the scalars alone, and no canonizer is needed.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "canon/canonizer.hpp"
#include "search/tree.hpp"

namespace codeclass {

std::optional<std::string> arc_tree_unsupported_reason(const Problem& problem);

// Returns the search tree for arcs and caps. It enforces the dual distance, and the constraint
// `complete`, which asks that no point can be added to the set without making the dual distance too
// small.
std::unique_ptr<SearchTree> make_arc_tree(const Problem& problem, CanonizerKind canonizer);

}  // namespace codeclass
