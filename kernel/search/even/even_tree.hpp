// This search classifies binary codes by way of the even codes, which are far fewer.
//
// For odd d, a parity bit turns an [n, k, >= d] code into an even [n + 1, k, >= d + 1] code with a
// marked coordinate, and puncturing that coordinate undoes it. So the wanted classes correspond to
// the pairs of a class of even codes and an orbit of its automorphism group on the coordinates. For
// even d, the same method gives the [n - 1, k, >= d - 1] codes, and adding one column to their
// generator matrices, as in Algorithm 1 of [BBK21] (search/columns/), gives the [n, k, >= d] codes.
#pragma once

#include <optional>
#include <string>

#include "canon/canonizer.hpp"
#include "search/tree.hpp"

namespace codeclass {

// Returns the reason why the problem cannot be reduced to even codes, or nothing if it can.
std::optional<std::string> even_tree_unsupported_reason(const Problem& problem);

// Returns the classification of even binary codes to which the given problem reduces: [n, k, >= d]
// becomes [n + 1, k, >= d + 1] for odd d, and keeps its parameters for even d. If the pairs (n, k)
// of the given problem all have the same k, or the same n - k, then so do those of the result.
Problem even_problem(const Problem& problem);

// Returns a search that solves a problem for binary codes by puncturing even codes and, for even d,
// adding a last column. `even_tree` may be any search that classifies the even codes of
// even_problem(problem).
std::unique_ptr<SearchTree> make_even_tree(const Problem& problem,
                                           std::unique_ptr<SearchTree> even_tree,
                                           CanonizerKind canonizer);

}  // namespace codeclass
