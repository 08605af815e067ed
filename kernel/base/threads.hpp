// These functions run computations on further threads. Except in run_abandonably(), a new thread
// obeys the time limit of the thread that starts it (stop.hpp).
#pragma once

#include <chrono>
#include <functional>
#include <future>
#include <thread>

namespace codeclass {

// A thread that is waiting checks at this interval whether a time limit or a signal requires it to
// stop.
constexpr std::chrono::milliseconds waiting_interval(20);

// Returns the number of cores that this process may use.
int available_cores();

// Calls body(0), ..., body(count - 1) at once, the first on the calling thread, and waits for them
// all. Then it rethrows an exception that one of them threw. If the system cannot start enough
// threads, the last calls are left out, so no task may belong to one particular call: each must
// take its tasks from a shared queue.
void run_on_threads(int count, const std::function<void(int)>& body);

// Runs `work` on a thread of its own, and waits for it. This is meant for a library routine that
// cannot call check_stop() to notice a time limit or a signal. If one of those ends the wait by
// throwing Stopped, `work` is left to end by itself, so it must own all that it uses.
void run_abandonably(const std::function<void()>& work);

// As long as this object exists, a thread calls `action` after each `interval`. The action must not
// throw.
class PeriodicThread {
 public:
  PeriodicThread(std::chrono::milliseconds interval, std::function<void()> action);
  ~PeriodicThread();

 private:
  std::promise<void> end_;
  std::thread thread_;
};

}  // namespace codeclass
