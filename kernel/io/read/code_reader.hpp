// Reads files of codes. Nothing in a file is ever run. Every byte is consumed by a grammar, or the
// file is refused, or the text is quoted to the user as not read.
//
//   line_reader      turns bytes into lines
//   input_file       tells the user what was read and what was not
//   code_reader      chooses a reader by the start of the file: jsonl_reader, qext_reader,
//                    sparse_readers (Matrix Market and alist), or else text_reader
//   text_reader      hands each line to table_reader (one row a line), latex_reader, source/
//                    (statements of programs), or else to title
//   matrix_queue     holds the matrices that these find, until later text cannot bear on them
//   written_matrix   is such a matrix as text, and turns it into a code
//   entries          knows the spellings of field elements
//   matrix_builder   has the checks of field and shape that all formats share
#pragma once

#include <functional>

#include "io/read/line_reader.hpp"
#include "io/write/code_writer.hpp"

namespace codeclass {

// A stream of codes.
class CodeSource {
 public:
  virtual ~CodeSource() = default;

  // There is no result at the end. Throws InputError with the file, the line and the cause.
  virtual std::optional<LinearCode> next() = 0;
};

std::vector<LinearCode> all_codes(CodeSource& source);

// What the user says about a file.
struct ReadingOptions {
  const Field* field = nullptr;
  bool parity_check = false;  // Its matrices are parity-check matrices.
  bool one_code = false;      // Blank lines do not separate codes.
  bool is_strict = false;     // Text that is not read is an error.
  std::optional<CodeFormat> format = {};
  std::optional<std::pair<int, int>> parameters = {};  // Each code must be an [n,k] code.
  // The level is 0 for warnings and for text that was not read, and 1 for the receipt.
  std::function<void(int level, const std::string&)> on_message = [](int, const std::string&) {};
};

// Detects the format, unless the options give it.
std::unique_ptr<CodeSource> read_codes(LineReader lines, const ReadingOptions& options);

// The same for a file; "-" is standard input.
std::unique_ptr<CodeSource> open_code_file(const std::string& path, const ReadingOptions& options);

}  // namespace codeclass
