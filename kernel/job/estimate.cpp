// This file implements estimate_job (job.hpp), which predicts the number of classes and the running
// time of a count or classification.
#include <algorithm>
#include <cmath>
#include <ctime>

#include "formula/burnside/formula.hpp"
#include "job/method.hpp"
#include "run/runner.hpp"

namespace codeclass {
namespace {

// To estimate the number of classes and the running time of a classification, its search trees are
// sampled for sampling_seconds of processor time, or until the sample reaches the bottom of each
// tree if that is later. Unless the user sets another time limit, sampling ends in any case after
// max_estimate_seconds of real time.
constexpr double sampling_seconds = 2;
constexpr double max_estimate_seconds = 6;

}  // namespace

Estimate estimate_job(const Job& job) {
  check_options(job);
  const TimeLimit limit(job.options.time_limit.value_or(max_estimate_seconds));
  const Stage stage("sampling");
  std::optional<Plan> plan;
  Estimate estimate;
  try {
    plan = choose_method(job, {.max_work = second / 4, .is_timed = true});
    if (!plan) {
      const Stage formula_stage("counting by formula");
      estimate = {.method = "formula", .count = 0, .seconds = formula_seconds(job.problem)};
      for (const auto& row : count_by_formula(job.problem)) *estimate.count += row.second;
      return estimate;
    }
    plan->refine([&, end = std::clock() + sampling_seconds * CLOCKS_PER_SEC] {
      if (plan->has_estimate() && std::clock() >= end) throw Stopped{Stop::time_limit};
    });
  } catch (const Stopped& stopped) {
    if (!plan) return {stopped};
    if (stopped == Stop::signal || !plan->has_estimate()) estimate.stop = stopped;
  }

  const Effort total = plan->total();
  if (std::ranges::any_of(plan->trees, &SearchTree::repeats_classes, &PlannedTree::tree)) {
    listener_of(job).info(
        1, "this search meets a class several times, and the estimate counts each time");
  }
  const int shards = job.shard().count;
  estimate.method = plan->method();
  estimate.searches = plan->search_names();
  if (total.results > 0) estimate.count = std::max(std::round(total.results / shards), 1.0);
  const bool is_exact =
      std::ranges::all_of(plan->trees, &Sampler::is_exhausted, &PlannedTree::sampler);
  if (total.results == 0 && is_exact) estimate.count = 0;
  estimate.seconds = total.seconds / shards / thread_count(job.options);
  return estimate;
}

}  // namespace codeclass
