#include "support/command_runner.hpp"

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>
#include <fstream>
#include <sstream>

#include "base/error.hpp"

namespace codeclass {

ScratchFolder::ScratchFolder() {
  std::string name = std::filesystem::temp_directory_path() / "codeclass-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw Fault("cannot make ", name);
  folder_ = name;
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

std::string ScratchFolder::write(const std::string& name, const std::string& bytes) const {
  std::ofstream(path(name), std::ios::binary) << bytes;
  return path(name);
}

long ScratchFolder::size() const {
  return std::distance(std::filesystem::directory_iterator(folder_), {});
}

std::string file_contents(const std::string& path) {
  std::ostringstream bytes;
  bytes << std::ifstream(path, std::ios::binary).rdbuf();
  return bytes.str();
}

CommandResult run_kernel(std::vector<std::string> arguments, const std::string& input,
                         int out_descriptor, const std::function<void(int)>& meanwhile) {
  const char* const kernel = std::getenv("CODECLASS_KERNEL");
  arguments.insert(arguments.begin(), kernel != nullptr ? kernel : "build/codeclass");
  std::vector<char*> argv(arguments.size() + 1);
  for (std::size_t i = 0; i < arguments.size(); ++i) argv[i] = arguments[i].data();

  const ScratchFolder folder;
  const std::string in = folder.write("in", input);
  const std::string out = folder.write("out", "");
  const std::string err = folder.write("err", "");
  const pid_t child = fork();
  if (child == 0) {
    dup2(open(in.c_str(), O_RDONLY), STDIN_FILENO);
    dup2(out_descriptor >= 0 ? out_descriptor : open(out.c_str(), O_WRONLY), STDOUT_FILENO);
    dup2(open(err.c_str(), O_WRONLY), STDERR_FILENO);
    execv(argv[0], argv.data());
    _exit(127);
  }
  if (child > 0 && meanwhile) meanwhile(child);
  int status = 0;
  if (child < 0 || waitpid(child, &status, 0) < 0) throw Fault("cannot run ", arguments[0]);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), file_contents(out),
          file_contents(err)};
}

}  // namespace codeclass
