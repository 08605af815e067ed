// FileReader is the base of the readers of all formats. It counts the codes that they find, and
// adds the name of the file and the line to their errors.
#pragma once

#include "io/read/input_file.hpp"

namespace codeclass {

class FileReader : public CodeSource {
 public:
  FileReader(LineReader lines, const ReadingOptions& options) : file_(std::move(lines), options) {}

  std::optional<LinearCode> next() final try {
    std::optional<ReadCode> read = read_next();
    if (!read && file_.number() == 0) file_.fail_at(1, "the file is empty");
    read ? file_.count(*read) : file_.send_receipt();
    return read ? std::optional(std::move(read->code)) : std::nullopt;
  } catch (const InputError& error) {
    throw InputError(file_.name, ", line ", file_.blamed_line, ": ", error.what());
  }

 protected:
  // Returns the next code of the file, or nothing at its end.
  virtual std::optional<ReadCode> read_next() = 0;

  // Returns the code that a matrix at this line stands for, given its row space `span`. The code is
  // the dual of `span` if the format (`has_checks`) or the user says that the matrix is a
  // parity-check matrix, and otherwise `span` itself.
  ReadCode code_of(LinearCode span, bool is_field_stated, long line, bool has_checks = false) {
    has_checks |= file_.options.parity_check;
    file_.blamed_line = line;
    const auto other = file_.options.field != nullptr ? FieldSource::option : FieldSource::assumed;
    return {has_checks ? checked_dual(span) : std::move(span),
            is_field_stated ? FieldSource::stated : other, has_checks, line};
  }
  // Returns the code for a matrix that was read over the field of file_.builder: its span, or the
  // dual of that if the rows are parity checks. Sparse parity checks are kept with the code.
  ReadCode code_of(Matrix rows, bool is_field_stated, long line, bool has_checks = false) {
    std::optional<SparseRows> checks;
    if (has_checks || file_.options.parity_check) checks = sparse_rows(rows);
    ReadCode read = code_of(LinearCode(file_.builder.field(), std::move(rows)), is_field_stated,
                            line, has_checks);
    read.code.keep_sparse_checks(std::move(checks));
    return read;
  }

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
