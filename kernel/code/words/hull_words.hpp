// This file uses the inner product to find a set of words of a code C that its automorphisms
// permute up to scalars, with no search for words of low weight. It needs a small hull H, the
// intersection of C and its dual.
//
// If H is zero, then for each coordinate i exactly one word w in C has <c, w> = c[i] for all c in
// C. These words are the rows of the matrix of the orthogonal projection onto C [BOS19]. In
// general, a linear function on C has the form c -> <c, w> with w in C only if it vanishes on H,
// and those w then form a coset of H. The functions used here are c[i], for each coordinate i at
// which H vanishes, and c[i] - a c[j], whenever column i of a generator matrix of H is a times
// column j. As in [Sendrier00], this takes polynomial time if the size of H is bounded.
#pragma once

#include <optional>

#include "code/isometry.hpp"

namespace codeclass {

// Returns, as rows, about 2n words of a code of length n that its automorphisms in `group` permute
// up to scalars. They are the lightest of the codewords w for which c -> <c, w> is a function c[i]
// or c[i] - a c[j] that vanishes on the hull, the intersection of the code and its dual (see the
// head of this file). Several rows may be equal or proportional. Returns nothing if `group`
// preserves neither the Euclidean nor the Hermitian inner product, if the hull of the code is too
// large, if ties in weight give more than 16n words, or if the words span less than half the
// dimension of the code.
std::optional<Matrix> hull_words(const LinearCode& code, IsometryGroup group);

}  // namespace codeclass
