#pragma once

#include <cstdint>
#include <span>

#include "field/padded_matrix.hpp"

namespace codeclass {

// Returns the supports of the words c, up to scalars, of the code spanned by `basis` for which the
// words lighter than c do not span c or are fewer than `quota`. low_weight_words() selects the same
// words, but is much slower. The supports are bit masks, in ascending order of weight, and are
// valid until the next call on the same thread. The result is empty if q > 4, if the length exceeds
// 64, or if the search must try too many words. How many it tries can depend on the order of the
// coordinates.
std::span<const std::uint64_t> low_weight_supports(const PaddedMatrix& basis, int quota);

}  // namespace codeclass
