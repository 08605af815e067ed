// This file has the parent test of the search by cliques: a binary code is accepted only if the
// columns that were just added lie in one canonically chosen orbit of sets of columns, the "special
// orbit". The sets that are eligible for it are, in a projective code, the supports of the dual
// words of minimum weight. In any other code they are the largest sets of equal columns. The orbit
// is chosen in two steps.
//
//   1. Keep the sets with the least hash of the sizes of their intersections with all the others.
//   2. Take the orbit of the set that is least as a bit mask in the canonical form.
//
// Checkpoints rely on this choice, so changing it needs a new version of the search
// (SearchTree::rule).
#pragma once

#include <vector>

#include "canon/canonizer.hpp"
#include "code/words/binary_words.hpp"
#include "problem/problem.hpp"

namespace codeclass {

class DualWordTest {
 public:
  DualWordTest(IsometryGroup group, Canonizer& canonizer, WorkMeter& meter)
      : group_(group), canonizer_(canonizer), meter_(meter) {}

  // Returns whether the last `new_columns` columns of the binary code `child` are eligible to be
  // the ones removed from it. If t = 2, they are equal columns, and are eligible unless the code
  // has a larger set of equal columns. Otherwise they are the support of a dual word of weight t,
  // and are eligible unless the code has a dual word of smaller weight.
  bool is_eligible(const LinearCode& child, int new_columns, int t);
  // These two may be called after is_eligible() has returned true for a code. The first returns its
  // number of dual words of minimum weight or, if it has equal columns, of largest sets of equal
  // columns. The second picks one orbit of those sets canonically. It returns the code's canonical
  // labelling if the new columns form a set in that orbit, and otherwise null.
  std::size_t eligible_sets() const { return eligible_.size(); }
  const Labelling* label_if_special(const LinearCode& child);

 private:
  IsometryGroup group_;
  Canonizer& canonizer_;
  WorkMeter& meter_;
  BinaryWord new_set_ = 0;
  std::vector<BinaryWord> eligible_;
  std::vector<BinaryWord> tied_;
};

}  // namespace codeclass
