// This file decides whether a job is answered by the counting formula (Burnside's lemma), is
// answered by a search, or is refused.
#pragma once

#include <optional>

#include "job/job.hpp"
#include "plan/planner.hpp"

namespace codeclass {

// Returns the object that receives the job's messages and progress reports, or one that ignores
// them if the job has none.
Listener& listener_of(const Job& job);

// Throws InputError for options that do not go together.
void check_options(const Job& job);

// Returns a plan, which says which search classifies each length and dimension of the job. Returns
// nothing if the classes are to be counted by Burnside's lemma instead. For the second run of the
// option `confirm`, `independent_of` is the plan of the first run, whose techniques must be
// avoided.
std::optional<Plan> choose_method(const Job& job, SamplingRules rules,
                                  const Plan* independent_of = nullptr);

}  // namespace codeclass
