#pragma once

#include "canon/canonizer.hpp"
#include "field/padded_matrix.hpp"
#include "field/simd/incidence.hpp"

namespace codeclass {

// Sets `blocks` to a family of sets of coordinates, called blocks, that every automorphism of the
// code spanned by `basis` permutes. The search for the canonical form tells coordinates apart by
// the blocks that contain them. Throws LimitError if the words of low weight are too many or too
// hard to find.
//
// As in [Leon82], the blocks are the supports of words of low weight. If the equivalence allows
// only the scalars of a proper subgroup S of GF(q)*, then for each such word and each coset of S,
// the coordinates at which the word has an entry from that coset form a further block.
void find_blocks(const PaddedMatrix& basis, IsometryGroup group, const LabellingRules& rules,
                 Incidence& blocks);

}  // namespace codeclass
