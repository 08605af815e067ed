// A computation on one code, such as finding its automorphism group, refuses work that would take
// too long. Its caller passes a WorkLimit to lift that limit, to be told of slow stages, or to
// allow several threads.
#pragma once

#include <functional>
#include <string>

#include "base/error.hpp"

namespace codeclass {

struct WorkLimit {
  // If this is set, the built-in limits of work do not apply, because the user has set a time
  // limit.
  bool is_unlimited = false;
  // This function is called with a description of each stage that may take a second or more.
  std::function<void(const std::string&)> announce = [](const std::string& /*stage*/) {};
  // The searches for words that run at the same time in this process share this many threads.
  int threads = 1;
};

// This error refuses work that would be attempted if WorkLimit::is_unlimited were set. The message
// says what would take too long.
class WorkLimitError : public LimitError {
 public:
  using LimitError::LimitError;
};

}  // namespace codeclass
