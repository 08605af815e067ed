// These are the tunable constants of the planner. None affects which classes a run finds. They were
// chosen on bench/cases.tsv and 35 other problems over fields up to GF(17), to minimise the total
// time of planning and searching; `bench/compare searches` shows how well they do.
#pragma once

#include <cstddef>

#include "base/work.hpp"

namespace codeclass::tuning {

// The sampler's passes take 4, 16, 64, ... nodes from each level. A sample larger than
// max_sample_size gains little over repeating the pass, and costs memory.
constexpr std::size_t first_sample_size = 4;
constexpr std::size_t sample_growth = 4;
constexpr std::size_t max_sample_size = 4096;
// A level can have hundreds of strata. A stratum whose share of the sample is x nodes, with x below
// this constant c, is sampled only with probability x/c, so that a small sample stays small.
constexpr double least_certain_quota = 0.25;
// The open nodes go into the first checkpoints, so their number is limited. In a tree that needs
// more, sampling is a negligible part of the work, and little is lost by repeating it.
constexpr std::size_t max_open_nodes = 4096;

// A sample counts as small until three passes are done (84 = 4 + 16 + 64). The first pass often
// misses the few nodes that lead to most of a tree, and its estimate is then too low by a factor of
// 3 or more.
constexpr std::size_t small_sample = 84;
// After six passes, more sampling changes a choice only between searches that cost about the same.
constexpr std::size_t ample_sample = 5460;
// The sampling of a search may take these fractions of the leader's estimate, as choice.hpp
// describes.
constexpr double likely_share = 1.0 / 4;
constexpr double other_share = 1.0 / 128;
// An estimate from a sample of size s is trusted to within a factor of 1 + this / sqrt(s).
constexpr double sampling_error = 4;
// No search is sampled for longer than this.
constexpr Work max_sampling = 30 * second;
// A list is planned as if it ended after this many codes, so that the first ones come soon.
constexpr double planned_codes = 1e7;
// While the leading search has finished at most one pass or has met no code, it may be sampled for
// this long, less the work spent on the other searches that have an estimate. If it has no estimate
// by then, its nodes are few and costly, and it is better to start it.
constexpr Work max_wait_for_results = 180 * millisecond;
// If the leading search has an estimate, but its sample is small and has met no code, it may be
// sampled for this long. For the [46,9,20] codes, the first pass predicts 70 ms for a search that
// takes hours.
constexpr Work max_wait_for_sample = second;

// The small searches of the deductions may take this share of the leader's estimate. They work in
// rounds, each of which has four times the budget of the one before.
constexpr double deduction_share = 1.0 / 24;
constexpr Work first_deduction_round = 8 * millisecond;
// Before a problem is refused, the rounds with a budget of up to this much are run.
constexpr Work deductions_before_refusal = 600 * millisecond;
// One question may use 1/questions_per_budget of the budget that is left.
constexpr Work questions_per_budget = 3;
// The heuristic search is tried first, with 1/guessing_divisor of the question's budget.
constexpr Work guessing_divisor = 4;
// This work is charged for applying the bounds to one small problem and making its tables.
constexpr Work bounds_work = millisecond / 2;

}  // namespace codeclass::tuning
