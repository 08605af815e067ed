// The option `verify` makes five checks, which the manual describes with what each takes on trust:
//
// - Parents: each class that the search must extend is extended once, and the order of its
//   automorphism group is then the same as when it was found.
// - Mass formula: the sizes of the classes add up to the number of codes, if a formula gives it.
// - Double counting: the pairs of a code and a smaller code that it extends are counted once from
//   the smaller codes and once from the larger, with equal results (Flags in search/tree.hpp).
//   Under a prescribed group, the extensions of a code are counted singly and by their orbits.
// - Distinctness: a second program for canonical forms finds no two equivalent codes among those
//   that a search under a prescribed group has counted.
// - Recheck: the codes found, or a sample of them, meet the constraints.
//
// class_checks.hpp makes the checks that take place during the search. This file compares the sums
// when the search is over.
#pragma once

#include <string>
#include <vector>

#include "tally/tally.hpp"

namespace codeclass {

// This describes for the user one check of the option `verify` that has run and passed.
struct Check {
  std::string name;
  std::string result;
  // This says what the check takes on trust, and so which faults it cannot notice.
  std::string trusts;
};

struct Verification {
  // `identity` names the strongest identity that was checked: the mass formula, double counting, or
  // "none" if the search left nothing to compare. `left` and `right` are its two sides, summed over
  // all lengths and dimensions for the mass formula, and over all levels of the search trees for
  // double counting. The identity was checked for each of those separately.
  std::string identity = "none: the search left nothing to compare";
  Rational left;
  Rational right;

  std::vector<Check> checks;
};

// Checks a finished classification by the mass formula and by double counting, and checks that the
// search extended every code that it had queued for extension. Throws Fault, naming the first
// equation that fails. `tally` holds the sums of the run. It must have been made for `problem`
// under the option `verify`, and must include the results of all the processes if the run was
// divided among several. `canonizer` is the program for canonical forms that the run used.
Verification verify(const Problem& problem, const Tally& tally,
                    CanonizerKind canonizer = CanonizerKind::native);

}  // namespace codeclass
