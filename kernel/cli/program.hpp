#pragma once

#include <span>
#include <string>

namespace codeclass {

enum class ExitStatus { finished, inequivalent, bad_input, stopped_early, fault };

// The whole program. `arguments` are those after its own name.
ExitStatus run_program(std::span<const std::string> arguments);

}  // namespace codeclass
