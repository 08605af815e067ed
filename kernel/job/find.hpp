// This file finds some codes of a problem as quickly as possible.
//
// The exhaustive search runs as for a classification, so that "there is none" is a proof. A
// heuristic search (search/heuristic/) runs first, and then alternates with it. Their shares are
// measured in counted operations and not in time, so on one thread the same call always gives the
// same codes.
#pragma once

#include "job/job.hpp"

namespace codeclass {

// Finds pairwise inequivalent codes that solve job.problem, up to the number options.limit, and
// writes them to the output job.sink. Each has been checked against the constraints. If the limit
// is reached, the report's `method` says whether the heuristic or the exhaustive search found the
// last code. Under the option `algorithm`, `shard` or `checkpoint`, the exhaustive search runs
// alone.
Report find_codes(const Job& job);

// This form of find_codes passes each inequivalent code that it finds to the function `take`, and
// does not use the output job.sink. The options `algorithm`, `shard` and `checkpoint` must not be
// set in `job`, and the limit on the number of codes must not be 0.
using TakeCode = std::function<void(const LinearCode&)>;
Report find_codes(const Job& job, const TakeCode& take);

}  // namespace codeclass
