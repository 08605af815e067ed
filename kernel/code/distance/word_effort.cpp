#include "code/distance/word_effort.hpp"

#include "base/wording.hpp"

namespace codeclass {

void WordEffort::expect(double work, std::function<std::string()> describe) {
  describe_ = std::move(describe);
  expected_ = work;
  done_ = 0;
  clock_ = {};
  last_announcement_ = 0;
}

// The time left is the work left, at the speed that has been measured since expect().
void WordEffort::charge(double work) {
  constexpr double seconds_between_announcements = 0.2;
  done_ += work;
  if (!describe_ || done_ <= 0) return;
  const double seconds = clock_.seconds();
  if (seconds < last_announcement_ + seconds_between_announcements) return;
  last_announcement_ = seconds;
  const double left = seconds * (expected_ - done_) / done_;
  limit_.announce(left > 0 ? text(describe_(), ", about ", duration_text(left), " left")
                           : describe_());
}

}  // namespace codeclass
