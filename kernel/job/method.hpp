// This file decides whether a job (one request to count or classify codes) is answered by the
// counting formula (Burnside's lemma), is answered by a search, or is refused.
#pragma once

#include <optional>

#include "job/job.hpp"
#include "plan/planner.hpp"

namespace codeclass {

// Returns the object that receives the messages and progress reports of this job (a count or
// classification), or one that ignores them if the job has none.
Listener& listener_of(const Job& job);

// Throws InputError for options that do not go together.
void check_options(const Job& job);

// Returns a plan, which says which search classifies each length and dimension that the job (a
// count or classification) asks for. Returns nothing if the classes are to be counted by Burnside's
// lemma instead. The option `confirm` checks a run by a second one. For that, `independent_of` is
// the plan of the first run, and no search may be chosen that shares a technique with those of the
// first.
std::optional<Plan> choose_method(const Job& job, SamplingRules rules,
                                  const Plan* independent_of = nullptr);

}  // namespace codeclass
