// A long computation reports to its user through a Listener.
#pragma once

#include <cstdint>
#include <string>

namespace codeclass {

struct Progress {
  // This is the time since the call began.
  double seconds = 0;
  std::uint64_t count = 0;
  // This is an estimate of the fraction of the work that is done. It is always below 1.
  double fraction = 0;
  // This line of text gives the figures above, with the rate and the time remaining.
  std::string message;
};

// Any thread may call a Listener, but only one at a time.
class Listener {
 public:
  virtual ~Listener() = default;

  // Receives a message. Level 0 is for warnings, 1 for general information, and 2 for details, such
  // as the choice of a search and the deductions from bounds.
  virtual void info(int /*level*/, const std::string& /*message*/) {}
  // If this is true, `progress` is called twice a second once the run has lasted two seconds.
  virtual bool wants_progress() const { return false; }
  virtual void progress(const Progress& /*progress*/) {}
};

}  // namespace codeclass
