// This reads the format circulant, which gives a quasi-twisted code (see
// io/circulant/circulants.hpp) by a header and the polynomials of its generators, or the first rows
// of its circulants:
//
//   circulant version=1 q=2 n=14 k=3 order=7 constant=1
//   x^4 + x^3 + x^2 + 1, x^5 + x^4 + x^3 + x
//
// The header fixes the number of polynomials. So line ends may stand for commas, and a polynomial
// that is missing, or is broken over two lines, does not go unnoticed.
#pragma once

#include "base/big_int.hpp"
#include "io/circulant/circulants.hpp"
#include "io/circulant/polynomial_parser.hpp"
#include "io/jsonl_frame.hpp"
#include "io/read/file_reader.hpp"

namespace codeclass {

// This matches a line that starts with the word "circulant" and two settings "name=value", by which
// the format is detected. It does not match a comment, or a call such as "circulant(n=7, k=3)".
constexpr const char* circulant_header = R"((?i)^[^\w#%/]*+circulant[^\w(=]++\w++\W*?=.*=)";

// This matches one setting of a header and the separators after it. Group 1 is its name, and group
// 2 is its value.
constexpr const char* circulant_setting =
    R"((?|(version) ?= ?(1)|(q|n|k|order|generators) ?= ?(\d{1,9})|(constant) ?= ?([^ ,;"]+))"
    R"(|(columns) ?= ?(blocks|interleaved)|(coefficients) ?= ?(ascending|descending|octal)))"
    R"((?:[ ,;"]+|$))";

// This matches the next polynomial, or first row of a circulant, in a line as group 1, after any
// separators and a label such as "g_1(x) =". A comma in brackets that hold no x, as in "(1,0,1)",
// is no separator.
constexpr const char* circulant_cell =
    R"([ ,;|&"]*+(?:g[_\d]*(?:\(x\))? ?= ?)?((?:[^,;|&"([]++|[([](?:[^xX()[\]]*+[)\]])?)++))";

class CirculantReader : public FileReader {
 public:
  using FileReader::FileReader;

  std::optional<ReadCode> read_next() override {
    if (!find_text()) return std::nullopt;
    const long line = file_.number();
    read_header();
    const int n = checked_length(number("n")), order = number("order");
    if (order == 0 || n % order != 0) throw InputError("the order must divide n");
    file_.builder.start(&stated_field(number("q"), file_.options.field), n);
    notation_ = {};
    shape_ = {order, n / order, element_of(settings_["constant"], notation_, file_.builder),
              settings_["columns"] == "interleaved"};
    if (shape_.constant == 0) throw InputError("the constant must not be 0");
    LinearCode span = circulant_span(file_.builder.field(), shape_, read_generators(n));
    if (settings_.contains("k") && number("k") != span.dimension())
      file_.fail_at(line, "k is ", number("k"), ", but the matrix has rank ", span.dimension());
    return file_.code_of(std::move(span), FieldSource::stated, line);
  }

 private:
  // Moves to the next line that has more than a comment and separators, and puts that part of it
  // into `text_`. Returns false at the end of the file.
  bool find_text() {
    while (file_.advance()) {
      Scanner line(file_.line());
      // Each gap becomes one space, and an exponent of LaTeX loses its braces.
      text_ = stands_outside_json(line.rest()) ? "" : line.take_until("#");
      text_ = substituted(substituted(text_, R"(\^\{(\d+)\})", "^$1 "), R"(\s+)", " ");
      file_.skip(line.rest());
      if (!consists_of(text_, " ,;\"")) return true;
    }
    return false;
  }

  void read_header() {
    Scanner scanner(text_);
    if (!take_match(scanner, R"("?(?i)circulant[ ,;:"]+)"))
      throw InputError("no header such as 'circulant q=2 n=7 order=7 constant=1' announces ",
                       quotation(file_.written()), ": check n and generators, or put # first");
    for (settings_.clear(); const Match setting = take_match(scanner, circulant_setting);) {
      if (!settings_.emplace(setting[1], setting[2]).second)
        throw InputError("the header states ", setting[1], " twice");
    }
    if (!scanner.at_end())
      throw InputError(quotation(scanner.take_until(" ")), " is no setting of version 1 of the ",
                       "format circulant: check the name and the value in the manual");
    for (const char* name : {"q", "n", "order", "constant"}) {
      if (!settings_.contains(name)) throw InputError("the header must state ", name, "=...");
    }
  }

  int number(const char* name) const { return order_in(settings_.at(name)); }

  // Reads the lines below a header, and returns the generators of the quasi-twisted code as words
  // of length n. If x occurs in those lines, they consist of polynomials in x, and otherwise of
  // strings of coefficients.
  Matrix read_generators(int n) {
    const int count = settings_.contains("generators") ? number("generators") : 1;
    check_size(count, n);
    const int wanted = count * shape_.index;
    std::vector<NumberedText> cells;
    while (std::ssize(cells) < wanted && find_text() && !first_match(text_, circulant_header)) {
      for (Scanner scanner(text_); const Match cell = take_match(scanner, circulant_cell);)
        cells.push_back({std::string(trimmed(cell[1])), file_.number()});
    }
    if (std::ssize(cells) != wanted)
      throw InputError("the header announces generators * n / order = ", wanted,
                       " polynomials or rows, but commas and line ends separate ", cells.size());
    const auto has_x = [](const auto& cell) { return bool(first_match(cell.text, "[xX]")); };
    const bool are_expressions = std::ranges::any_of(cells, has_x);
    Matrix generators(count, n);
    for (int i = 0; i < wanted; ++i) {
      file_.blamed_line = cells[i].line;
      const Polynomial f = are_expressions ? evaluated(cells[i].text) : first_row(cells[i].text);
      for (int power = 0; power < std::ssize(f); ++power)
        generators(i / shape_.index, shape_.coordinate(i % shape_.index, power)) = f[power];
    }
    return generators;
  }

  // Returns the value of an expression in x, modulo x^order - constant.
  Polynomial evaluated(std::string_view expression) {
    Polynomial modulus(shape_.order + 1);
    modulus.front() = file_.builder.field().negate(shape_.constant);
    modulus.back() = 1;
    return PolynomialParser{expression, modulus, notation_, file_.builder}.sum();
  }

  // Returns the first row of the circulant that a string of coefficients stands for, perhaps
  // without its last zeros. Authors differ in the end at which they drop zeros, so a short string
  // needs the setting `coefficients` in the file's header.
  Polynomial first_row(const std::string& string) {
    const std::string& style = settings_["coefficients"];
    if (style == "octal" && (number("q") != 2 || !whole_match(string, "[0-7]+")))
      throw InputError(quotation(string), " is not a binary polynomial in octal");
    Polynomial row = elements_in(style == "octal" ? BigInt(string, 8).get_str(2) : string);
    if (style == "descending" || style == "octal") std::ranges::reverse(row);
    const bool is_short = std::ssize(row) < shape_.order;
    if (std::ssize(row) == shape_.order || (is_short && !style.empty())) return row;
    throw InputError(quotation(string), " has length ", row.size(), ", not ", shape_.order,
                     is_short ? ": state coefficients=ascending, descending or octal" : "");
  }

  // Returns the elements in a string such as "1101", "1 0 w^2" or "(1, 0, 12)", from left to right.
  Polynomial elements_in(std::string_view string) {
    const std::string bare = substituted(string, R"(^[([] ?(.*?) ?[)\]]$)", "$1");
    const std::string row = substituted(bare, "[ ,]+", " ");
    // In a matrix, a dot and a lone sign are elements. Here they are refused, as they may end a
    // sentence or belong to a sum such as "w + 1".
    if (first_match(row, R"(^$|\.| [-+] )"))
      throw InputError(quotation(string), " is neither a polynomial in x nor a row like 1 0 -1");
    // A text such as "12" for the order 1, or "w^12" in a large field, is a single element.
    if (shape_.order == 1 || (number("q") > 10 && whole_match(row, R"(\S*\^\S*)")))
      return {element_of(row, notation_, file_.builder)};
    file_.builder.start(&file_.builder.field(), std::nullopt);
    read_row(row, notation_, file_.builder);
    const Matrix matrix = file_.builder.matrix();
    return {matrix.entries().begin(), matrix.entries().end()};
  }

  std::string text_;
  // The remaining members describe the code that is being read.
  std::map<std::string, std::string> settings_;
  CirculantShape shape_ = {};
  Notation notation_;
};

}  // namespace codeclass
