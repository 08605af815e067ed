// This is the one mechanism by which a computation stops early, at a time limit or at a signal.
//
// Every loop that can run for more than some milliseconds calls check_stop(), either itself or
// through a routine that does: the row operations of field/ do, and so do exact divisions and every
// search that counts its operations with a WorkMeter (work.hpp). The call throws Stopped, which is
// caught by a caller that can report how far the work got. An object whose method is interrupted in
// this way may be left in any state, so its next use must not rely on that state.
//
// Time limits nest, and each belongs to one thread and to the threads that it starts. Signals
// concern the whole process.
#pragma once

#include <atomic>
#include <chrono>
#include <optional>
#include <string>
#include <vector>

namespace codeclass {

// These are the reasons for which a computation stops early. `limit` means that it has found as
// many codes as the user asked for, or has reached another limit that is not on time.
enum class Stop { limit, time_limit, signal };

// check_stop() throws this to end a computation early, as at a time limit or a signal. It does not
// derive from std::exception, so that no handler of errors catches it.
struct Stopped {
  Stop reason;
  // This tells the user what the computation was doing when it was stopped, as in "reading the
  // codes". It may be empty.
  std::string stage = {};
};

using Clock = std::chrono::steady_clock;

// These conditions say when a thread must stop its computation: at which deadline, and whether also
// at a signal. A thread that run_on_threads() or PeriodicThread starts gets a copy of those of its
// creator.
struct StopConditions {
  Clock::time_point deadline = Clock::time_point::max();
  bool obeys_signals = true;
  const char* stage = "";
};
StopConditions& stop_conditions_of_this_thread();

// This is zero unless a signal has come, hold_computations() has paused the process, or a time
// limit of some thread has passed. Only then does a thread have to look at its own StopConditions
// to see whether it must stop.
extern std::atomic<unsigned> stop_alerts;

// Returns why this thread must stop its computation, a signal or a time limit, or nothing if it may
// go on. It waits as long as hold_computations() has paused the process.
std::optional<Stop> reason_to_stop();

[[gnu::cold]] void throw_if_stop_is_due();

// Throws Stopped if this thread must stop its computation, because of a signal or a time limit. It
// usually costs one load and one branch.
inline void check_stop() {
  if (stop_alerts.load(std::memory_order_relaxed) != 0) [[unlikely]]
    throw_if_stop_is_due();
}

// A signal handler may call these three functions. signal_stop() makes all computations stop, now
// and later, and returns false if it was called before. hold_computations(true) makes them wait in
// check_stop() until hold_computations(false) is called.
bool signal_stop();
void hold_computations(bool holds);
bool stop_was_signalled();

// This is the base of the classes TimeLimit, Uninterrupted and Stage. An object of one of them
// changes the calling thread's StopConditions, such as its deadline, for as long as it exists. This
// base class restores them afterwards.
class StopScope {
 public:
  StopScope(const StopScope&) = delete;
  StopScope& operator=(const StopScope&) = delete;

 protected:
  StopScope() = default;
  ~StopScope() { conditions_ = outer_; }

  StopConditions& conditions_ = stop_conditions_of_this_thread();
  const StopConditions outer_ = conditions_;
};

// While a TimeLimit exists, check_stop() throws on this thread once the given number of seconds has
// passed. An enclosing limit that ends sooner still applies.
class TimeLimit : StopScope {
 public:
  explicit TimeLimit(std::optional<double> seconds);
  ~TimeLimit();
};

// While this object exists, no time limit or signal stops this thread, so its scope must be short.
class Uninterrupted : StopScope {
 public:
  Uninterrupted() { conditions_ = {.obeys_signals = false}; }
};

// A Stage names what this thread is doing while the object exists, such as "reading the codes". If
// a time limit or a signal stops the thread, the exception Stopped carries that name to the user.
// The name must be a string literal.
class Stage : StopScope {
 public:
  explicit Stage(const char* name) { conditions_.stage = name; }
};

// A Stopwatch measures the time since it was made.
class Stopwatch {
 public:
  double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

 private:
  Clock::time_point start_ = Clock::now();
};

// resize_in_steps and assign_zeros act like table.resize(size) and table.assign(size, {}). The
// system may take seconds to provide some gigabytes, so a large table grows in steps of this many
// bytes, and check_stop() looks for a time limit or a signal before each.
constexpr std::size_t bytes_between_checks = 1 << 24;

template <class Entry>
[[gnu::noinline]] void resize_in_steps(std::vector<Entry>& table, std::size_t size) {
  constexpr std::size_t step = bytes_between_checks / sizeof(Entry);
  if (size > step) table.reserve(size);
  while (table.size() + step < size) {
    check_stop();
    table.resize(table.size() + step);
  }
  table.resize(size);
}

template <class Entry>
void assign_zeros(std::vector<Entry>& table, std::size_t size) {
  if (size <= bytes_between_checks / sizeof(Entry)) [[likely]]
    return table.assign(size, Entry{});
  table.clear();
  resize_in_steps(table, size);
}

// Returns once the file descriptor can be read without blocking, and calls check_stop() meanwhile,
// so that a time limit or a signal ends the wait.
void await_input(int descriptor);

}  // namespace codeclass
