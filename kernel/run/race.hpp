// The choice among trees that serve the same cell.
#pragma once

#include <span>

#include "run/sampler.hpp"

namespace codeclass {

struct RaceRules {
  int shards = 1;                 // each of them repeats the race, so it gets that much less time
  Work max_budget = 30 * second;  // for one tree
};

// Samples the trees side by side, with budgets that double, until one is clearly the cheapest or
// more sampling would cost a noticeable part of its search. Returns its index. A tree that throws
// InputError drops out; the error of the last one is passed on.
std::size_t race(std::span<Sampler* const> samplers, const RaceRules& rules, const Poll& poll);

}  // namespace codeclass
