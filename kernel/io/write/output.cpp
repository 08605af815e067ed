#include "io/write/output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>

#include "base/error.hpp"

namespace codeclass {
namespace {

constexpr std::size_t output_buffer_size = 1 << 16;
constexpr mode_t new_file_mode = 0666;

}  // namespace

Output::Output() : name_("standard output"), descriptor_(STDOUT_FILENO) {}

Output::Output(const std::string& path) : name_(path), descriptor_(-1) {
  if (path.empty()) throw InputError("the name of the output file is empty");
  struct stat existing {};
  const bool exists = stat(path.c_str(), &existing) == 0;
  if (exists && (!S_ISREG(existing.st_mode) || path == "/dev/stdout" || path == "/dev/stderr")) {
    descriptor_ = open(path.c_str(), O_WRONLY | O_CLOEXEC | O_APPEND);
  } else if (!exists || access(path.c_str(), W_OK) == 0) {
    // If `path` is a symbolic link to a file, the link is kept and that file is replaced.
    target_ = exists ? std::filesystem::canonical(path).string() : path;
    partial_ = text(target_, '.', getpid(), ".partial");
    descriptor_ = open(partial_.c_str(), O_WRONLY | O_CLOEXEC | O_CREAT | O_TRUNC | O_NOFOLLOW,
                       new_file_mode);
    if (exists && descriptor_ >= 0)
      fchmod(descriptor_, existing.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO));
  }
  if (descriptor_ < 0) throw InputError("cannot write ", path, ": ", std::strerror(errno));
}

Output::~Output() {
  if (descriptor_ != STDOUT_FILENO) close(descriptor_);
  if (!partial_.empty()) unlink(partial_.c_str());
}

void Output::write(std::string_view bytes) {
  const std::lock_guard lock(mutex_);
  if (buffer_.size() + bytes.size() > output_buffer_size) drain();
  if (bytes.size() > output_buffer_size) return write_through(bytes);
  buffer_ += bytes;
}

void Output::flush() {
  const std::lock_guard lock(mutex_);
  drain();
}

void Output::commit() {
  const std::lock_guard lock(mutex_);
  drain();
  if (partial_.empty()) return;
  if (fsync(descriptor_) != 0 || std::rename(partial_.c_str(), target_.c_str()) != 0) fail();
  partial_.clear();
}

void Output::drain() {
  write_through(buffer_);
  buffer_.clear();
}

void Output::write_through(std::string_view bytes) {
  // Once a write has failed, every later one fails too, so that output with a gap cannot look
  // complete.
  if (!failure_.empty()) throw Fault(failure_);
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(written);
    } else if (errno != EINTR) {
      fail();
    }
  }
}

void Output::fail() {
  failure_ = text("cannot write ", name_, ": ", std::strerror(errno));
  throw Fault(failure_);
}

void write_file(const std::string& path, std::string_view contents) {
  Output file(path);
  file.write(contents);
  file.commit();
}

}  // namespace codeclass
