// This file finds the automorphisms of a code that need no search: the shifts under which cyclic,
// constacyclic, extended cyclic, quasi-cyclic and multi-circulant codes are invariant as people
// write them down.
#pragma once

#include "code/distance/word_search.hpp"

namespace codeclass {

// Returns the orbits on the blocks of a group of automorphisms of both the code and the subcode.
// Entry i is the least block in the orbit of block i.
std::vector<int> orbits_of_shifts(const WordProblem& problem);

}  // namespace codeclass
