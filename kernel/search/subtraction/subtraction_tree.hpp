// This search classifies self-dual and maximal self-orthogonal codes by canonical augmentation.
// Each step adds two coordinates and one row, and so undoes the subtraction of an isotropic vector
// (subtraction_step.hpp). The children of a parent code are found as follows.
//
//   for each isotropic vector u of least weight on the new coordinates, up to isometries
//     N := the span of the parent and u
//     for C = N, and for the neighbours C of N that do not contain u, up to automorphisms of N
//       if u is the canonical vector to subtract from C, and no earlier child is equivalent to C
//         report C
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "canon/canonizer.hpp"
#include "search/tree.hpp"

namespace codeclass {

std::optional<std::string> subtraction_tree_unsupported_reason(const Problem& problem);

// Returns the search tree for self-dual and maximal self-orthogonal codes. It enforces
// self-orthogonality and the minimum distance, and uses the other constraints on weights only for
// pruning. `version` is the version of the search: 2, or 1 to continue a run that was stored by
// version 1, which prunes less.
std::unique_ptr<SearchTree> make_subtraction_tree(const Problem& problem, CanonizerKind canonizer,
                                                  int version);

}  // namespace codeclass
