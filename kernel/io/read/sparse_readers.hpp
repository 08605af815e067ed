// This reads two formats that list the non-zero entries of a matrix: Matrix Market, with the line
// "% Field:" of the GAP package QDistRnd, and MacKay's alist. A file may hold several matrices, one
// after another.
#pragma once

#include <numeric>

#include "base/names.hpp"
#include "io/read/entries.hpp"
#include "io/read/file_reader.hpp"
#include "io/read/title.hpp"

namespace codeclass {

// This matches the first line of a Matrix Market file (its "banner"), such as "%%MatrixMarket
// matrix coordinate integer general", after words_of has split it into words in lower case. The
// groups are the last three words: the layout, the type of the entries, and the symmetry.
constexpr const char* words_of_banner =
    "(?:% )+matrix market matrix (coordinate|array) (integer|real|pattern|complex) "
    "(general|symmetric) ";

// This matches one of the three parts of QDistRnd's comment "% Field: GF(9) PrimitiveP(x): x^2+x+2
// Format: PowerInt". The groups are the order of the field (9), its primitive polynomial (x^2+x+2),
// and the encoding of the entries (PowerInt).
constexpr const char* part_of_field_line =
    R"((?:[Ff]ield:\s*(?:GF\(|F_?)?(\d[\d^]*)\)?|PrimitiveP\(x\):\s*(\S+)|Format:\s*(\w+Int)))"
    R"((?:\s+|$))";

// This is the base of the readers of Matrix Market and alist. It reads the file as a stream of
// "cells", which are the numbers between blanks, and ignores how they are divided into lines.
class SparseReader : public FileReader {
 public:
  using FileReader::FileReader;

 protected:
  // Skips blanks and line ends, up to the next number or comment. Returns false at the end of the
  // file.
  bool find_text() {
    while (rest_.skip_blanks().at_end()) {
      if (!file_.advance()) return false;
      rest_ = Scanner(file_.line());
    }
    return true;
  }
  bool is_at_comment() const { return contains("%#", rest_.peek()); }
  bool is_at_banner() const { return contains(rest_.rest(), "%MatrixMarket"); }
  std::string_view take_line() { return std::exchange(rest_, Scanner("")).rest(); }

  // Moves to the next number or "%%MatrixMarket" line, and reports the comments on the way as not
  // read. Returns false at the end of the file.
  bool find_cell() {
    while (find_text() && is_at_comment() && !is_at_banner()) file_.skip(take_line());
    return !rest_.at_end();
  }

  int take_integer(std::string_view what, int least, int most) {
    if (!find_cell() || is_at_comment())
      throw InputError("the matrix is cut off: entries are missing");
    const std::string_view cell = rest_.take_while(std::not_fn(is_blank));
    Scanner scanner(cell);
    const int sign = scanner.take('-') ? -1 : 1;
    const std::optional<int> size = scanner.take_number();
    // A Matrix Market file of the type "real" writes 1 as 1.0 or 1.000e+00. Skip such an ending.
    if (!scanner.at_end()) take_match(scanner, R"((\.0*)?([eE]\+00)?)");
    if (!size || !scanner.at_end() || sign * *size < least || sign * *size > most) {
      throw InputError(what, " must be an integer from ", least, " to ", most, ", not ",
                       in_quotes(cell));
    }
    return sign * *size;
  }

  // Returns a zero matrix of this size, and sets the field of `file_.builder`, which here only
  // converts integers to field elements. `order` is the order of the field that the file states, or
  // 0 if it states none.
  Matrix start(int order, int rows, int columns) {
    check_size(rows, columns);
    const Field* const given = file_.options.field;
    file_.builder.start(order != 0 ? &stated_field(order, given) : given, columns);
    return Matrix(rows, columns);
  }

  static constexpr int largest = 999999999;
  // This is the part of the current line that has not been read yet.
  Scanner rest_{""};
};

class MtxReader : public SparseReader {
 public:
  using SparseReader::SparseReader;

  std::optional<ReadCode> read_next() override {
    if (!find_cell()) return std::nullopt;
    const long line = file_.number();
    const std::string banner = words_of(take_line());
    const Match kind = whole_match(banner, words_of_banner);
    // QDistRnd writes the symbol (x, z) of a stabilizer code as the complex entry x + z i.
    const bool is_complex = contains(banner, " complex ");
    if (is_complex && !file_.options.keeps_rows)
      throw InputError("a complex matrix holds a quantum code: give stabilizer (--stabilizer)");
    if (!kind) {
      throw InputError(quotation(file_.written()),
                       " is beyond the entries of a matrix, and is no "
                       "banner such as '%%MatrixMarket matrix coordinate integer general'");
    }
    const bool is_dense = kind[1] == "array";
    const bool is_symmetric = kind[3] == "symmetric";
    order_ = 0;
    polynomial_ = spelling_ = "";
    while (find_text() && is_at_comment() && !is_at_banner()) read_comment(take_line());
    const int rows = take_integer("the number of rows", 0, largest);
    const int columns = take_integer("the length", 1, max_file_length);
    if (is_symmetric && (is_dense || is_complex || rows != columns))
      throw InputError("write this matrix as 'general'");
    Matrix matrix = start(order_, rows, is_complex ? 2 * columns : columns);
    settle_spelling();

    const int count = is_dense ? rows * columns : take_integer("the number of entries", 0, largest);
    const bool is_pattern = kind[2] == "pattern";
    for (int entry = 0; entry < count; ++entry) {
      const int i = is_dense ? entry % rows : take_integer("a row", 1, rows) - 1;
      const int j = is_dense ? entry / rows : take_integer("a column", 1, columns) - 1;
      if (matrix(i, j) != 0 || (is_complex && matrix(i, columns + j) != 0))
        throw InputError("row ", i + 1, ", column ", j + 1, " comes twice");
      matrix(i, j) = is_pattern ? 1 : take_entry();
      if (is_complex) matrix(i, columns + j) = take_entry();
      if (is_symmetric) matrix(j, i) = matrix(i, j);
    }
    if (!file_.is_terminated() && file_.builder.field().order() > 10) {
      file_.warn(file_.number(), "the last line has no line end, so it may be cut off");
    }
    ReadCode read = file_.code_of(std::move(matrix), file_.field_source(order_ != 0), line);
    read.has_halves = is_complex;
    return read;
  }

 private:
  // Reads a comment above a Matrix Market matrix. QDistRnd's comment "% Field: GF(9) PrimitiveP(x):
  // x^2+x+2 Format: PowerInt" is understood in full. From any other comment, only a phrase such as
  // "over GF(3)" is used.
  void read_comment(std::string_view comment) {
    Scanner scanner(comment);
    scanner.take_while([](char c) { return contains("%# \t", c); });
    const bool has_part = bool(first_match(comment, part_of_field_line));
    while (const Match part = take_match(scanner, part_of_field_line)) {
      if (!part[1].empty()) order_ = order_in(part[1]);
      if (!part[2].empty()) polynomial_ = part[2];
      if (!part[3].empty()) spelling_ = part[3];
    }
    const std::string words = words_of(scanner.rest());
    // Refuse a comment that seems to give the field, its polynomial or the encoding in a form that
    // was not understood, such as "% Field: nine" or "% the field is GF(9)". In `words`, the
    // lower-case form of the comment, a colon has become "=".
    if (first_match(words,
                    R"(^field = |^(?!.*over ).*\bfield .*gf |primitive p x |format .* int )"))
      throw InputError(
          "write the field as in '% Field: GF(9) PrimitiveP(x): x^2+x+2 Format: PowerInt'");
    if (!file_.options.parity_check && !file_.options.keeps_rows &&
        first_match(words, "check mat|parity check"))
      file_.warn(file_.number(), "the matrix", read_as_generators);
    // This finds a phrase such as "over GF(3)". Group 1 is the order of the field.
    const Match field = whole_match(words, R"((?:.* )?over gf (\S+) .*)");
    if (field && order_ == 0) order_ = order_in(field[1]);
    if (!file_.is_own_comment(scanner.rest()))
      file_.not_read(file_.number(), comment, has_part || field ? "the field" : "");
  }

  // Decides how the integers in a Matrix Market file encode field elements, unless a comment
  // "Format:" has said so, and finds the primitive element. By default the GAP package QDistRnd
  // writes residues for a prime field (AdditiveInt). For another field it writes exponents of a
  // primitive element, with -1 for zero (PowerInt). If the file states no field, the base-p digits
  // of an entry are its coefficients as a polynomial in the primitive element, as in CodeClass's
  // other formats (VectorInt).
  void settle_spelling() {
    const Field& field = file_.builder.field();
    if (spelling_.empty() && order_ == 0 && field.degree() > 1) {
      file_.warn(file_.number(),
                 "no line '% Field:' is given, so the entries are not read as exponents");
    }
    constexpr std::string_view spellings[] = {"VectorInt", "AdditiveInt", "PowerInt"};
    if (spelling_.empty()) spelling_ = spellings[order_ == 0 ? 0 : std::min(field.degree(), 2)];
    position_of_name("Format:", spelling_, spellings);
    root_ = polynomial_.empty() ? field.exp(1) : root_of(polynomial_, field);
    if (root_ == 0 || std::gcd(field.log(root_), field.order() - 1) != 1) {
      throw InputError(quotation(polynomial_),
                       " is no primitive polynomial for the field: correct it");
    }
  }

  Element take_entry() {
    const Field& field = file_.builder.field();
    const int value = take_integer("an entry", spelling_ == "PowerInt" ? -1 : -largest, largest);
    const int p = field.characteristic();
    if (spelling_ == "AdditiveInt") return (value % p + p) % p;
    if (spelling_ == "PowerInt")
      return value == -1 ? 0 : field.exp(field.log(root_) * (value % (field.order() - 1)));
    Notation notation{field.degree() > 1 ? root_ : Element{0}};
    return element_of(std::to_string(value), notation, file_.builder);
  }

  // The comments above the current matrix give the order of its field (or 0), a primitive
  // polynomial, and the encoding of the entries, such as "PowerInt". `root_` is the primitive
  // element that the entries refer to.
  int order_ = 0;
  std::string polynomial_;
  std::string spelling_;
  Element root_ = 0;
};

// Reads MacKay's format alist, which holds an m by n parity-check matrix. The header is "n m", or
// "n m q" if each index is followed by its entry. Then come the largest column weight and row
// weight, the weights of all columns and of all rows, and the indices of the non-zero entries in
// each column and in each row. These lists of indices may be padded with zeros.
class AlistReader : public SparseReader {
 public:
  using SparseReader::SparseReader;

  std::optional<ReadCode> read_next() override {
    while (find_cell() && rest_.peek() == '0') take_integer("the padding of a list", 0, 0);
    if (rest_.at_end()) return std::nullopt;
    const long header = file_.number();
    const int n = take_integer("the length", 1, max_file_length);
    const int m = take_integer("the number of checks", 0, max_file_length);
    const int order = rest_.skip_blanks().at_end() ? 0 : take_integer("q", 2, Field::max_order);
    Matrix by_columns = start(order, m, n);
    if (m > n) {
      file_.warn(header, "there are more checks than columns: an alist starts with the length");
    }
    if (order > 4 && file_.builder.field().degree() > 1) {
      file_.warn(header, "programs differ in the entries of an alist over GF(", order,
                 "): they are read as in the other formats, not as exponents");
    }
    const int most_in_column = take_integer("the largest weight of a column", 0, m);
    const int most_in_row = take_integer("the largest weight of a row", 0, n);
    std::vector<int> weights(n + m);
    for (int i = 0; i < n + m; ++i) {
      weights[i] = take_integer("a weight", 0, i < n ? most_in_column : most_in_row);
    }

    Matrix by_rows(m, n);
    for (int list = 0; list < n + m; ++list) {
      for (int left = weights[list]; left > 0;) {
        const int index = take_integer("an index", 0, list < n ? m : n) - 1;
        if (index < 0) continue;
        Element& entry = list < n ? by_columns(index, list) : by_rows(list - n, index);
        if (entry != 0) throw InputError("the index ", index + 1, " comes twice in one list");
        entry = order == 0 ? 1 : take_integer("an entry", 1, order - 1);
        --left;
      }
    }
    if (by_rows != by_columns) {
      file_.fail_at(header, "the lists of the rows and of the columns disagree");
    }
    return file_.code_of(std::move(by_rows), file_.field_source(order != 0), header, true);
  }
};

// Returns whether a file seems to be in MacKay's format alist. `lines` are its first lines, without
// the comment lines.
//
// The rows of a plain matrix all have the same number of entries. By contrast, an alist starts with
// a line of 2 or 3 numbers, a line of 2 numbers, and a line of n numbers.
inline bool starts_like_alist(const std::vector<std::string_view>& lines) {
  int widths[5] = {};
  for (std::size_t i = 0; i < 5 && i < lines.size(); ++i) {
    // The line must consist of numbers of at most nine digits. The next statement counts them.
    if (!whole_match(lines[i], R"((\s*\d{1,9}\b)*+)")) return false;
    widths[i] = substituted(lines[i], R"(\s*\d+)", "#").size();
  }
  if (widths[0] < 2 || widths[0] > 3 || widths[1] != 2) return false;
  // The third line of a file in the sparse format alist has the weights of the n columns, or only
  // the first few of them if that line is folded.
  const int n = order_in(lines[0]);
  if (n != 2) return n > 0 && (widths[2] == n || (widths[2] > 4 && widths[2] < n));
  // For the length n = 2, the first lines of a file in the sparse format alist could also be a
  // matrix with two columns. So one of the first five lines must have a number of entries other
  // than 2.
  return widths[2] == 2 && widths[3] > 0 && (widths[0] == 3 || widths[3] == 1 || widths[4] == 1);
}

}  // namespace codeclass
