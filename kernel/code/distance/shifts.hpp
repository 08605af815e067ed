// This file finds the automorphisms of a code that need no search: the shifts under which cyclic,
// constacyclic, extended cyclic, quasi-cyclic and multi-circulant codes are invariant as people
// write them down.
#pragma once

#include "code/distance/word_search.hpp"
#include "code/isometry.hpp"

namespace codeclass {

struct ShiftGroup {
  std::vector<Isometry> generators;
  // Entry i is the least block in the orbit of block i.
  std::vector<int> orbits;
};

// Returns a group of automorphisms of both the code and the subcode.
ShiftGroup group_of_shifts(const WordProblem& problem);

}  // namespace codeclass
