// A spool is a file in which a run with a checkpoint keeps its codes, in packed form, until the
// search is over.
#pragma once

#include "base/digest.hpp"
#include "run/job_description.hpp"
#include "store/file.hpp"

namespace codeclass {

class Spool final : public CodeSink {
 public:
  // A Mark identifies an initial segment of the file of codes, by its size in bytes and its
  // checksum. A checkpoint stores the mark of the codes that had been written when it was saved.
  struct Mark {
    std::uint64_t size = 0;
    std::string digest = Digest().text();
  };

  // Opens the file in which a run keeps the codes that it has found. It cuts the file back to the
  // size that the checkpoint recorded in `mark`, since a resumed run will find the later codes
  // again. Throws InputError, and changes nothing, if the file is shorter than that or does not
  // match the mark's checksum.
  Spool(const std::string& path, const Mark& mark);

  void encode(const LinearCode& code, std::string& bytes) const override;
  void write(std::string_view bytes) override;

  Mark mark() const { return {size_, digest_.text()}; }
  // Makes all that has been written so far survive a crash of the machine. It may run at the same
  // time as write().
  void sync() { file_.sync(); }

  // Reads the first `count` codes back from the file, and outputs them through `sink`.
  void deliver(const Field& field, std::uint64_t count, CodeSink& sink, const Poll& poll) const;

 private:
  File file_;
  std::uint64_t size_ = 0;
  Digest digest_;
};

}  // namespace codeclass
