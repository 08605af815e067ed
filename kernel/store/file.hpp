// This file wraps the system calls that a run needs to save its state and its codes safely.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace codeclass {

// A File is a regular file that is open for reading and writing. Its functions throw Fault on
// failure, unless stated otherwise.
class File {
 public:
  // Opens the file, and creates it if there is none. Throws InputError if it cannot be opened.
  explicit File(std::string path);
  File(const File&) = delete;
  ~File();

  const std::string& path() const { return path_; }
  std::uint64_t size() const;
  // Returns whether path() still names this open file, which another process may have replaced or
  // removed.
  bool is_at_path() const;

  // Locks the file until it is closed. Returns false if another process holds the lock.
  bool try_lock();

  // Returns `size` bytes from `offset` on, or fewer if the file ends first.
  std::string read(std::uint64_t offset, std::size_t size) const;
  void write(std::uint64_t offset, std::string_view bytes);
  void truncate(std::uint64_t size);
  // Makes what was written survive a crash of the machine.
  void sync();
  // Renames the file, atomically replacing any file at that path.
  void rename(const std::string& path);

 private:
  // Throws Fault, with the cause that errno gives, unless a system call has succeeded.
  void require(bool has_succeeded, std::string_view action) const;

  std::string path_;
  int descriptor_;
};

}  // namespace codeclass
