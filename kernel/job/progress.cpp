#include "job/progress.hpp"

#include <algorithm>
#include <thread>

#include "base/text.hpp"
#include "base/wording.hpp"

namespace codeclass {
namespace {

constexpr double report_interval = 0.5;
// During the search, the estimate is refined for the fraction refining_share of the time, and for
// max_refining_seconds in all. Until there is an estimate, sampling gets the larger fraction
// first_estimate_share and first_estimate_seconds more, so that a user soon learns of a hopeless
// run. The first report waits as long for that estimate.
constexpr double refining_share = 0.01;
constexpr double first_estimate_share = 0.1;
constexpr double first_estimate_seconds = 1;
constexpr double max_refining_seconds = 600;
constexpr std::chrono::milliseconds resting_interval(10);
constexpr double max_fraction = 0.99;

}  // namespace

void ProgressMeter::report_phase(std::string_view activity) {
  if (is_due()) send(0, 0, std::string(activity));
}

void ProgressMeter::start_search(std::uint64_t results, double work) {
  start_seconds_ = clock_.seconds();
  start_results_ = results;
  start_work_ = work;
}

// Whenever the sampling has had more than its share of the time, it rests within its poll. So it
// never has to abandon a node, however costly that is.
void ProgressMeter::refine(Plan& plan, const Poll& poll) const {
  const auto earned_seconds = [&] {
    // A resumed run has lost its samples, so the work of earlier runs counts as elapsed time too.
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

void ProgressMeter::report_search(const Plan& plan, std::uint64_t results, double work) {
  if (!plan.has_estimate() && clock_.seconds() < first_report_seconds + first_estimate_seconds)
    return;
  const double elapsed = clock_.seconds() - start_seconds_;
  const double total = plan.total().work / shards_;
  const double fraction = fraction_done(plan, work);
  // Until the workers have reported some work, the nominal speed of one core replaces the measured
  // speed.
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

double ProgressMeter::fraction_done(const Plan& plan, double work) const {
  const double total = plan.total().work / shards_;
  return plan.has_estimate() && total > 0 ? std::min(work / total, max_fraction) : 0;
}

void ProgressMeter::send(std::uint64_t results, double fraction, const std::string& details) {
  const double seconds = clock_.seconds();
  next_report_ = seconds + report_interval;
  listener_.progress({seconds, results, fraction, text(duration_text(seconds), ": ", details)});
}

}  // namespace codeclass
