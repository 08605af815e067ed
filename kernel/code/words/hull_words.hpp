// This file finds words that the inner product singles out, in a code with a small hull.
//
// The hull H is the intersection of the code and its dual. If H is zero, then for each coordinate i
// exactly one word w of the code has <c, w> = c[i] for all words c. These are the rows of the
// projection onto the code [BOS19]. In general, a linear function on the code is given by such a
// word only if it vanishes on H, and its words then form a coset of H. The functions used here are
// c[i] where H vanishes at i, and c[i] - a c[j] where column i of H is a times column j. As in
// [Sendrier00], this takes polynomial time for a bounded hull.
#pragma once

#include <optional>

#include "code/isometry.hpp"

namespace codeclass {

// Returns the lightest of those words, about 2n of them for the length n. The isometries of the
// group permute them up to scalars. Several rows may be equal or proportional. Returns nothing if
// the group preserves no form, if the hull is too large, if too many words tie in weight, or if
// they span less than half the dimension.
std::optional<Matrix> hull_words(const LinearCode& code, IsometryGroup group);

}  // namespace codeclass
