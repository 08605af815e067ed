#pragma once

#include <sstream>
#include <string>

namespace codeclass {

// The printed forms of `parts`, run together.
template <class... Parts>
std::string text(const Parts&... parts) {
  std::ostringstream stream;
  (stream << ... << parts);
  return stream.str();
}

}  // namespace codeclass
