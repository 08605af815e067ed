#pragma once

#include <cstdint>
#include <span>

#include "field/padded_matrix.hpp"

namespace codeclass {

// Returns the supports of the words that low_weight_words() selects for this `quota` in the code
// spanned by `basis`, and is much faster than that function. They are bit masks, in ascending order
// of weight, and are valid until the next call on the same thread. The result is empty if q > 4, if
// the length exceeds 64, or if the search needs too much work. That work can depend on the order of
// the coordinates.
std::span<const std::uint64_t> low_weight_supports(const PaddedMatrix& basis, int quota);

}  // namespace codeclass
