// This is the interface for reading files of codes. Nothing in a file is ever run. Each part of a
// file is either understood, or quoted to the user as not read, or else the file is refused. The
// work is divided among the files of this directory as follows.
//
//   line_reader      turns bytes into lines.
//   input_file       tells the user what was read and what was not.
//   code_reader      chooses a reader by the start of the file: jsonl_reader, qext_reader,
//                    sparse_readers (Matrix Market and alist), the reader in io/circulant/,
//                    or else text_reader.
//   text_reader      hands each line to table_reader (one row a line), latex_reader, source/
//                    (statements of programs), or else to title (the prose around matrices).
//   matrix_queue     holds the matrices that text_reader finds, until later text can no longer
//                    change their meaning.
//   written_matrix   keeps such a matrix as text, and turns it into a code.
//   entries          knows the spellings of field elements.
//   matrix_builder   has the checks of field and shape that all formats share.
#pragma once

#include <functional>

#include "io/read/line_reader.hpp"
#include "io/write/code_writer.hpp"

namespace codeclass {

// A Source delivers codes one at a time, for instance from a file.
template <class Code>
class Source {
 public:
  virtual ~Source() = default;

  // Returns the next code, or nothing if there are no more. For bad input it throws an InputError
  // that names the file, the line and the cause.
  virtual std::optional<Code> next() = 0;
};
using CodeSource = Source<LinearCode>;

std::vector<LinearCode> all_codes(CodeSource& source);

// These are the user's options for reading a file of codes.
struct ReadingOptions {
  const Field* field = nullptr;
  // If this is true, the matrices in the file are parity-check matrices.
  bool parity_check = false;
  // If this is true, blank lines and ruled lines between rows do not start a new code.
  bool one_code = false;
  // If this is true, any text that is not read is an error.
  bool is_strict = false;
  std::optional<CodeFormat> format = {};
  // If this pair (n, k) is given, any code that is not an [n,k] code is an error.
  std::optional<std::pair<int, int>> parameters = {};
  // This receives the messages for the user. The level is 0 for warnings and for text that was not
  // read, and 1 for the final summary of what was read.
  std::function<void(int level, const std::string&)> on_message = [](int, const std::string&) {};
  // If this is true, the matrices belong to additive or stabilizer codes (io/additive/). Each is
  // then delivered with its rows as they are written, and nothing that is said of linear codes
  // applies.
  bool keeps_rows = false;
};

// These open a file, and return its lines or a source of its codes. The path "-" means standard
// input.
LineReader open_lines(const std::string& path);
std::unique_ptr<CodeSource> open_code_file(const std::string& path, const ReadingOptions& options);

}  // namespace codeclass
