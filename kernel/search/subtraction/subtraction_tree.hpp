// This search classifies self-dual and maximal self-orthogonal codes by canonical augmentation.
// Each step adds two coordinates and one row. A parent is expanded as follows, in the terms of
// subtraction_step.hpp.
//
//   for each isotropic vector u on a block of new coordinates, up to isometries
//     N := the span of the parent and u
//     for C = N, and for one C from each orbit of the other codes whose neighbour through u is N
//       if u is special in C, and no earlier child of this parent is equivalent to C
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
