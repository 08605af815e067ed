// The filter enforces the constraints that a search does not support. The search solves the relaxed
// problem without them, and the filter checks each of its results against them.
#pragma once

#include <memory>

#include "problem/constraint.hpp"
#include "search/tree.hpp"

namespace codeclass {

// Returns a search for `problem`, given the search `relaxed` for the same problem with only the
// `supported` constraints. The new search visits the same nodes, but reports as results only the
// codes that also meet the other constraints. If there are no others, `relaxed` itself is returned.
std::unique_ptr<SearchTree> filtered_tree(const Problem& problem, SupportedConstraints supported,
                                          std::unique_ptr<SearchTree> relaxed);

}  // namespace codeclass
