// Runs the real program, which is $CODECLASS_KERNEL or else build/codeclass.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace codeclass {

// A folder that is removed at the end of its scope.
class ScratchFolder {
 public:
  ScratchFolder();
  ~ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;

  std::string path(const std::string& name) const { return folder_ / name; }
  // Returns the file's path.
  std::string write(const std::string& name, const std::string& bytes) const;
  long size() const;

 private:
  std::filesystem::path folder_;
};

std::string file_contents(const std::string& path);

struct CommandResult {
  int status = 0;  // 128 + the signal, if one ended it
  std::string out;
  std::string err;
};

// Standard output goes to `out_descriptor` if that is given. `meanwhile` gets the process id.
CommandResult run_kernel(std::vector<std::string> arguments, const std::string& input = "",
                         int out_descriptor = -1,
                         const std::function<void(int)>& meanwhile = nullptr);

}  // namespace codeclass
