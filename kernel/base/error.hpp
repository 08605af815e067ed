#pragma once

#include <stdexcept>

#include "base/text.hpp"

namespace codeclass {

// The request is malformed or beyond a stated limit. The message names the cause.
class InputError : public std::runtime_error {
 public:
  template <class... Parts>
  explicit InputError(const Parts&... parts) : std::runtime_error(text(parts...)) {}
};

// A sound request could not be served: a self-check failed, or the system did.
class Fault : public std::runtime_error {
 public:
  template <class... Parts>
  explicit Fault(const Parts&... parts) : std::runtime_error(text(parts...)) {}
};

}  // namespace codeclass
