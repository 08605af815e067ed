// The progress meter tells the user how many codes a run has found, and how long it is likely to go
// on.
#pragma once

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
  void report_phase(std::string_view activity);

  // Notes that the search begins now, so that its speed can be measured. `results` codes have been
  // found and `work` has been done before, by sampling or by an earlier run that is being resumed.
  void start_search(std::uint64_t results, double work);
  // Keeps sampling the plan's search trees while the search runs, to improve the estimate of the
  // remaining time. It sleeps for most of the time. It calls `poll` every few milliseconds, and the
  // caller ends it by throwing from there.
  void refine(Plan& plan, const Poll& poll) const;
  void report_search(const Plan& plan, std::uint64_t results, double work);

  // Returns `work` as a fraction of the estimated work of this process's share of the search,
  // capped just below 1. It is 0 if there is no estimate.
  double fraction_done(const Plan& plan, double work) const;

 private:
  static constexpr double first_report_seconds = 2;

  void send(std::uint64_t results, double fraction, const std::string& details);

  int shards_;
  Listener& listener_;
  const Stopwatch& clock_;
  double next_report_ = first_report_seconds;

  double start_seconds_ = 0;
  std::uint64_t start_results_ = 0;
  double start_work_ = 0;
};

}  // namespace codeclass
