// A word with at most t non-zero symbols among m is zero on many sets of them. This file chooses a
// few sets of positions, called keys, such that every such word is zero on at least one. If the
// word is u - v, then u and v agree on that key. So it suffices to compare the words of two
// lists that agree on a key, and sorting brings those together. No word is missed.
//
// The keys are those of covering locality-sensitive hashing [Pagh16]. The positions are divided
// into segments of degrees d_1, d_2, ... with the sum t + 1, so that some segment i has fewer than
// d_i non-zero symbols. In a segment of degree d, each position is labelled by a non-zero vector x
// of GF(2)^d. Each non-zero vector a gives a key, which has the positions with <a, x> = 1. Fewer
// than d labels are all orthogonal to some a, and that key avoids them.
//
// With all degrees 1 this is the pigeonhole principle. With t = 0 the one key has all positions,
// and the method is to meet in the middle on syndromes.
#pragma once

#include <span>
#include <vector>

namespace codeclass {

// Returns keys among the positions for words with at most `errors` non-zero symbols. No segment has
// a degree above `degree`, and a key is cut down to `max_size` positions.
std::vector<std::vector<int>> covering_keys(std::span<const int> positions, int errors, int degree,
                                            int max_size);

// This tells how many keys covering_keys() returns, and their mean size before they are cut
// down.
struct KeyShape {
  double count;
  double size;
};
KeyShape key_shape(int positions, int errors, int degree);

}  // namespace codeclass
