// These are the tunable constants of the planner. None affects which classes a run finds. They were
// chosen on bench/cases.tsv and 35 other problems over fields up to GF(17), to minimise the total
// time of planning and searching; `bench/compare searches` shows how well they do.
#pragma once

#include <cstddef>

#include "base/work.hpp"

namespace codeclass::tuning {

// The size of a search tree is estimated in passes from its top to its bottom, which draw 4, 16,
// 64, ... nodes from each level. A sample larger than max_sample_size costs memory, and is little
// better than repeating the pass.
constexpr std::size_t first_sample_size = 4;
constexpr std::size_t sample_growth = 4;
constexpr std::size_t max_sample_size = 4096;
// A level of a search tree is sampled in strata (sets of similar nodes), and can have hundreds of
// them. If a stratum's share of the sample is x nodes, with x below this constant c, then the
// stratum is sampled only with probability x/c. That keeps a small sample small.
constexpr double least_certain_quota = 0.25;
// While it samples a search tree, the sampler stores at most this many unexpanded nodes, from which
// the real search will continue. The limit keeps the first checkpoint files small. In a tree that
// needs more, sampling is a negligible part of the work, so little is lost by repeating it.
constexpr std::size_t max_open_nodes = 4096;

// A sample of a search tree counts as small until three passes are done, with 4 + 16 + 64 = 84
// nodes from each level. The first pass often misses the few nodes that lead to most of a tree, and
// its estimate is then too low by a factor of 3 or more.
constexpr std::size_t small_sample = 84;
// No search tree is sampled beyond six passes, with 4 + 16 + ... + 4096 = 5460 nodes from each
// level. More would change the choice of a search only between searches that cost about the same.
constexpr std::size_t ample_sample = 5460;
// Let W be the estimated work of the search that looks cheapest so far. The sampling of a promising
// search may take up to likely_share * W, and that of any other search other_share * W. The details
// are in choice.hpp.
constexpr double likely_share = 1.0 / 4;
constexpr double other_share = 1.0 / 128;
// An estimate of the work of a search, from a sample of s nodes on each level of its tree, is
// trusted to within a factor of 1 + sampling_error / sqrt(s).
constexpr double sampling_error = 4;
// While the searches compete to be chosen, none is sampled for longer than this.
constexpr Work max_sampling = 30 * second;
// A run that lists codes is planned as if it ended after this many of them. That limits the time
// spent on choosing a search, so that the first codes come soon.
constexpr double planned_codes = 1e7;
// The search that looks cheapest gets extra sampling while its estimate is doubtful, that is, while
// at most one pass down its tree is finished or the sample has met no wanted code. It may then be
// sampled for this long, less the work spent on the other searches that have an estimate. If it has
// no estimate by then, its nodes are few and costly, and it is better to start the search.
constexpr Work max_wait_for_results = 180 * millisecond;
// If the search that looks cheapest has an estimate, but from a small sample that has met no wanted
// code, it may be sampled for this long. Such an estimate can be far too low: for the [46,9,20]
// codes, the first pass predicts 70 ms for a search that takes hours.
constexpr Work max_wait_for_sample = second;

// Before the main search, short searches try to prove that certain smaller codes do not exist,
// which sharpens the bounds (small_searches.hpp). They run in rounds, each with four times the
// budget of the one before. A round may take the fraction deduction_share of the main search's
// estimated work.
constexpr double deduction_share = 1.0 / 24;
constexpr Work first_deduction_round = 8 * millisecond;
// Before a problem is refused as beyond every search, searches for smaller codes try to prove that
// it has no code. They run in rounds of growing budget, up to this budget.
constexpr Work deductions_before_refusal = 600 * millisecond;
// Deciding whether one small code exists may use 1/questions_per_budget of the budget that is left
// for all such questions.
constexpr Work questions_per_budget = 3;
// To decide whether a small code exists, a heuristic search is tried before an exhaustive one. It
// gets 1/guessing_divisor of the budget for that code.
constexpr Work guessing_divisor = 4;
// Each attempt to decide whether a small code exists is charged this fixed work, for applying the
// bounds and making the tables of the search.
constexpr Work bounds_work = millisecond / 2;

}  // namespace codeclass::tuning
