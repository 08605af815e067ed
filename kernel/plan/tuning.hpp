// These are the tunable constants of the planner, which chooses the fastest search algorithm for a
// problem. None affects which classes a run finds. They were chosen on bench/cases.tsv and 35 other
// problems over fields up to GF(17), to minimise the total time of planning and searching;
// `bench/compare searches` shows how well they do.
#pragma once

#include <cstddef>

#include "base/work.hpp"

namespace codeclass::tuning {

// The size of a search tree is estimated in passes from its top to its bottom, which draw 4, 16,
// 64, ... random nodes at each depth. A sample larger than max_sample_size costs memory, and is
// little better than repeating the pass.
constexpr std::size_t first_sample_size = 4;
constexpr std::size_t sample_growth = 4;
constexpr std::size_t max_sample_size = 4096;
// The nodes at one depth of a search tree are sampled in strata (sets of similar nodes), of which
// there can be hundreds. If a stratum's share of the sample is x nodes, with x below this constant
// c, then the stratum is sampled only with probability x/c. That keeps a small sample small.
constexpr double least_certain_quota = 0.25;
// While the size of a search tree is estimated by sampling, at most this many of its nodes are
// stored as starting points, from which the exhaustive search will continue. The limit keeps the
// first checkpoint files small. In a tree that needs more, sampling is a negligible part of the
// running time, so little is lost by repeating it.
constexpr std::size_t max_open_nodes = 4096;

// The size of a search tree is estimated by random sampling, in passes from its top to its bottom.
// The sample counts as small until three passes are done, with 4 + 16 + 64 = 84 nodes at each
// depth. The first pass often misses the few nodes that lead to most of a tree, and its estimate is
// then too low by a factor of 3 or more.
constexpr std::size_t small_sample = 84;
// To choose the fastest search, no search tree is sampled beyond six passes from its top to its
// bottom, with 4 + 16 + ... + 4096 = 5460 nodes at each depth. More would change the choice of a
// search only between searches that cost about the same.
constexpr std::size_t ample_sample = 5460;
// The running times of competing searches are estimated by sampling their trees. Let W be the
// estimate for the search that looks fastest so far. The sampling of a promising search may take up
// to likely_share * W, and that of any other search other_share * W. The details are in choice.hpp.
constexpr double likely_share = 1.0 / 4;
constexpr double other_share = 1.0 / 128;
// An estimate of the running time of a search, from a random sample of s nodes at each depth of its
// tree, is trusted to within a factor of 1 + sampling_error / sqrt(s).
constexpr double sampling_error = 4;
// While the fastest of several searches is being chosen, at most this time is spent on estimating
// the cost of any one of them by sampling its tree.
constexpr Work max_sampling = 30 * second;
// The search algorithm for a run that lists codes is chosen as if the run ended after this many of
// them. That limits the time spent on choosing a search, so that the first codes come soon.
constexpr double planned_codes = 1e7;
// The running times of competing searches are estimated by sampling their trees. The search that
// looks fastest gets extra sampling while its estimate is doubtful, that is, while at most one pass
// down its tree is finished or the sample has met no wanted code. It may then be sampled for this
// long, less the time spent on the other searches that have an estimate. If it has no estimate by
// then, its nodes are few and costly, and it is better to start the search.
constexpr Work max_wait_for_results = 180 * millisecond;
// If the search that looks fastest has an estimate of its running time, but only from a small
// sample of its tree that has met no wanted code, that tree may be sampled for this long. Such an
// estimate can be far too low: for the [46,9,20] codes, the first sample predicts 70 ms for a
// search that takes hours.
constexpr Work max_wait_for_sample = second;

// Before the main search, short searches try to prove that certain smaller codes do not exist,
// which sharpens the bounds on the wanted codes (small_searches.hpp). They run in rounds, each
// allowed four times as long as the one before. A round may take the fraction deduction_share of
// the main search's estimated time.
constexpr double deduction_share = 1.0 / 24;
constexpr Work first_deduction_round = 8 * millisecond;
// Before a problem is refused as too large for every search algorithm, searches for smaller codes
// try to prove that it has no code. They run in ever longer rounds, none of them longer than this.
constexpr Work deductions_before_refusal = 600 * millisecond;
// Deciding whether one small code exists may use 1/questions_per_budget of the time that is left
// for all such questions.
constexpr Work questions_per_budget = 3;
// To decide whether a small code exists, a heuristic search is tried before an exhaustive one. It
// gets 1/guessing_divisor of the time allowed for that code.
constexpr Work guessing_divisor = 4;
// Each attempt to decide whether a small code exists is counted as taking this fixed time besides
// its searches, for applying the bounds on the code's parameters and making the tables of the
// search.
constexpr Work bounds_work = millisecond / 2;

}  // namespace codeclass::tuning
