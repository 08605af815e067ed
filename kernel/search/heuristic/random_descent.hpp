// This file looks for a random code that a group fixes, and that has the allowed weights and
// self-orthogonality of a SubcodeTest. Such a code is a submodule of GF(q)^n. A "descent" picks
// composition factors of that space with the right total dimension, and adds them to the code in
// turn. For each factor it tries random "lifts", which are words that, together with their images
// under the group, add the factor (../prescribed/lifts.hpp). It never backtracks.
#pragma once

#include <optional>

#include "base/hash.hpp"
#include "search/prescribed/subcode_test.hpp"

namespace codeclass {

// Tries once to build a random code of this dimension that the group of `module` fixes and that
// passes `test`, by adding one composition factor at a time. Returns the code in the coordinates in
// which the group was given. It returns nothing if some factor cannot be added, or once it has
// tried `max_lifts` random words in all.
std::optional<LinearCode> random_descent(const AmbientModule& module, int dimension,
                                         SubcodeTest& test, int max_lifts, Random& random,
                                         WorkMeter& meter);

}  // namespace codeclass
