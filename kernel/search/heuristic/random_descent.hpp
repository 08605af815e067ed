// This file looks for a random code that a group fixes and that meets the constraints of a
// SubcodeTest. Such a code is a submodule of GF(q)^n. A "descent" picks composition factors of that
// space with the right total dimension, and then adds them in turn, trying a few random lifts for
// each
// (../prescribed/lifts.hpp). It never backtracks.
#pragma once

#include <optional>

#include "base/hash.hpp"
#include "search/prescribed/subcode_test.hpp"

namespace codeclass {

// Returns the code in the coordinates in which the group was given. It returns nothing if some
// factor cannot be added, or once it has tried `max_lifts` lifts in all.
std::optional<LinearCode> random_descent(const AmbientModule& module, int dimension,
                                         SubcodeTest& test, int max_lifts, Random& random,
                                         WorkMeter& meter);

}  // namespace codeclass
