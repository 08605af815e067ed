#pragma once

#include "canon/canonizer.hpp"
#include "code/words/low_weight_supports.hpp"
#include "field/simd/incidence.hpp"

namespace codeclass {

// Finds a family of sets of coordinates, called blocks, that every automorphism of a code permutes.
// The search for the canonical form tells coordinates apart by the blocks that contain them. As in
// [Leon82], the blocks are the supports of words of low weight. If the equivalence allows only the
// scalars of a proper subgroup S of GF(q)*, then for each such word and each coset of S, the
// coordinates at which the word has an entry from that coset form a further block.
class BlockFinder {
 public:
  // Sets `blocks` to a family of sets of coordinates that the automorphisms of the code spanned by
  // `basis` permute. They are derived from words of low weight, and LimitError is thrown if those
  // are too many or too hard to find.
  void find(const PaddedMatrix& basis, IsometryGroup group, const LabellingRules& rules,
            Incidence& blocks);

 private:
  LowWeightSupportFinder support_finder_;
};

}  // namespace codeclass
