#pragma once

#include <mutex>
#include <string>
#include <string_view>

namespace codeclass {

// An Output writes bytes through a buffer to standard output or to a file. Threads may share it,
// and the bytes of one call of write() stay together. Every failure to write, as on a full disk or
// a closed pipe, throws Fault.
//
// The bytes for a regular file first go to a temporary file, which replaces the named one only in
// commit(). So a run that fails neither destroys an existing file nor leaves one that looks
// complete. Devices and pipes are written directly.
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
  // Writes out the buffer, and gives a temporary file its final name. Without this call, the
  // destructor removes that file.
  void commit();

 private:
  // The caller of these three functions must hold the mutex. drain() writes out the buffer,
  // write_through() bypasses it, and fail() throws Fault for the error in errno.
  void drain();
  void write_through(std::string_view bytes);
  [[noreturn]] void fail();

  // Error messages call the output by this name.
  std::string name_;
  // This is the name of the file that commit() replaces by the finished temporary file. It is empty
  // if the output is written directly, as to a pipe.
  std::string target_;
  // This is the name of the temporary file that holds the output until commit(), or empty if there
  // is none.
  std::string partial_;
  int descriptor_;
  std::string buffer_;
  // This is the message of the first write that failed, or empty if none has.
  std::string failure_;
  std::mutex mutex_;
};

// Replaces the file by one with these contents.
void write_file(const std::string& path, std::string_view contents);

}  // namespace codeclass
