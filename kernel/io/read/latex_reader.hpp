// LatexReader reads matrices in LaTeX: the environments array, tabular, matrix, pmatrix, bmatrix
// and their variants.
#pragma once

#include "io/read/table_reader.hpp"

namespace codeclass {

// Returns the text in plain spelling. Commands that spell an entry are translated, so that
// \omega^{2} gives w^2 and \bar{\omega} gives w~. Braces and commands that only affect the layout,
// such as \mathbf and \hline, are removed. Unknown commands are kept.
std::string without_latex(std::string_view text, bool keeps_blanks);

class LatexReader {
 public:
  LatexReader(InputFile& file, MatrixQueue& queue, TableReader& table)
      : file_(file), queue_(queue), table_(table) {}

  // Reads the current line, which `code` gives without its comment. Returns false if the line is
  // neither part of a matrix environment nor only delimiters around one.
  bool read(std::string_view code);
  // Returns the line where the matrix environment that is still open began, or 0 if none is open.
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
  // This is the number that `queue_` gives to the matrix of the latest environment.
  std::size_t first_ = 0;
  // This is true if the column specification of an array or tabular, such as {ccc|c}, comes next.
  bool awaits_columns_ = false;
  // This is true if only closing delimiters and transposition signs have come since the end of the
  // last matrix, so that a further ^T would still apply to it.
  bool follows_matrix_ = false;
  // This is the command that ends the open environment, such as \end{pmatrix}.
  std::string end_;
  std::string row_;
};

}  // namespace codeclass
