// This file decides whether a job is answered by the counting formula (Burnside's lemma), is
// answered by a search, or is refused.
#pragma once

#include <optional>

#include "job/job.hpp"
#include "plan/planner.hpp"

namespace codeclass {

// Returns the job's listener, or one that does nothing if the job has none.
Listener& listener_of(const Job& job);

// Throws InputError for options that do not go together.
void check_options(const Job& job);

// Returns the plan of the job's search, or nothing if the formula is to answer it. For the second
// run of the option `confirm`, `independent_of` is the plan of the first.
std::optional<Plan> choose_method(const Job& job, SamplingRules rules,
                                  const Plan* independent_of = nullptr);

}  // namespace codeclass
