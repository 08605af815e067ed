// This file declares one reader for each family of file formats, and the tests by which a format is
// detected.
#pragma once

#include "base/pattern.hpp"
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

std::unique_ptr<CodeSource> make_jsonl_reader(LineReader lines, const ReadingOptions& options);
std::unique_ptr<CodeSource> make_qext_reader(LineReader lines, const ReadingOptions& options);
std::unique_ptr<CodeSource> make_mtx_reader(LineReader lines, const ReadingOptions& options);
std::unique_ptr<CodeSource> make_alist_reader(LineReader lines, const ReadingOptions& options);
std::unique_ptr<CodeSource> make_text_reader(LineReader lines, const ReadingOptions& options);

// Returns whether the line is empty, a comment, or the fence that Markdown puts around a pasted
// file. Such lines may stand between the records of a jsonl file.
inline bool stands_outside_json(std::string_view line) {
  return line.empty() || line.starts_with('#') || line.starts_with("//") || line.starts_with("```");
}
// This matches the header above a code in the format of Q-Extension, such as "? 4 7 2 1", which
// gives k, n, q and an index. The groups are the sign ? or !, then k, n and q, and any text after
// the index.
constexpr const char* qext_header = R"(^([?!])\s*(\d++)\s*(\d++)\s*(\d*)\s*\d*(.*))";
// Returns whether a file seems to be in MacKay's format alist. `lines` are its first lines, without
// the comment lines.
bool starts_like_alist(const std::vector<std::string_view>& lines);

}  // namespace codeclass
