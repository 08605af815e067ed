#pragma once

#include <mutex>
#include <string>
#include <string_view>

namespace codeclass {

// An Output writes bytes through a buffer to standard output or to a file. Threads may share it: no
// write is split by another. Every failure, such as a full disk or a closed pipe, throws Fault.
//
// A file grows under another name and replaces `path` only in commit(), so a failed run destroys
// nothing and leaves nothing that looks complete. Devices and pipes are written directly.
class Output {
 public:
  // Writes to standard output.
  Output();
  // Throws InputError if the file cannot be made.
  explicit Output(const std::string& path);
  ~Output();

  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;

  void write(std::string_view bytes);
  void flush();
  void commit();

 private:
  void drain();
  void write_through(std::string_view bytes);
  [[noreturn]] void fail();

  std::string name_;
  // commit() replaces the file with this name. The name is empty if the output is written directly.
  std::string target_;
  // Until commit(), the bytes go to the file with this name.
  std::string partial_;
  int descriptor_;
  std::string buffer_;
  std::string failure_;
  std::mutex mutex_;
};

// Replaces the file by one with these contents.
void write_file(const std::string& path, std::string_view contents);

}  // namespace codeclass
