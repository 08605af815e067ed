#pragma once

#include <string>
#include <vector>

namespace codeclass {

// Runs the program arguments[0], which is looked up in the PATH, with the remaining arguments and
// without a shell. Returns its standard output. Throws InputError if it cannot be started, and
// Fault if it does not exit with status 0.
std::string output_of_program(std::vector<std::string> arguments);

// Returns the absolute path of the running program.
std::string path_of_this_program();

}  // namespace codeclass
