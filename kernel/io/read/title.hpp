// TitleReader reads the text around matrices: headings, comments, and commands that were typed at a
// prompt. All such text between one matrix and the next is called the title of the next matrix.
//
// Only a few English phrases are known. A text counts as read if it consists of these alone, as
// "Generator matrix of a [7,4] code over GF(3)" does. Any other text is quoted to the user as not
// read. Its known phrases still take effect, and the message says so.
#pragma once

#include "base/integers.hpp"
#include "io/read/input_file.hpp"

namespace codeclass {

// Returns the text in a normal form for matching phrases: in lower case, with a space after each
// word, number and sign, with "=" for a colon, and without commas, parentheses and the like. For
// example, "CheckMat(C):" gives "check mat c = ".
std::string words_of(std::string_view text);

// This text ends the warning that the user gets when a matrix is read as a generator matrix
// although its name or a comment suggests that it is a parity-check matrix.
constexpr const char* read_as_generators =
    " is read as a generator matrix: for a parity-check matrix, give parityCheck (--parity-check)";

// Returns m if the integers modulo m are a field, and -m if m is composite. The readers use a
// negative "order" to remember a ring, which is refused once a matrix is read over it. The values 0
// and 1 are returned unchanged.
constexpr int order_of_residues(int m) { return m < 2 || is_prime(m) ? m : -m; }

// This is the field that the text of the file named last. It applies to every later matrix that
// does not state its own field.
struct NamedField {
  // This says how firmly the field was named, from the weakest to the strongest. A field that is
  // only `mentioned`, as in "a root in GF(8)", may be meant for something else. Words such as
  // "over GF(3)" make it `announced` for the next matrix, and `inherited` for the matrices after
  // that. A line with nothing but "GF(3)" makes it `declared`, and then the option q must not
  // contradict it.
  enum Force { mentioned, inherited, announced, declared };

  // This is the order of the field, 0 if none was named, or -m for the integers modulo a composite
  // m.
  int order = 0;
  Force force = mentioned;
  long line = 0;
  // If the file has defined GF(root_order) by a polynomial other than Conway's, `root` is a root of
  // that polynomial. Otherwise `root` is 0.
  int root_order = 0;
  Element root = 0;
};

// This records what the text since the previous matrix says about the next one, as in
// "Generator matrix of a [7,4] code". A number is zero if it was not given, except that the
// dimension is then -1.
struct Title {
  // This says what the text calls the matrix. A matrix that is only named H (`named_h`) is probably
  // a parity-check matrix, but it is read as a generator matrix, with a warning.
  enum Kind { unsaid, generator, named_h, parity_check };

  long line = 0;
  int length = 0;
  int dimension = -1;
  // This is true if the text above a matrix gives the length and dimension as "[n,k]", and was
  // wholly understood. A matrix with other parameters is then an error, where otherwise it draws a
  // warning.
  bool is_binding = false;
  // This is q in a heading that Magma prints, such as "[7, 4, 3] Linear Code over GF(2)".
  int heading_order = 0;
  // This is q in the line "z = Z(q)", which GAP's Display prints above a matrix.
  int letter_order = 0;
  // Matlab and R print a wide matrix in groups of columns. This is the number of the first column
  // in the next group, such as 5 after "Columns 5 through 7".
  int first_column = 0;
  // A header such as "Row,C0,C1,C2" names this many columns, not counting a column of row numbers.
  int column_names = 0;
  Kind kind = unsaid;
  // This is true after a text such as "Weight distribution:". A single row of numbers below it is
  // then not a code.
  bool names_property = false;
  // These lines of the text above the matrix were not understood. Once the length of the matrix is
  // known, each is checked for being a row with a mistake.
  std::vector<NumberedText> unread = {};
  // Under ReadingOptions::keeps_rows this is the text above the matrix, as words_of() gives it.
  std::string words = {};
};

class TitleReader {
 public:
  explicit TitleReader(InputFile& file) : file_(file) {}

  // Records what the known phrases in `text`, such as "over GF(3)", say about the next matrix of
  // the file. Returns whether the whole text was understood. If it was not, its original form
  // `written` is quoted to the user as not read.
  bool read(std::string_view text, std::string_view written);
  // Reads a line of one of the forms "GF(q)", "z = Z(q)" (GAP), "Columns 5 through 7" (Matlab) and
  // "[,5] [,6]" (R). Returns false for any other line.
  bool read_fixed_line(std::string_view text);
  // Records what the name of a variable, such as H or parity_check_matrix, says about the matrix
  // that is assigned to it.
  void read_name(std::string_view name);
  void name_field(int order, NamedField::Force force);

  Title title;
  NamedField field;
  long last_matrix_line = 0;

 private:
  bool read_phrase(Scanner& words, std::set<std::string>& subjects);

  InputFile& file_;
};

}  // namespace codeclass
