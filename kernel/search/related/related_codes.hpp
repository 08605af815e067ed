// These functions list the subcodes, the supercodes or the self-dual neighbours of a given code
// that meet the constraints of a problem. README.md in this folder gives an overview.
#pragma once

#include "canon/class_sieve.hpp"
#include "canon/equivalence.hpp"
#include "problem/problem.hpp"

namespace codeclass {

using CodeVisitor = std::function<void(const LinearCode&)>;

// A RelatedList receives the subcodes, supercodes or neighbours that are found for one or more
// given codes.
struct RelatedList {
  // If this is set, the list gets one code from each orbit of a given code's automorphism group.
  // Otherwise it gets one from each equivalence class, whichever given code leads to it first.
  bool by_orbits = false;
  // There is one tester of code equivalence for each thread that may be used.
  std::vector<EquivalenceTester> testers = {};
  // This is called with each code of the list, in an order that does not depend on the threads.
  CodeVisitor deliver = nullptr;
  // This is the number of codes in the list, including one that is just being delivered.
  std::uint64_t count = 0;
  // These are the canonical forms of the codes in the list, unless by_orbits is set.
  ClassSieve classes = {};
};

// In the next three functions, the problem must have the field and the length of the given code,
// and no prescribed group. Its pairs (n, k) give the wanted dimensions.
void list_subcodes(const LinearCode& given, const Problem& problem, RelatedList& list);
void list_supercodes(const LinearCode& given, const Problem& problem, RelatedList& list);
// Two self-dual codes of dimension k are neighbours if they meet in dimension k - 1. The problem
// must ask for self-dual codes, and InputError is thrown unless the given code is one too.
void list_neighbours(const LinearCode& given, const Problem& problem, RelatedList& list);

}  // namespace codeclass
