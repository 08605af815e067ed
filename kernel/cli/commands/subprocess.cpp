#include "cli/commands/subprocess.hpp"

#include <dlfcn.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstring>
#include <filesystem>

#include "base/error.hpp"

extern char** environ;

namespace codeclass {

std::string output_of_program(std::vector<std::string> arguments) {
  std::vector<char*> pointers(arguments.size() + 1);
  for (std::size_t i = 0; i < arguments.size(); ++i) pointers[i] = arguments[i].data();

  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throw Fault("cannot make a pipe: ", std::strerror(errno));
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
  pid_t child = 0;
  const int error = posix_spawnp(&child, pointers[0], &actions, nullptr, pointers.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  close(ends[1]);

  std::string output;
  std::array<char, 4096> buffer{};
  for (ssize_t size = 0; (size = read(ends[0], buffer.data(), buffer.size())) > 0;) {
    output.append(buffer.data(), size);
  }
  close(ends[0]);
  if (error != 0) {
    throw InputError("cannot run ", arguments[0], ": ", std::strerror(error));
  }
  int status = 0;
  if (waitpid(child, &status, 0) != child || status != 0) throw Fault(arguments[0], " failed");
  return output;
}

// The dynamic loader knows the name by which the program was started, and the shell resolves that
// name to a path.
std::string path_of_this_program() {
  Dl_info loaded{.dli_fname = "codeclass"};
  dladdr(reinterpret_cast<void*>(&path_of_this_program), &loaded);
  const std::string line =
      output_of_program({"/bin/sh", "-c", "command -v \"$0\"", loaded.dli_fname});
  return std::filesystem::canonical(line.substr(0, line.size() - 1));
}

}  // namespace codeclass
