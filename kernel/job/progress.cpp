#include "job/progress.hpp"

#include <algorithm>
#include <thread>

#include "base/text.hpp"
#include "base/wording.hpp"

namespace codeclass {
namespace {

constexpr double report_interval = 0.5;
// While a search runs, its tree is sampled further to improve the estimate of the remaining time.
// That may take the fraction refining_share of the elapsed time, and max_refining_seconds in all.
// Until there is a first estimate, it may take the larger fraction first_estimate_share plus
// first_estimate_seconds, so that a user soon learns of a hopeless run. The first progress report
// is delayed by up to first_estimate_seconds to wait for that estimate.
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

// Samples the search trees further while the search runs, to improve the estimate of the remaining
// time. Whenever the sampling has had more than its share of the time, it sleeps inside the
// callback that it calls regularly. So it can pause in the middle of a costly node, and never has
// to give one up.
void ProgressMeter::refine(Plan& plan, const Poll& poll) const {
  const auto earned_seconds = [&] {
    // A run that resumes from a checkpoint has lost its samples. To let it catch up, the work done
    // before this search began counts as elapsed time too.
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
  // The remaining time is the remaining work divided by the measured speed. Until the threads have
  // reported some work, one core is assumed, at the nominal speed of a unit of work per nanosecond.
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
