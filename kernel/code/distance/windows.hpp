// A word with at most t non-zero symbols among m is zero on many sets of them. This file chooses a
// few sets of positions, called windows, such that every such word is zero on at least one. If the
// word is u - v, then u and v agree on that window. So it suffices to compare the words of two
// lists that agree on a window, and sorting brings those together. No word is missed.
//
// The windows are those of covering locality-sensitive hashing [Pagh16]. The positions are divided
// into parts of degrees d_1, d_2, ... with the sum t + 1, so that some part i has fewer than d_i
// non-zero symbols. In a part of degree d, each position is labelled by a non-zero vector x of
// GF(2)^d. Each non-zero vector a gives a window, which has the positions with <a, x> = 1. Fewer
// than d labels are all orthogonal to some a, and that window avoids them.
//
// With all degrees 1 this is the pigeonhole principle. With t = 0 the one window has all positions,
// and the method is to meet in the middle on syndromes.
#pragma once

#include <span>
#include <vector>

namespace codeclass {

// Returns windows among the positions for words with at most `errors` non-zero symbols. No part has
// a degree above `degree`, and a window is cut down to `max_size` positions.
std::vector<std::vector<int>> covering_windows(std::span<const int> positions, int errors,
                                               int degree, int max_size);

// This tells how many windows covering_windows() returns, and their mean size before they are cut
// down.
struct WindowShape {
  double count;
  double size;
};
WindowShape window_shape(int positions, int errors, int degree);

}  // namespace codeclass
