// This file chooses the cheapest among several searches for the same codes, by sampling their
// trees.
//
// The work of a search is its count of operations, scaled to nominal nanoseconds. Random sampling
// of a search tree estimates that work to within an error factor, which shrinks as the sample
// grows. The "leader" is the search for which the estimated work W times the error factor is least.
// Until there are estimates, the leader is the "preferred" search: the one that Search::preference,
// a rule of thumb on the parameters of the codes, rates best.
//
// The searches take turns at being sampled (turns.hpp), each with a budget of about W/128, where W
// is the leader's estimate. While its sample is small, a search that has an estimate, or that the
// rule of thumb rates as likely to win, gets W/(4m) instead, where m >= 1 counts the likely
// searches other than the preferred one. It gets W/4 if its estimate is below W, because then only
// its larger error factor keeps it from leading. A search is sampled no further once its sample is
// large enough, or its estimate exceeds W by more than its error factor. When no search has any
// budget left, the leader is chosen, and its run continues from the nodes that its sampling has
// left unexpanded.
//
// job/method.cpp decides whether the codes are searched for at all, or are counted by a formula.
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
  // The run is divided into this many shards, which are independent processes. Every shard repeats
  // the random sampling of search trees by which the fastest search is chosen, so the time allowed
  // for sampling is divided by this number.
  int shards = 1;
  // The run will stop after this many codes. If that is only a fraction of the estimated number of
  // codes, the time allowed for choosing a search by sampling shrinks to the same fraction.
  double wanted_codes = HUGE_VAL;
  // At most this many nominal nanoseconds are spent on sampling the tree of any one search to
  // estimate its running time.
  Work max_work = tuning::max_sampling;
  // If this is set, the sampling of a search tree measures processor time, besides counting
  // operations.
  bool is_timed = false;
  Poll poll = [] {};
  // The bounds on the parameters and weights of the wanted codes can be sharpened by knowing that
  // certain smaller codes, such as residual codes, do not exist. This object decides that by short
  // searches. It may be null.
  SmallSearches* small_searches = nullptr;
  // While the running times of several searches are being estimated, this is called from time to
  // time with the estimator (Sampler) of the one that looks fastest so far, so that the caller can
  // show or act on its estimate. It may throw.
  std::function<void(const Sampler&)> show_leader = [](const Sampler&) {};
};

// Returns the fraction of a search that one process will really do, given the estimated number of
// codes total.results of the whole search. It is below 1 if the run is divided into shards
// (independent processes), or stops after the first few codes.
inline double needed_share(const SamplingRules& rules, const Effort& total) {
  return std::min(1.0 / rules.shards, rules.wanted_codes / (total.results + 1));
}

// Samples the candidate search trees, and returns the one whose estimated running time is least.
// `codes` selects a count of codes in Effort whose true value is the same for all candidates, so
// that comparing its estimates shows which samples are too low or too high. A candidate whose
// sampling throws LimitError is dropped. If no other candidate is left, the error is passed on.
PlannedTree& choose(std::span<PlannedTree> candidates, double Effort::*codes,
                    const SamplingRules& rules);

}  // namespace codeclass
