// This file speeds up the search for self-orthogonal codes that a group fixes. The words that can
// be added to a code in one step are called lifts (lifts.hpp), and form an affine space over the
// prime field. A lift must be orthogonal to its own images under the group, and this file finds the
// few lifts that may be.
//
// The inner products of a lift with those images are quadratic functions of its coordinates in the
// affine space. So they can be updated by finite differences: raising one of those coordinates by 1
// adds a first difference to the inner products, and adds constants to the first differences.
#pragma once

#include <cstdint>
#include <vector>

#include "search/prescribed/lifts.hpp"

namespace codeclass {

// Filters a range of lifts, which are the candidate words for extending a code that a group fixes.
// A lift v is kept if it is orthogonal to itself and to its first few images under the group, as it
// must be in a self-orthogonal code. Returns the indices (as in Lifts::lift) of the kept lifts, in
// ascending order. The range must hold more than one lift.
std::vector<std::uint64_t> isotropic_lifts(const Field& field, const Lifts& lifts, Form form,
                                           LiftRange range, WorkMeter& meter);

}  // namespace codeclass
