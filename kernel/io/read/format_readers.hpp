// One reader for each family of formats.
#pragma once

#include "io/read/input_file.hpp"
#include "io/read/matrix_builder.hpp"
#include "io/read/pattern.hpp"

namespace codeclass {

class FileReader : public CodeSource {
 public:
  FileReader(LineReader lines, const ReadingOptions& options) : file_(std::move(lines), options) {}

  std::optional<LinearCode> next() final;

 protected:
  virtual std::optional<ReadCode> read_next() = 0;

  // The result for the span of a matrix at this line. It is the dual if the format or the user says
  // that the matrix is a parity-check matrix.
  ReadCode code_of(LinearCode span, bool is_field_stated, long line, bool has_checks = false);

  InputFile file_;
};

std::unique_ptr<CodeSource> make_jsonl_reader(LineReader lines, const ReadingOptions& options);
std::unique_ptr<CodeSource> make_qext_reader(LineReader lines, const ReadingOptions& options);
std::unique_ptr<CodeSource> make_mtx_reader(LineReader lines, const ReadingOptions& options);
std::unique_ptr<CodeSource> make_alist_reader(LineReader lines, const ReadingOptions& options);
std::unique_ptr<CodeSource> make_text_reader(LineReader lines, const ReadingOptions& options);

// Whether the line is empty, a comment, or the fence that Markdown puts around a pasted file.
inline bool stands_outside_json(std::string_view line) {
  return line.empty() || line.starts_with('#') || line.starts_with("//") || line.starts_with("```");
}
// The groups are the sign, k, n and q, and what follows the index.
constexpr const char* qext_header = R"(^([?!])\s*(\d++)\s*(\d++)\s*(\d*)\s*\d*(.*))";
// `lines` are the first lines of a file, without comments.
bool starts_like_alist(const std::vector<std::string_view>& lines);

}  // namespace codeclass
