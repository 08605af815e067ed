// The generalized Hamming weight d_r of a code is the least number of coordinates that support a
// subcode of dimension r [Wei91]. So d_1 is the minimum distance.
#pragma once

#include "base/work.hpp"
#include "code/linear_code.hpp"

namespace codeclass {

// Returns the lesser of the generalized Hamming weight d_r and `limit`, or `limit` if the code has
// no subcode of dimension r. It adds its work to `work`.
int generalized_weight(const LinearCode& code, int r, int limit, Work& work);

}  // namespace codeclass
