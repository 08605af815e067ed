// A WordEffort belongs to one computation on the words of one code. It gives the computation its
// threads, and tells the user how much time is left. Work is in nominal nanoseconds
// (base/work.hpp).
#pragma once

#include <functional>
#include <string>

#include "base/work.hpp"
#include "base/work_limit.hpp"

namespace codeclass {

class WordEffort {
 public:
  explicit WordEffort(WorkLimit limit = {}) : limit_(std::move(limit)) {}

  // Returns on how many threads a step that takes this much work may run.
  int threads_for(double work) const { return work < least_shared_work ? 1 : limit_.threads; }

  // Says that about this much work remains. describe() must return the state of the computation, as
  // a phrase for the user. It may be called until the next call of expect().
  void expect(double work, std::function<std::string()> describe);

  // Records that this much of the work announced by expect() has been done, and may tell the user
  // the time left. One thread at a time may call it.
  void charge(double work);

  // A search may call this with w once it has visited all the words that it wants below the weight
  // w.
  std::function<void(int)> on_exhausted = [](int /*weight*/) {};

 private:
  // Starting the threads takes about a tenth of this.
  static constexpr double least_shared_work = 0.5 * millisecond;

  WorkLimit limit_;
  std::function<std::string()> describe_;
  double expected_ = 0;
  double done_ = 0;
  Stopwatch clock_;
  double last_announcement_ = 0;
};

}  // namespace codeclass
