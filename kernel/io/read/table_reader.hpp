// TableReader reads "tables", which are matrices with one row in each line: plain files,
// spreadsheets, and the matrices that programs print. A "cell" is the text between two separators
// in such a line.
#pragma once

#include "io/read/matrix_queue.hpp"

namespace codeclass {

// Returns whether this character may stand between the entries of a row, or at either end of the
// row.
constexpr bool is_cell_separator(char c) {
  return is_blank(c) || c == ',' || c == ';' || c == '"' || c == '\'' || c == '|' || c == '&';
}

class TableReader {
 public:
  TableReader(InputFile& file, MatrixQueue& queue) : file_(file), queue_(queue) {}

  // Adds the line to a matrix as a row, or returns false if it does not look like a row. A row with
  // a wrong entry is still added, and is refused when the matrix is turned into a code.
  bool read(std::string_view line, Style style);
  // This is the fast path of read() for the rows of most large files, such as "1011", "1 0 1 1" or
  // "1,0,1,1". It returns false unless the line has only numbers, with single spaces or single
  // commas between them. The line must not be empty.
  bool read_digits(std::string_view line);
  // Adds a row, given with single spaces between its entries, to the current matrix or to a new
  // one. Returns the matrix that got the row.
  WrittenMatrix& add_row(std::string cells, Style style, bool has_only_digits = false);
  void add_gap(Gap gap);

  // Returns whether the current line seems to be part of a printed matrix. That is so if a row is
  // right above it, if a heading of Magma such as "[7, 4, 3] Linear Code over GF(2)" has had no
  // matrix yet, or if the next line starts with a bracket.
  bool is_among_rows() const;
  // Returns whether the current line ends in "]", and has a row in brackets right above it or a row
  // such as "[1 0 1]" right below it. Then a line such as "G = [0 1 1]" is one row of a larger
  // matrix.
  bool is_beside_printed_row() const;

 private:
  std::string cells_of(std::string_view line);
  WrittenMatrix* current_table() const;
  bool goes_on(const WrittenMatrix& table, std::string_view cells, Style style) const;

  InputFile& file_;
  MatrixQueue& queue_;
  Gap gap_ = Gap::title;
  // When a wide matrix is printed in groups of columns, this counts the rows that have been
  // extended by the current group.
  std::size_t extended_rows_ = 0;
  // This is the number of empty spreadsheet cells at the start of the previous row, such as 2 for
  // ",,1,0,1". It is -1 if that row may be a header that numbers the columns.
  int empty_cells_ = 0;
};

// Returns whether the line is a row as Magma and Sage print it, such as [1 0 1].
bool is_printed_row(std::string_view line);

// Removes the rows and columns of `table` that are not part of the matrix: a first line with the
// size or with the numbers of the columns, and a first column with the numbers of the rows.
void remove_labels(WrittenMatrix& table, InputFile& file);

}  // namespace codeclass
