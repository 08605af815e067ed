// FileReader is the base of the readers of all formats. It counts the codes that they find, and
// adds the name of the file and the line to their errors.
#pragma once

#include "io/read/input_file.hpp"

namespace codeclass {

class FileReader : public CodeSource {
 public:
  FileReader(LineReader lines, const ReadingOptions& options) : file_(std::move(lines), options) {}

  std::optional<LinearCode> next() final;

 protected:
  virtual std::optional<ReadCode> read_next() = 0;

  // Returns the code that a matrix at this line stands for, given its row space `span`. The code is
  // the dual of `span` if the format (`has_checks`) or the user says that the matrix is a
  // parity-check matrix, and otherwise `span` itself.
  ReadCode code_of(LinearCode span, bool is_field_stated, long line, bool has_checks = false);

  InputFile file_;
};

// The reader of jsonl has no header, so that only its own source file includes the JSON library.
std::unique_ptr<CodeSource> make_jsonl_reader(LineReader lines, const ReadingOptions& options);

// Returns whether the line is empty, a comment, or the fence that Markdown puts around a pasted
// file. Such lines may stand between the records of a jsonl file.
inline bool stands_outside_json(std::string_view line) {
  return line.empty() || line.starts_with('#') || line.starts_with("//") || line.starts_with("```");
}
}  // namespace codeclass
