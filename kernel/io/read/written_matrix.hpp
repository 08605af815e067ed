// A WrittenMatrix is a matrix as a file spells it. Its rows stay text until everything that affects
// their meaning has been read, because the field may be named after the entries. The function
// interpret() then turns it into a code.
#pragma once

#include "io/read/title.hpp"

namespace codeclass {

// This records what the syntax around a matrix says about it. For example,
// Dual(LinearCode(Matrix(GF(3), ...))) gives its field, and says that it is a parity-check matrix.
// A number is zero if nothing was said.
struct Description {
  // This is the order of the matrix's field, or -m for the ring of integers modulo a composite m.
  int order = 0;
  // This is a root of the polynomial that defines the field, or 0 for the Conway polynomial.
  Element root = 0;
  // The field of the matrix must contain a subfield of this order. For example, the factor Z(2) in
  // [[1,0]]*Z(2) sets this to 2.
  int subfield_order = 0;
  // If this is true, an integer entry m means m times the unit element, as in algebra systems.
  bool integers_are_multiples = false;
  bool is_transposed = false;
  // If this is true, the matrix (or its transpose, if `is_transposed` is set) is a parity-check
  // matrix of the code.
  bool is_parity_check = false;
  // This is true once a function such as LinearCode or Dual has made a code from the matrix. The
  // text above the matrix, or a name such as H, then no longer affects whether it is read as a
  // generator matrix or a parity-check matrix.
  bool is_code = false;

  // Merges what `other` says about the field into this description. Returns false if the two
  // disagree.
  bool take_field_of(const Description& other);
};

// This says what stands between two lines that are rows of matrices. The later a value is in this
// list, the more strongly it suggests that a new matrix starts. A `divider` is, for instance, a
// ruled line, and a `title` is a heading such as "Code 2".
enum class Gap { none, comment, divider, text, blank, title };

// This says how a matrix is written. A `literal` is an expression in source code, such as
// [[1,0],[0,1]]. The styles `bare` and `brackets` have one row in each line, as in "1 0 1" and
// "[1 0 1]", and such a matrix is called a table. The style `latex` is an environment such as
// pmatrix.
enum class Style { literal, bare, brackets, latex };

struct WrittenMatrix {
  // Each row is a text with single spaces between its entries, such as "1 0 w^2", and its line
  // number in the file.
  std::vector<NumberedText> rows;
  Title title;
  NamedField field;
  Description description = {};
  // This is true if the matrix has turned out to be no code, for instance a list of permutations.
  bool is_withdrawn = false;

  Style style = Style::literal;
  Gap gap = Gap::title;
  // This is true if the rows are known to have only digits and spaces. They then need not be
  // searched for elements such as Z(4).
  bool has_only_digits = false;
  // This is true if the first row has commas, semicolons or tabs between its entries.
  bool is_spreadsheet = false;
  bool ends_in_blank_line = false;
  // This counts the rows that have one bar, with as many entries on its left as on its right.
  int halved_rows = 0;

  // interpret(), which turns the matrix into a code, sets the next three members: the number of
  // columns, the order of the field, and `first_step`. If there is a c such that each row i has its
  // first non-zero entry in column c + i, as in consecutive rows of a matrix [I | A], then
  // `first_step` is c. Otherwise it is -1.
  int length = 0;
  int order = 0;
  int first_step = -1;

  bool is_table() const { return style == Style::bare || style == Style::brackets; }
  bool has_halves() const { return halved_rows == rows.size() && !rows.empty(); }
  long line() const { return rows.empty() ? title.line : rows[0].line; }
  // Returns whether the text of the rows, from row `first` on, has no other characters than these.
  bool is_written_with(std::string_view characters, int first = 0) const {
    return std::all_of(rows.begin() + first, rows.end(),
                       [&](const NumberedText& row) { return consists_of(row.text, characters); });
  }
};

// Turns a matrix of this file from text into a code. It chooses the field, and makes errors and
// warnings name the line that they concern.
ReadCode interpret(WrittenMatrix& matrix, InputFile& file);

}  // namespace codeclass
