// This reads the files of the programs Q-Extension and Generation, where each code is a header line
// followed by k rows. Under a header "? k n q" the entries are integers. Under "! k n q" they are
// exponents of the primitive element, and q stands for zero.
#pragma once

#include "io/read/entries.hpp"
#include "io/read/file_reader.hpp"

namespace codeclass {

// This matches the header above a code in the format of Q-Extension, such as "? 4 7 2 1", which
// gives k, n, q and an index. The groups are the sign ? or !, then k, n and q, and any text after
// the index.
constexpr const char* qext_header = R"(^([?!])\s*(\d++)\s*(\d++)\s*(\d*)\s*\d*(.*))";

constexpr const char* stray_row = "this looks like a row, but no header '? k n q' announces it";

// Returns the line with each sequence of separators replaced by one space, so that "1, 0 | 2" gives
// "1 0 2".
inline std::string spaced_cells(std::string_view line) {
  return std::string(trimmed(substituted(line, R"([\s,;"'|&]+)", " ")));
}

// Reads a file of Q-Extension. Between its codes, such a file holds group orders, weight
// enumerators and times, which are reported as not read.
class QextReader : public FileReader {
 public:
  using FileReader::FileReader;

  std::optional<ReadCode> read_next() override {
    while (file_.advance()) {
      if (is_header()) return read_code();
      refuse_if_row();
      file_.skip(file_.line());
      has_text_ = has_text_ || !file_.is_own_comment(file_.line());
    }
    if (length_ == 0 && has_text_) file_.fail_at(1, "found no header '? k n q' of the format qext");
    return std::nullopt;
  }

 private:
  bool is_header() const {
    return file_.line().starts_with('?') ||
           (file_.line().starts_with('!') && first_match(file_.line(), qext_header));
  }

  ReadCode read_code() {
    const long line = file_.number();
    const Match header = first_match(file_.line(), qext_header);
    if (header[4].empty() || header[2].size() > 9)
      throw InputError("a header must be '? k n q index'");
    if (!header[5].empty()) file_.not_read(line, header[5]);
    const bool has_exponents = header[1] == "!";
    const int rows = order_in(header[2]);
    const bool is_first = std::exchange(length_, checked_length(order_in(header[3]))) == 0;
    file_.builder.start(&stated_field(order_in(header[4]), file_.options.field), length_);
    if (is_first && skipped_width_ == length_) file_.fail_at(skipped_line_, stray_row);
    while (file_.builder.rows() < rows) {
      if (!file_.advance() || is_header()) {
        throw InputError("the code is cut off: the header in line ", line, " announces ", rows,
                         " rows, but it has ", file_.builder.rows());
      }
      if (!file_.line().empty()) read_line(file_.line(), has_exponents);
    }
    return file_.code_of(file_.builder.matrix(), FieldSource::stated, line);
  }

  void read_line(std::string_view row, bool has_exponents) {
    const Field& field = file_.builder.field();
    // A row may be padded with zeros up to a closing brace, as in "1011000}" for a code of length
    // 4. Remove that padding.
    if (row.ends_with('}') && row.find_first_not_of('0', length_) == row.size() - 1)
      row = row.substr(0, length_);
    if (!has_exponents && field.order() <= 10 && file_.builder.add_digits(row, ""))
      return file_.builder.end_row();
    Notation notation;
    if (!has_exponents) return read_row(spaced_cells(row), notation, file_.builder);
    for (const std::string& cell : split(spaced_cells(row), ' ')) {
      const int exponent = order_in(cell);
      if (!whole_match(cell, R"(\d{1,9})") || exponent > field.order())
        file_.builder.refuse_entry(cell);
      file_.builder.add(exponent == field.order() ? 0 : field.exp(exponent));
    }
    file_.builder.end_row();
  }

  void refuse_if_row() {
    const std::string cells = spaced_cells(file_.line());
    const int order = length_ == 0 ? Field::max_order : file_.builder.field().order();
    const auto is_in_row = [&](char c) { return c == ' ' || (is_digit(c) && c - '0' < order); };
    if (cells.empty() || !std::ranges::all_of(cells, is_in_row)) return;

    // This line of digits stands outside any code. Refuse it if it has as many entries as the rows
    // of the last code, or as the line of digits just above it. In both cases it seems to belong to
    // a matrix whose header is missing or wrong.
    const int width = width_of(cells);
    const bool repeats = width == skipped_width_ && file_.number() == skipped_line_ + 1;
    if (width == length_ || repeats) throw InputError(stray_row);
    skipped_width_ = width;
    skipped_line_ = file_.number();
  }

  bool has_text_ = false;
  // This is the length of the last code, or 0 before the first header.
  int length_ = 0;
  // These are the line number and the number of entries of the last line that was skipped between
  // codes although it looked like a row of a matrix.
  long skipped_line_ = 0;
  int skipped_width_ = 0;
};

}  // namespace codeclass
