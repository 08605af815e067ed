#include "base/stop.hpp"

#include <poll.h>

#include <algorithm>
#include <cerrno>
#include <condition_variable>
#include <mutex>
#include <set>
#include <thread>

#include "base/threads.hpp"

namespace codeclass {

std::atomic<unsigned> stop_alerts = 0;

namespace {

// These are the bits of stop_alerts. They say that a signal to stop has come, that the process is
// paused, and that the time limit of some thread has passed.
constexpr unsigned signalled_bit = 1;
constexpr unsigned held_bit = 2;
constexpr unsigned expired_bit = 4;

// A time limit above this number of seconds, which is over thirty years, is taken as no limit,
// since it might overflow the clock.
constexpr double max_limit_seconds = 1e9;

void set_alert(unsigned bit, bool is_set) { is_set ? stop_alerts |= bit : stop_alerts &= ~bit; }

// The Timer holds the deadlines of all time limits in force, and keeps expired_bit set in
// stop_alerts exactly while one of them has passed. One thread watches them all, because starting a
// thread for each would take longer than answering a small request does.
class Timer {
 public:
  static Timer& instance() {
    static Timer timer;
    return timer;
  }

  ~Timer() {
    change([&] { is_ending_ = true; });
    thread_.join();
  }

  void add(Clock::time_point deadline) {
    change([&] { deadlines_.insert(deadline); });
  }
  void remove(Clock::time_point deadline) {
    change([&] { deadlines_.erase(deadlines_.find(deadline)); });
  }

 private:
  template <class Action>
  void change(const Action& action) {
    const std::lock_guard lock(mutex_);
    action();
    update_alert();
    changed_.notify_one();
  }

  bool update_alert() {
    const bool has_expired = !deadlines_.empty() && *deadlines_.begin() <= Clock::now();
    set_alert(expired_bit, has_expired);
    return has_expired;
  }

  void watch() {
    for (std::unique_lock lock(mutex_); !is_ending_;) {
      if (update_alert() || deadlines_.empty()) {
        changed_.wait(lock);
      } else {
        // The deadline is copied, because other threads may change the set of deadlines during the
        // wait.
        const Clock::time_point next = *deadlines_.begin();
        changed_.wait_until(lock, next);
      }
    }
  }

  // This mutex guards the next three members.
  std::mutex mutex_;
  std::condition_variable changed_;
  std::multiset<Clock::time_point> deadlines_;
  bool is_ending_ = false;
  std::thread thread_{[this] { watch(); }};
};

}  // namespace

StopConditions& stop_conditions_of_this_thread() {
  thread_local StopConditions conditions;
  return conditions;
}

std::optional<Stop> reason_to_stop() {
  if (stop_alerts == 0) return std::nullopt;
  const StopConditions& conditions = stop_conditions_of_this_thread();
  if (conditions.obeys_signals) {
    while ((stop_alerts & (held_bit | signalled_bit)) == held_bit)
      std::this_thread::sleep_for(waiting_interval);
    if (stop_was_signalled()) return Stop::signal;
  }
  if (Clock::now() >= conditions.deadline) return Stop::time_limit;
  return std::nullopt;
}

void throw_if_stop_is_due() {
  if (const std::optional<Stop> reason = reason_to_stop())
    throw Stopped{*reason, stop_conditions_of_this_thread().stage};
}

bool signal_stop() { return (stop_alerts.fetch_or(signalled_bit) & signalled_bit) == 0; }

void hold_computations(bool holds) { set_alert(held_bit, holds); }

bool stop_was_signalled() { return (stop_alerts & signalled_bit) != 0; }

TimeLimit::TimeLimit(std::optional<double> seconds) {
  if (!seconds || *seconds > max_limit_seconds) return;
  const std::chrono::duration<double> span(std::max(*seconds, 0.0));
  const Clock::time_point deadline = Clock::now() + duration_cast<Clock::duration>(span);
  if (deadline >= outer_.deadline) return;
  Timer::instance().add(deadline);
  conditions_.deadline = deadline;
}

TimeLimit::~TimeLimit() {
  if (conditions_.deadline != outer_.deadline) Timer::instance().remove(conditions_.deadline);
}

void await_input(int descriptor) {
  pollfd input = {descriptor, POLLIN, 0};
  for (int ready = 0; ready == 0 || (ready < 0 && errno == EINTR);) {
    check_stop();
    ready = poll(&input, 1, static_cast<int>(waiting_interval.count()));
  }
}

}  // namespace codeclass
