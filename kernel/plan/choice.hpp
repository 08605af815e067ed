// This file chooses the cheapest among several searches for the same codes, by sampling their
// trees.
//
// The leader is the search whose estimated work W, multiplied by the error factor of its sample, is
// least. Until there are estimates, it is the preferred search (Search::preference). The searches
// take turns at sampling (turns.hpp), each with a budget of about W/128. While its sample is small,
// a search that is rated likely or has an estimate gets W/(4m) instead, where m >= 1 counts the
// likely searches other than the preferred one. It gets W/4 if its estimate is below W, so that
// only its larger error keeps it from leading. A search is sampled no further once its sample is
// large enough, or its estimate exceeds W by more than its error factor. When no search has any
// budget left, the leader is chosen, and its run starts from the nodes that its sampler has left
// open.
//
// Whether there is a search at all, and not a formula, is decided in job/method.cpp.
#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <span>

#include "plan/plan.hpp"
#include "plan/small_searches.hpp"
#include "plan/tuning.hpp"

namespace codeclass {

struct SamplingRules {
  // Every shard repeats the sampling, so the budgets are divided by the number of shards.
  int shards = 1;
  // If the run will stop after this many codes, the budgets shrink in proportion.
  double wanted_codes = HUGE_VAL;
  // No single search is sampled with more work than this.
  Work max_work = tuning::max_sampling;
  // If this is set, the samplers also measure processor time.
  bool is_timed = false;
  Poll poll = [] {};
  // This answers the questions that the bounds ask about smaller codes. It may be null.
  SmallSearches* small_searches = nullptr;
  // This is called from time to time with the sampler of the leader. It may throw.
  std::function<void(const Sampler&)> show_leader = [](const Sampler&) {};
};

// Returns the fraction of a search with this total effort that one shard of the run will do.
inline double needed_share(const SamplingRules& rules, const Effort& total) {
  return std::min(1.0 / rules.shards, rules.wanted_codes / (total.results + 1));
}

// Returns the chosen candidate. `codes` selects the member of Effort that counts the
// same codes for all candidates; its estimates are pooled to correct their costs. A candidate that
// throws LimitError is dropped. If it was the last one, the error is passed on.
PlannedTree& choose(std::span<PlannedTree> candidates, double Effort::*codes,
                    const SamplingRules& rules);

}  // namespace codeclass
