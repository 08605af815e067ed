// A long computation sends its warnings, messages and progress reports to the user through a
// Listener.
#pragma once

#include <cstdint>
#include <string>

namespace codeclass {

struct Progress {
  // This is the time that has passed since the computation began.
  double seconds = 0;
  std::uint64_t count = 0;
  // This is an estimate of the fraction of the whole computation that is done. It is always below
  // 1.
  double fraction = 0;
  // This line of text reports the progress of a computation to the user: the time elapsed and, for
  // a search, the number of codes so far, the fraction done, the rate and the time remaining.
  std::string message;
};

// Any thread may call a Listener, but only one at a time.
class Listener {
 public:
  virtual ~Listener() = default;

  // Receives a message for the user. Level 0 is for warnings, 1 for general information, and 2 for
  // details, such as which search algorithm was chosen and what was deduced from bounds on the
  // parameters of codes.
  virtual void info(int /*level*/, const std::string& /*message*/) {}
  // If this is true, `progress` is called twice a second once the run has lasted two seconds.
  virtual bool wants_progress() const { return false; }
  virtual void progress(const Progress& /*progress*/) {}
};

}  // namespace codeclass
