// The text around matrices: titles, comments, and the commands of a transcript.
//
// A few phrases are all the English that is known. A text is read if it consists of these alone, as
// "Generator matrix of a [7,4] code over GF(3)" does. Any other text is quoted to the user. Its
// known phrases are still acted on, and the quotation says so.
#pragma once

#include "io/read/input_file.hpp"

namespace codeclass {

// The text in lower case, with a space after each word, number and sign, and without commas,
// parentheses and the like. So "CheckMat(C):" gives "check mat c = ".
std::string words_of(std::string_view text);

// This ends the warning about a matrix that may well be a parity-check matrix.
constexpr const char* read_as_generators =
    " is read as a generator matrix: for a parity-check matrix, give parityCheck (--parity-check)";

// The integers modulo m as an order: m if it is prime, and -m if it is composite.
int order_of_residues(int m);

// The field that the file named last. It holds for every later matrix that states no other.
struct NamedField {
  // A field that is only mentioned may be meant for something else. A title announces one by words
  // such as "over", and later matrices inherit it. A line with nothing but GF(q) declares it, and
  // then q may not contradict it.
  enum Force { mentioned, inherited, announced, declared };

  int order = 0;  // It is -m for the ring of integers modulo m.
  Force force = mentioned;
  long line = 0;
  // If the file gave a modulus for GF(root_order), this is its root.
  int root_order = 0;
  Element root = 0;
};

// What was said since the last matrix. A zero stands for what was not said.
struct Title {
  // A matrix named H is probably a parity-check matrix, but it is not taken for one.
  enum Kind { unsaid, generator, named_h, parity_check };

  long line = 0;
  int length = 0;
  int dimension = -1;
  bool is_binding = false;  // The length and the dimension come from a text that was wholly read.
  int heading_order = 0;    // This is the field in the line that Magma prints above a code.
  int letter_order = 0;     // This is q in the line "z = Z(q)" of GAP's Display.
  int first_column = 0;     // Matlab and R print a wide matrix in groups of columns.
  int column_names = 0;     // A header names this many columns, besides any index.
  Kind kind = unsaid;
  bool names_property = false;  // A single row below it is, for instance, a weight distribution.
  // These lines were not read. Once the length is known, each is checked for being a row.
  std::vector<NumberedText> unread = {};
};

class TitleReader {
 public:
  explicit TitleReader(InputFile& file) : file_(file) {}

  // Acts on a text of the current line. If it is not wholly read, it is quoted as it was `written`,
  // and the result is false.
  bool read(std::string_view text, std::string_view written);
  // Reads the lines "GF(q)", "z = Z(q)" of GAP, "Columns 5 through 7" of Matlab and "[,5] [,6]" of
  // R. The result is false for any other.
  bool read_fixed_line(std::string_view text);
  // Acts on the name that a program gives to a matrix, such as H or parity_check_matrix.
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
