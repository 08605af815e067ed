// Matrices in LaTeX: the environments matrix, pmatrix and their kin, array and tabular.
#pragma once

#include "io/read/table_reader.hpp"

namespace codeclass {

// The text with each command that spells an entry made plain, and each that only sets type removed.
std::string without_latex(std::string_view text, bool keeps_blanks);

class LatexReader {
 public:
  LatexReader(InputFile& file, MatrixQueue& queue, TableReader& table)
      : file_(file), queue_(queue), table_(table) {}

  // Reads the current line, without its comment. The result is false if the line has no part of a
  // matrix environment, nor of the delimiters around one.
  bool read(std::string_view code);
  // The line where the open environment began, or 0.
  long open_line() const { return open_line_; }

 private:
  void begin(Scanner& scanner);
  void end_row();
  void read_after(Scanner& scanner);
  [[noreturn]] void refuse(std::string_view text) const;

  InputFile& file_;
  MatrixQueue& queue_;
  TableReader& table_;
  long open_line_ = 0;
  std::size_t first_ = 0;  // This is the number of the last environment's matrix in the queue.
  bool awaits_columns_ = false;  // The argument of array or tabular, such as {ccc|c}, is to come.
  bool follows_matrix_ = false;  // Only closing delimiters have come since the last matrix.
  std::string end_;              // This command ends the open environment.
  std::string row_;
};

}  // namespace codeclass
