#include "store/spool.hpp"

#include <algorithm>
#include <filesystem>

#include "base/error.hpp"
#include "code/words/packed_code.hpp"

namespace codeclass {
namespace {

constexpr std::uint64_t bytes_per_read = 1 << 14;

File open_spool(const std::string& path, const Spool::Mark& mark) {
  if (mark.size > 0 && !std::filesystem::exists(path)) {
    throw InputError("the checkpoint's codes are missing: there is no file ", path);
  }
  return File(path);
}

}  // namespace

Spool::Spool(const std::string& path, const Mark& mark) : file_(open_spool(path, mark)) {
  for (; size_ < mark.size; size_ = std::min(size_ + bytes_per_read, mark.size)) {
    digest_.add(file_.read(size_, std::min(bytes_per_read, mark.size - size_)));
  }
  if (digest_.text() != mark.digest) {
    throw InputError("the checkpoint's codes in ", path, " are damaged");
  }
  file_.truncate(size_);
}

void Spool::encode(const LinearCode& code, std::string& bytes) const { pack_code(code, bytes); }

void Spool::write(std::string_view bytes) {
  file_.write(size_, bytes);
  size_ += bytes.size();
  digest_.add(bytes);
}

void Spool::deliver(const Field& field, std::uint64_t count, CodeSink& sink,
                    const Poll& poll) const {
  std::string packed;
  std::string encoded;
  for (std::uint64_t offset = 0; count > 0; offset += bytes_per_read) {
    poll();
    const std::string bytes = file_.read(offset, bytes_per_read);
    if (bytes.empty()) throw Fault(file_.path(), " has lost some of its codes");
    packed += bytes;
    std::string_view rest = packed;
    encoded.clear();
    for (std::optional<LinearCode> code; count > 0 && (code = unpack_code(field, rest)); --count) {
      sink.encode(*code, encoded);
    }
    sink.write(encoded);
    packed.erase(0, packed.size() - rest.size());
  }
}

}  // namespace codeclass
