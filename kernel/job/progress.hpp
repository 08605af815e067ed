// The progress meter tells the listener how far a run has got.
#pragma once

#include "plan/plan.hpp"
#include "run/job_description.hpp"

namespace codeclass {

class ProgressMeter {
 public:
  ProgressMeter(const Job& job, Listener& listener, const Stopwatch& clock)
      : shards_(job.shard().count), listener_(listener), clock_(clock) {}

  // Returns whether it is time for another report.
  bool is_due() const { return listener_.wants_progress() && clock_.seconds() >= next_report_; }

  // Reports an activity whose duration is unknown. It does nothing unless a report is due.
  void report_phase(std::string_view activity);

  // Notes that the search begins now, with these results and this work already done.
  void start_search(std::uint64_t results, double work);
  // Improves the estimate for as long as the search runs, in a small fraction of the time. It calls
  // `poll` every few milliseconds, and the caller ends it by throwing from there.
  void refine(Plan& plan, const Poll& poll) const;
  void report_search(const Plan& plan, std::uint64_t results, double work);

  // Returns the estimated fraction of the search that `work` makes up, which is always below 1. It
  // is 0 if there is no estimate.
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
