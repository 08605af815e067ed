#include "base/threads.hpp"

#include <sched.h>

#include <algorithm>
#include <system_error>
#include <vector>

#include "base/stop.hpp"

namespace codeclass {

int available_cores() {
#ifdef CPU_COUNT
  // A batch system such as Slurm may confine this process to some of the machine's cores, so only
  // the cores in its affinity mask are counted.
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
  return static_cast<int>(std::max(std::thread::hardware_concurrency(), 1U));
}

void run_on_threads(int count, const std::function<void(int)>& body) {
  const auto run_other = [&body, conditions = stop_conditions_of_this_thread()](int index) {
    stop_conditions_of_this_thread() = conditions;
    body(index);
  };
  // The destructor of a future from std::async waits for its thread, so no thread outlives this
  // function, even if an exception is thrown.
  std::vector<std::future<void>> others;
  for (int index = 1; index < count; ++index) {
    try {
      others.push_back(std::async(std::launch::async, run_other, index));
    } catch (const std::system_error&) {
      break;
    }
  }
  body(0);
  for (std::future<void>& other : others) other.get();
}

void run_abandonably(const std::function<void()>& work) {
  std::packaged_task<void()> task(work);
  std::future<void> done = task.get_future();
  try {
    std::thread(std::move(task)).detach();
  } catch (const std::system_error&) {
    return work();
  }
  while (done.wait_for(waiting_interval) == std::future_status::timeout) check_stop();
  done.get();
}

PeriodicThread::PeriodicThread(std::chrono::milliseconds interval, std::function<void()> action)
    : thread_([interval, action = std::move(action), end = end_.get_future(),
               conditions = stop_conditions_of_this_thread()] {
        stop_conditions_of_this_thread() = conditions;
        while (end.wait_for(interval) == std::future_status::timeout) action();
      }) {}

PeriodicThread::~PeriodicThread() {
  end_.set_value();
  thread_.join();
}

}  // namespace codeclass
