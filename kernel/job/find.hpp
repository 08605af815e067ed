// This file finds some codes of a problem as quickly as possible.
//
// The exhaustive search runs as for a classification, so that "there is none" is a proof. The
// heuristic search (search/heuristic/) goes first, and then takes turns with it. The turns are
// measured in counted work, so on one thread the same call always gives the same codes.
#pragma once

#include "job/job.hpp"

namespace codeclass {

// This is like run_job, for a job with a sink. The codes that it writes are inequivalent, and each
// has been checked against the constraints. If the limit on the codes ends the run, the report's
// method says which search found the last code. A job that names an algorithm, a shard or a
// checkpoint uses the exhaustive search alone.
Report find_codes(const Job& job);

// This does the same for a job that names no algorithm, shard or checkpoint, but passes the codes
// to a function. The job's sink is not used, and its limit must not be 0.
using TakeCode = std::function<void(const LinearCode&)>;
Report find_codes(const Job& job, const TakeCode& take);

}  // namespace codeclass
