#pragma once

#include <cstdint>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>

namespace codeclass {

// Buffered bytes on their way to standard output or a file. Threads may share it: no write is
// split by another. Every failure, such as a full disk or a closed pipe, throws Fault.
//
// A file grows under another name and replaces `path` only in commit(), so a failed run destroys
// nothing and leaves nothing that looks complete. Devices and pipes are written directly.
class Output {
 public:
  // Standard output.
  Output();
  // Without `resume_at`, a file that is never committed is removed. With it, the file grows as
  // `path`.partial, keeps its first `resume_at` bytes, and stays for the next run to resume.
  explicit Output(const std::string& path, std::optional<std::uint64_t> resume_at = std::nullopt);
  ~Output();

  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;

  void write(std::string_view bytes);
  void flush();
  // Makes all that was written survive a crash, and returns its size: the next `resume_at`.
  std::uint64_t sync();
  void commit();

 private:
  void open_partial(std::optional<std::uint64_t> resume_at);
  void drain();
  void write_through(std::string_view bytes);
  [[noreturn]] void fail() const;

  std::string name_;
  std::string target_;   // the file that commit() replaces; empty when written directly
  std::string partial_;  // where it grows until then
  bool resumable_ = false;
  int descriptor_;
  std::uint64_t size_ = 0;
  std::string buffer_;
  std::mutex mutex_;
};

}  // namespace codeclass
