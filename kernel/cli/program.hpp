// This file reads the arguments of the command line, runs the command that they name, and writes
// the texts of --help.
#pragma once

#include <span>
#include <string>

namespace codeclass {

// Runs the whole program, and returns its exit status. `arguments` are the words after the
// program's name.
int run_program(std::span<const std::string> arguments);

}  // namespace codeclass
