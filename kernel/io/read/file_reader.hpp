// FileReader is the base of the readers of all formats. It counts the codes that they find, and
// adds the name of the file and the line to their errors.
#pragma once

#include "io/read/input_file.hpp"

namespace codeclass {

class FileReader : public CodeSource {
 public:
  FileReader(LineReader lines, const ReadingOptions& options) : file_(std::move(lines), options) {}

  std::optional<LinearCode> next() final {
    return file_.locating_errors([&]() -> std::optional<LinearCode> {
      std::optional<ReadCode> read = read_next();
      if (read) file_.count(read->line, {}, read->code, read->field_source, read->is_from_checks);
      if (!read) file_.send_receipt();
      return read ? std::optional(std::move(read->code)) : std::nullopt;
    });
  }

  // Returns the next code of the file, or nothing at its end. Unlike next(), it does not count the
  // code, and its errors name only a cause.
  virtual std::optional<ReadCode> read_next() = 0;
  InputFile& file() { return file_; }

 protected:
  InputFile file_;
};

// Returns a reader of the codes in these lines. The format is detected from the first lines, unless
// the options give it.
std::unique_ptr<FileReader> read_codes(LineReader lines, const ReadingOptions& options);

// The reader of jsonl has no header, so that only its own source file includes the JSON library.
std::unique_ptr<FileReader> make_jsonl_reader(LineReader lines, const ReadingOptions& options);

}  // namespace codeclass
