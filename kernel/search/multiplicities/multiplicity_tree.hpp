// This search treats codes as multisets of points of a small projective space [DS98]. Each step
// gives one further point its whole multiplicity, and the multiplicities are assigned from the
// greatest down.
//
// Let T be the set of the points with the least non-zero multiplicity so far, and let H be the
// group of the collineations that preserve all greater multiplicities. A multiset is kept if T is
// the lexicographically least set of its orbit under H. Then T without its last point is also least
// in its orbit, and removing that point gives the parent. This is orderly generation [Read78], and
// it needs no canonizer.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "search/tree.hpp"

namespace codeclass {

std::optional<std::string> multiplicity_tree_unsupported_reason(const Problem& problem);

// Returns the search tree that builds codes as multisets of points. It enforces the constraints on
// the weights and on the multiplicities of points, and a required dual distance of at most 3.
std::unique_ptr<SearchTree> make_multiplicity_tree(const Problem& problem);

}  // namespace codeclass
