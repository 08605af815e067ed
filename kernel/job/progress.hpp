// The progress meter tells the user how many codes a run has found, and how long it is likely to go
// on.
#pragma once

#include <algorithm>
#include <thread>

#include "base/text.hpp"
#include "base/wording.hpp"
#include "plan/plan.hpp"
#include "run/job_description.hpp"

namespace codeclass {

class ProgressMeter {
 public:
  ProgressMeter(const Job& job, Listener& listener, const Stopwatch& clock)
      : shards_(job.shard().count), listener_(listener), clock_(clock) {}

  // Returns whether progress reports are wanted, and enough time has passed for the next one.
  bool is_due() const { return listener_.wants_progress() && clock_.seconds() >= next_report_; }

  // Tells the user that the run is busy with an activity of unknown duration, such as "writing the
  // codes". It does nothing unless the next progress report is due.
  void report_phase(std::string_view activity) {
    if (is_due()) send(0, 0, std::string(activity));
  }

  // Notes that the search begins now, so that its speed can be measured. `results` codes have been
  // found and `work` nominal nanoseconds of the search have been done before, while its tree was
  // sampled to estimate its size, or by an earlier run that is being resumed.
  void start_search(std::uint64_t results, double work) {
    start_seconds_ = clock_.seconds();
    start_results_ = results;
    start_work_ = work;
  }

  // Keeps sampling nodes of the chosen search trees while the search runs, to improve the estimate
  // of the remaining time. It calls `poll` every few milliseconds, and the caller ends it by
  // throwing from there. Whenever the sampling has had more than its share of the time, it sleeps
  // inside the sampler's callback. So it can pause in the middle of a costly node, and never has to
  // give one up.
  void refine(Plan& plan, const Poll& poll) const {
    const auto earned_seconds = [&] {
      // A run that resumes from a checkpoint has lost the samples of its search trees, from which
      // the remaining time is estimated. The time allowed for sampling is a fraction of the elapsed
      // time, so to let it catch up, the searching done before this start counts as elapsed time
      // too.
      const double elapsed = clock_.seconds() + start_work_ / second;
      return std::min(plan.has_estimate() ? refining_share * elapsed
                                          : first_estimate_share * elapsed + first_estimate_seconds,
                      max_refining_seconds);
    };
    double used_seconds = 0;
    Stopwatch since_rest;
    plan.refine([&] {
      used_seconds += since_rest.seconds();
      for (poll(); used_seconds > earned_seconds(); poll())
        std::this_thread::sleep_for(resting_interval);
      since_rest = {};
    });
  }

  void report_search(const Plan& plan, std::uint64_t results, double work) {
    if (!plan.has_estimate() && clock_.seconds() < first_report_seconds + first_estimate_seconds)
      return;
    const double elapsed = clock_.seconds() - start_seconds_;
    const double total = plan.total().work / shards_;
    const double fraction = fraction_done(plan, work);
    // The remaining time is the remaining work (the estimated count of operations) divided by the
    // measured speed. Until the threads have reported some work, one core is assumed, at the
    // nominal speed of a unit of work per nanosecond.
    const double work_per_second = work > start_work_ ? (work - start_work_) / elapsed : second;
    const std::string remaining = duration_text((total - work) / work_per_second) + " remaining";
    std::string details = text(counted(results, "code"), ", ",
                               amount_text((results - start_results_) / elapsed), " a second, ");
    if (total <= work) {
      details += plan.has_estimate() ? "longer than estimated" : "time remaining unknown";
    } else if (plan.has_estimate()) {
      details += text(static_cast<int>(100 * fraction), "% done, about ", remaining);
    } else {
      details += "at least " + remaining;
    }
    send(results, fraction, details);
  }

  // Returns `work`, the count of operations done so far, as a fraction of the estimated count for
  // this process's share of the search, capped just below 1. It is 0 if there is no estimate.
  double fraction_done(const Plan& plan, double work) const {
    const double total = plan.total().work / shards_;
    return plan.has_estimate() && total > 0 ? std::min(work / total, max_fraction) : 0;
  }

 private:
  static constexpr double first_report_seconds = 2;
  static constexpr double report_interval = 0.5;
  // While a search runs, its tree is sampled further to improve the estimate of the remaining time.
  // That may take the fraction refining_share of the elapsed time, and max_refining_seconds in all.
  // Until there is a first estimate, it may take the larger fraction first_estimate_share plus
  // first_estimate_seconds, so that a user soon learns of a hopeless run. The first progress report
  // is delayed by up to first_estimate_seconds to wait for that estimate.
  static constexpr double refining_share = 0.01;
  static constexpr double first_estimate_share = 0.1;
  static constexpr double first_estimate_seconds = 1;
  static constexpr double max_refining_seconds = 600;
  static constexpr std::chrono::milliseconds resting_interval{10};
  static constexpr double max_fraction = 0.99;

  void send(std::uint64_t results, double fraction, const std::string& details) {
    const double seconds = clock_.seconds();
    next_report_ = seconds + report_interval;
    listener_.progress({seconds, results, fraction, text(duration_text(seconds), ": ", details)});
  }

  int shards_;
  Listener& listener_;
  const Stopwatch& clock_;
  double next_report_ = first_report_seconds;

  double start_seconds_ = 0;
  std::uint64_t start_results_ = 0;
  double start_work_ = 0;
};

}  // namespace codeclass
