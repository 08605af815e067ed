#pragma once

#include "canon/canonizer.hpp"
#include "code/words/low_weight_supports.hpp"
#include "field/simd/incidence.hpp"

namespace codeclass {

// Finds the blocks by which the search tells points apart: sets of points that every automorphism
// of the code permutes. As in [Leon82], they are the supports of words of low weight. Where only
// some scalars are allowed, the places where such a word has entries from one coset of the allowed
// scalars form a further block.
class BlockFinder {
 public:
  // Throws LimitError if the words of low weight are too many or too hard to find.
  void find(const PaddedMatrix& basis, IsometryGroup group, const LabellingRules& rules,
            Incidence& blocks);

 private:
  LowWeightSupportFinder support_finder_;
};

}  // namespace codeclass
