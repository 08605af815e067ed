// These exceptions report errors. Their types tell bad input from a failure of the program.
#pragma once

#include <stdexcept>

#include "base/text.hpp"

namespace codeclass {

// An InputError means that the user's request cannot be served as it stands, as with a bad option
// or a malformed file. The message names the cause.
class InputError : public std::runtime_error {
 public:
  template <class... Parts>
  explicit InputError(const Parts&... parts) : std::runtime_error(text(parts...)) {}
};

// A LimitError means that the user's request is valid, but exceeds a limit on size or effort that
// the manual states, so another algorithm may still serve it. The message names the limit and a way
// out.
class LimitError : public InputError {
 public:
  using InputError::InputError;
};

// A Fault means that a valid request of the user could not be served, because a check of the
// program's own invariants failed, or the operating system reported an error.
class Fault : public std::runtime_error {
 public:
  template <class... Parts>
  explicit Fault(const Parts&... parts) : std::runtime_error(text(parts...)) {}
};

}  // namespace codeclass
