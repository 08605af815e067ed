// A matrix as a file spells it. It stays text until all that bears on it has been read, because
// the field may be named after the entries.
#pragma once

#include "io/read/matrix_builder.hpp"
#include "io/read/title.hpp"

namespace codeclass {

// What the syntax around a matrix says about it. A zero stands for what it does not say.
struct Description {
  int order = 0;           // It is as in NamedField.
  Element root = 0;        // This is the root of that field's modulus, unless it is Conway's.
  int subfield_order = 0;  // A factor such as Z(2) says that the field contains GF(2).
  bool integers_are_multiples = false;
  bool is_transposed = false;
  bool is_parity_check = false;  // This holds after the transposition, if there is one.
  bool is_code = false;          // A constructor of codes has settled what the matrix means.

  // Adds what `other` says about the field. The result is false if the two disagree.
  bool take_field_of(const Description& other);
};

// What stands between a row of a table and the row before it, from the weakest to the strongest.
enum class Gap { none, comment, divider, text, blank, title };

// How the rows are written. Those of a table have one row in each line.
enum class Style { literal, bare, brackets, latex };

struct WrittenMatrix {
  std::vector<NumberedText> rows;  // Their cells have single spaces between them.
  Title title;
  NamedField field;
  Description description = {};
  bool is_withdrawn = false;  // It has turned out to be no code.

  Style style = Style::literal;
  Gap gap = Gap::title;
  bool has_only_digits = false;  // Where that is known, it saves a search for roots.
  bool is_spreadsheet = false;   // Its first row has commas, semicolons or tabs between the cells.
  bool ends_in_blank_line = false;

  // MatrixInterpreter sets these three. If row i has its first non-zero entry in column c + i, for
  // each i, then first_step is c. Otherwise it is -1.
  int length = 0;
  int order = 0;
  int first_step = -1;

  bool is_table() const { return style == Style::bare || style == Style::brackets; }
  long line() const { return rows.empty() ? title.line : rows[0].line; }
  // Returns whether the rows from `first` on have no other characters than these.
  bool is_written_with(std::string_view characters, int first = 0) const {
    return std::all_of(rows.begin() + first, rows.end(),
                       [&](const NumberedText& row) { return consists_of(row.text, characters); });
  }
};

// Turns the matrices of one file into codes. Errors and warnings have the place.
class MatrixInterpreter {
 public:
  explicit MatrixInterpreter(InputFile& file) : file_(file) {}

  ReadCode code_of(WrittenMatrix& matrix);

 private:
  std::pair<const Field*, FieldSource> field_of(const WrittenMatrix& matrix);
  Matrix entries_of(const WrittenMatrix& matrix, const Field* field);
  void check_parameters(const WrittenMatrix& matrix, const LinearCode& code, int rank);

  InputFile& file_;
  MatrixBuilder builder_;
  int last_inferred_order_ = 0;
};

}  // namespace codeclass
