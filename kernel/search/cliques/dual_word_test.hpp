// This file has the parent test of the search by cliques. The eligible sets of columns of a
// projective code are the supports of its dual words of minimum weight. Those of any other code are
// the sets of equal columns at its points of maximum multiplicity. The special orbit among them is
// chosen in two steps.
//
//   1. Keep the sets with the least hash of the sizes of their intersections with all the others.
//   2. Take the orbit of the set that is least as a bit mask in the canonical form.
//
// A change to any of this needs a new version of the rule.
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

  // Returns whether the last `new_columns` columns of the child are an eligible set. They are the
  // columns at one point if t = 2, and otherwise the support of a dual word of weight t. The set is
  // not eligible if the child has a dual word of smaller weight, or a point of greater
  // multiplicity.
  bool is_eligible(const LinearCode& child, int new_columns, int t);
  // These two functions may be called after is_eligible() has returned true. The labelling is null
  // unless the new columns lie in the special orbit.
  std::size_t eligible_sets() const { return eligible_.size(); }
  const Labelling* label_if_special(const LinearCode& child);

 private:
  std::uint64_t key_of(BinaryWord set);

  IsometryGroup group_;
  Canonizer& canonizer_;
  WorkMeter& meter_;
  BinaryWord new_set_ = 0;
  std::vector<BinaryWord> eligible_;
  std::vector<BinaryWord> tied_;
};

}  // namespace codeclass
