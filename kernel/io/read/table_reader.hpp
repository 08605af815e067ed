// Matrices with one row a line: plain files, spreadsheets, and what programs print.
#pragma once

#include "io/read/matrix_queue.hpp"

namespace codeclass {

// What may stand between the cells of a row, or at its ends.
constexpr bool is_cell_separator(char c) {
  return is_blank(c) || c == ',' || c == ';' || c == '"' || c == '\'' || c == '|' || c == '&';
}

class TableReader {
 public:
  TableReader(InputFile& file, MatrixQueue& queue) : file_(file), queue_(queue) {}

  // Adds the line as a row, or returns false if it is none. A row with a mistake is still a row.
  bool read(std::string_view line, Style style);
  // The same for the rows of most large files: digits, with at most one space or comma between two.
  bool read_digits(std::string_view line);
  // Adds a row whose cells have single spaces between them, and returns its table.
  WrittenMatrix& add_row(std::string cells, Style style, bool has_only_digits = false);
  void add_gap(Gap gap);

  // Whether a row or a heading is right above the current line, or a bracket starts the next.
  bool is_among_rows() const;
  // Whether a row in brackets is right above the current line, or one without commas right below.
  bool is_beside_printed_row() const;

 private:
  std::string cells_of(std::string_view line);
  WrittenMatrix* current_table() const;
  bool goes_on(const WrittenMatrix& table, std::string_view cells, Style style) const;

  InputFile& file_;
  MatrixQueue& queue_;
  Gap gap_ = Gap::title;
  std::size_t number_ = 0;         // This is the number of the current table in the queue.
  std::size_t extended_rows_ = 0;  // This many of its rows have got their next group of columns.
  int empty_cells_ = 0;            // This many stand at the start of the last row.
};

// Whether the line is a row as Magma and Sage print it, such as [1 0 1].
bool is_printed_row(std::string_view line);

// Removes what is no part of the matrix: a line with its size or with the numbers of the columns,
// and a column with the numbers of the rows.
void remove_labels(WrittenMatrix& table, InputFile& file);

}  // namespace codeclass
