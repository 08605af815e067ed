#include "store/file.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <utility>

#include "base/error.hpp"

namespace codeclass {

File::File(std::string path)
    : path_(std::move(path)), descriptor_(open(path_.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666)) {
  if (descriptor_ < 0) throw InputError("cannot open ", path_, ": ", std::strerror(errno));
  struct stat status {};
  if (fstat(descriptor_, &status) == 0 && S_ISREG(status.st_mode)) return;
  close(descriptor_);
  throw InputError(path_, " is not a regular file");
}

File::~File() { close(descriptor_); }

std::uint64_t File::size() const {
  struct stat status {};
  require(fstat(descriptor_, &status) == 0, "examine");
  return status.st_size;
}

bool File::is_at_path() const {
  struct stat opened {};
  struct stat named {};
  require(fstat(descriptor_, &opened) == 0, "examine");
  return stat(path_.c_str(), &named) == 0 && named.st_dev == opened.st_dev &&
         named.st_ino == opened.st_ino;
}

bool File::try_lock() {
  if (flock(descriptor_, LOCK_EX | LOCK_NB) == 0) return true;
  require(errno == EWOULDBLOCK, "lock");
  return false;
}

std::string File::read(std::uint64_t offset, std::size_t size) const {
  std::string bytes(size, '\0');
  std::size_t done = 0;
  while (done < size) {
    const ssize_t count = pread(descriptor_, bytes.data() + done, size - done, offset + done);
    if (count == 0) break;
    require(count >= 0 || errno == EINTR, "read");
    if (count > 0) done += count;
  }
  bytes.resize(done);
  return bytes;
}

void File::write(std::uint64_t offset, std::string_view bytes) {
  for (std::size_t done = 0; done < bytes.size();) {
    const ssize_t count =
        pwrite(descriptor_, bytes.data() + done, bytes.size() - done, offset + done);
    require(count >= 0 || errno == EINTR, "write");
    if (count > 0) done += count;
  }
}

void File::truncate(std::uint64_t size) { require(ftruncate(descriptor_, size) == 0, "write"); }

void File::sync() { require(fsync(descriptor_) == 0, "write"); }

void File::rename(const std::string& path) {
  require(std::rename(path_.c_str(), path.c_str()) == 0, "rename");
  path_ = path;
}

void File::require(bool has_succeeded, std::string_view action) const {
  if (!has_succeeded) throw Fault("cannot ", action, " ", path_, ": ", std::strerror(errno));
}

}  // namespace codeclass
