#pragma once

#include <memory>
#include <optional>
#include <string>

#include "code/linear_code.hpp"

namespace codeclass {

// A stream of codes.
class CodeSource {
 public:
  virtual ~CodeSource() = default;

  // Nothing at the end. Throws InputError with the file, the line and the cause.
  virtual std::optional<LinearCode> next() = 0;
};

// Reads a file in any format; "-" is standard input. `field` is the one the user named, or null.
std::unique_ptr<CodeSource> open_code_file(const std::string& path, const Field* field);

}  // namespace codeclass
