// This canonizer finds the canonical form and the automorphism group of certain algebraic codes
// from those of a code of the same length and far smaller dimension, which the given code
// determines.
//
// A generalized Reed-Solomon code determines its evaluation points on the projective line [RS85],
// and has the same group as the code of dimension 2 with those points as columns.
//
// A binary code determines its Schur powers: the t-th power is the span of the entrywise products
// of t words. For a Reed-Muller code, the dual of the last power that is not the whole space is a
// Reed-Muller code of low order. The dual of a power may have more automorphisms than the given
// code, so the generators of its group are tried on the given code. If they all fix it, then the
// two groups are the same, and a canonical labelling of the smaller code is canonical for the given
// one too.
#pragma once

#include "canon/canonizer.hpp"

namespace codeclass {

// Returns a canonizer that saves work on generalized Reed-Solomon codes and on binary codes like
// those of Reed and Muller. It lets `inner` label a code of smaller dimension with the same
// automorphism group. It passes any other code to `inner` unchanged.
std::unique_ptr<Canonizer> make_shrinking_canonizer(std::unique_ptr<Canonizer> inner);

}  // namespace codeclass
