#pragma once

#include <future>
#include <thread>

#include "cli/call_listener.hpp"

namespace codeclass {

// For work that has no place to stop, such as the search for one large group. While it lives, a
// signal or the option timeLimit ends the process, with the output of a run that stopped early.
// The call's output must be open by then.
class Watchdog {
 public:
  explicit Watchdog(Call& call);
  ~Watchdog();

 private:
  CallListener listener_;
  std::promise<void> dismissal_;
  std::thread thread_;
};

}  // namespace codeclass
