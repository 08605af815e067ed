// Split linear programming for binary codes [Jaffe00].
//
// Suppose that the code has a word c of weight w. The "split weight" of a word is the pair (i, j)
// of its weights inside and outside the support of c. The MacWilliams identities hold for split
// weights too [MS77, Chapter 5]. If v has the split weight (i, j), then v + c has (w - i, j), and
// both must have allowed weights. So a gap among the weights rules out far more here than in
// Delsarte's programme.
#pragma once

#include <vector>

#include "base/work.hpp"
#include "problem/problem.hpp"

namespace codeclass {

// Split linear programming is used only for codes up to this length, which keeps the programmes
// small. Longer codes have not been tried.
constexpr int max_split_length = 96;

// Returns weights that split linear programming proves not to occur in any code of the problem. The
// proof for each weight uses that those before it in the list do not occur. The problem must be
// binary, with one length and one dimension k >= 1.
std::vector<int> weights_refuted_by_splitting(const Problem& problem, const Poll& poll);

// Estimates the running time of weights_refuted_by_splitting, in nominal nanoseconds. The formula
// was fitted to 17 problems of lengths 24 to 96, and was within a factor of 6 of each.
Work splitting_work(const Problem& problem);

}  // namespace codeclass
