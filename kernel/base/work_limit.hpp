// This says whether the work on one given code has a limit, and whom to tell of long stages.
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
};

// This error refuses work that would be attempted if WorkLimit::is_unlimited were set. The message
// says what would take too long.
class WorkLimitError : public LimitError {
 public:
  using LimitError::LimitError;
};

}  // namespace codeclass
