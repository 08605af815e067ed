#include "io/read/table_reader.hpp"

#include "io/read/entries.hpp"

namespace codeclass {
namespace {

// A line that gives the size of a matrix, such as "1000 100 256", has at most this many characters.
constexpr std::size_t longest_size_line = 12;

// This matches a label at the start of a row: R's "[1,]", the name of the matrix as in "G =", or a
// numbering such as "1:", "Row 1:", "g1 =" or "r1". Group 1 is the name of the matrix, if the label
// is one. Except after R's label, enough text for a row must follow, so "n = 100" has no label.
constexpr const char* row_label =
    R"([\s,;"|]*(?:\[\d+,\]|(?:([A-Za-z]) *[:=]|(?:[Rr]ow ?\d*|[A-Za-z]?_?\d+) *[:=)])(?=[^(]{5}))"
    R"(|[b-vyA-Z]_?\d+(?=[\s,;"][^=(]{3})))";

int delimiters_in(std::string_view gap) {
  return std::ranges::count_if(gap, [](char c) { return c == ',' || c == ';' || c == '&'; });
}

bool have_one_width(std::string_view a, std::string_view b) {
  return (a.size() == b.size() && contains(a, ' ') == contains(b, ' ')) ||
         width_of(a) == width_of(b);
}

bool starts_like_numbering(std::string_view cells) {
  return cells.starts_with("0 1 2") || cells.starts_with("1 2 3");
}

// Returns whether the texts of the items, such as the rows of a matrix, start with the numbers 0,
// 1, 2, ... or 1, 2, 3, ... in turn.
bool counts_up(const auto& items, auto text_of) {
  int next = text_of(items[0]).starts_with('0') ? 0 : 1;
  return std::ranges::all_of(items, [&](const auto& item) {
    Scanner scanner(text_of(item));
    return scanner.take_number() == next++ && (scanner.take('.'), scanner.peek() <= ' ');
  });
}

// Returns whether the first line of the matrix is a header that numbers the columns, such as
// "0 1 2 3". If the line could also be a row over the field of this order, it is read as a row,
// with a warning. But in a spreadsheet such a line that starts with 0 is refused, because pandas
// writes this header by default.
bool is_numbering(WrittenMatrix& table, int order, InputFile& file) {
  const auto& [top, line] = table.rows[0];
  if (!starts_like_numbering(top) || !counts_up(split(top, ' '), std::identity())) return false;
  const int columns = table.title.column_names = width_of(top);
  const bool has_row_width = columns == width_of(table.rows[1].text);
  const bool is_row = has_row_width && columns - (top[0] == '0') < order;
  constexpr const char* doubt = "this line may be a row, or a header that numbers the columns: ";
  if (is_row && table.is_spreadsheet && top[0] == '0') {
    file.fail_at(line, doubt, "remove it, or give the format plain (--from plain) if it is a row");
  }
  if (is_row) file.warn(line, doubt, "it is read as a row");
  if (!is_row && has_row_width && table.rows.size() == 2) file.not_read(line, top);
  return !is_row;
}

// Returns whether the first column numbers the rows. That is certain only if a header names one
// column fewer than the rows have. Otherwise a column 0, 1, 2, ... or 1, 2, 3, ... is taken for a
// numbering, with a warning, if its last number is outside the field, or if the rows look like
// "1 10110".
bool has_index(const WrittenMatrix& table, int order, InputFile& file) {
  const std::vector<NumberedText>& rows = table.rows;
  const std::string_view top = rows[0].text;
  const std::size_t gap = top.find(' ');
  if (gap == top.npos || !counts_up(rows, std::mem_fn(&NumberedText::text))) return false;
  const int unnamed = width_of(top) - table.title.column_names;
  if (table.title.column_names != 0 && unnamed == 1) return true;
  const bool is_before_run =
      gap == top.rfind(' ') && rows.size() > 1 && order <= 10 && width_of(top.substr(gap + 1)) > 2;
  if (rows.size() <= 2 && !is_before_run) return false;
  const bool is_index = is_before_run || order_in(rows.back().text) >= order;
  file.warn(rows[0].line, "the first column may be an index of the rows: it ",
            is_index ? "is skipped" : "is read as a coordinate");
  return is_index;
}

// Returns whether the first line is no row but gives the size of the matrix below it, as "4 7" or
// "4 x 7" does. A third number, as in "4 7 2", may give the order of the field, and is then
// recorded. The result is also true for a short number above wide rows, which is taken for the
// index of the code.
bool read_size(WrittenMatrix& table, InputFile& file) {
  const auto& [header, line] = table.rows[0];
  const std::string& below = table.rows[1].text;
  // A first line with as many entries as the second is a row of the matrix, and does not give its
  // size. The exception is a line with commas above digits without gaps, such as "3,2,2" above
  // "110".
  const bool is_row =
      have_one_width(header, below) && (contains(below, ' ') || !table.is_spreadsheet);
  if (header.size() > longest_size_line || is_row || !consists_of(header, "0123456789 x.)"))
    return false;
  std::vector<int> numbers;
  for (const std::string& cell : split(header, ' ')) {
    if (cell != "x") numbers.push_back(order_in(cell));
  }
  const int n = width_of(below);
  const bool is_index = header.size() <= 2 && n >= 4;
  // In a line "k n x" above a k by n matrix, the third number is the field order q. But in "n k x"
  // it may be the minimum distance, so it is not used.
  const bool may_end_in_distance = order_in(header) == n;
  for (const int size : {static_cast<int>(table.rows.size()) - 1, n}) {
    const auto place = std::ranges::find(numbers, size);
    if (!is_index && (place == numbers.end() || numbers.size() > 3)) return false;
    if (!is_index) numbers.erase(place);
  }
  if (numbers.empty()) return true;
  if (is_index || may_end_in_distance || numbers[0] < 2) {
    file.not_read(line, header, is_index ? "" : "the size");
    return true;
  }
  table.description.order = numbers[0];
  const auto has_sign = [](const NumberedText& row) { return contains(row.text, '-'); };
  const bool may_be_other_number = file.options.field == nullptr;
  if (may_be_other_number && numbers[0] > 3 && std::ranges::any_of(table.rows, has_sign)) {
    file.fail_at(line, "the number ", numbers[0],
                 " may be q, or the size of circulant blocks whose exponents follow: give q (-q), "
                 "or write out the blocks");
  }
  if (may_be_other_number && numbers[0] > 2 && table.is_written_with("01 ", 1))
    file.warn(line, "the number ", numbers[0], " is taken for q, though all entries are 0 or 1");
  return true;
}

}  // namespace

std::string TableReader::cells_of(std::string_view line) {
  // Remove the spaces around the signs of a sum, so that "w + 1" becomes the one entry "w+1". This
  // is done only in a line with letters, since in "1 + 0 -" each sign is an entry of its own.
  const bool may_have_sums = std::ranges::any_of(line, is_letter);
  const std::string joined = may_have_sums
                                 ? substituted(line, R"((?:^|(?<=[^\s,;"'|&]) )([-+]) )", "$1")
                                 : std::string(line);
  Scanner scanner(joined);
  const int empty_cells = delimiters_in(scanner.take_while(is_cell_separator));
  std::string cells(scanner.take_while(std::not_fn(is_cell_separator)));
  std::set<bool> are_semicolons;
  for (int entry = 1; !scanner.at_end(); ++entry) {
    const std::string_view gap = scanner.take_while(is_cell_separator);
    if (scanner.at_end()) break;
    if (delimiters_in(gap) > 1) throw InputError("the cell after entry ", entry, " is empty");
    (cells += ' ') += scanner.take_while(std::not_fn(is_cell_separator));
    are_semicolons.insert(contains(gap, ';'));
  }
  if (are_semicolons.size() > 1)
    throw InputError("semicolons are mixed with other separators: put one row on each line");
  // A spreadsheet may have empty columns on the left, but then every row has equally many. A header
  // that numbers the columns is exempt, because it has one more empty cell if the rows are numbered
  // too.
  if (gap_ == Gap::none && empty_cells_ >= 0 && empty_cells != empty_cells_) {
    throw InputError("this row and the one above start in different columns: a cell is empty");
  }
  empty_cells_ = starts_like_numbering(cells) && gap_ != Gap::none ? -1 : empty_cells;
  return cells;
}

// Reads a matrix row that has only digits and single separators, such as "1011" or "1,0,1,1". The
// loop over the characters has no branches, so that the compiler vectorises it.
bool TableReader::read_digits(std::string_view line) {
  const char gap = line.size() > 1 && line[1] == ',' ? ',' : ' ';
  if (gap == ',' && line.ends_with(',')) line.remove_suffix(1);
  unsigned char is_other = !is_digit(line.front()) || !is_digit(line.back());
  for (std::size_t i = 1; i < line.size(); ++i) {
    const unsigned char is_no_digit = static_cast<unsigned char>(line[i] - '0') > 9;
    is_other |= is_no_digit & (int{line[i] != gap} | int{line[i - 1] == gap});
  }
  if (is_other != 0 || (empty_cells_ > 0 && gap_ == Gap::none)) return false;
  empty_cells_ = 0;
  std::string cells(line);
  if (gap == ',') std::ranges::replace(cells, ',', ' ');
  WrittenMatrix& table = add_row(std::move(cells), Style::bare, true);
  if (table.rows.size() == 1) table.is_spreadsheet = gap == ',';
  return true;
}

// A line is a row of a matrix if it starts with an entry such as 1 or w^2, has no word in it, and
// most of its pieces between separators are entries. A label such as "Row 1:" may come first.
bool TableReader::read(std::string_view line, Style style) {
  // A line with "<", "{", "[[" or "([" is source code or LaTeX, and not a row.
  if (first_match(line, R"([<{]|[[(]\[)")) return false;
  Scanner scanner(line);
  const Match label = consists_of(line, "0123456789. &") ? Match() : take_match(scanner, row_label);
  const std::string_view row = trimmed(scanner.rest());
  int entries = 0;
  int others = 0;
  while (scanner.take_while(is_cell_separator), !scanner.at_end()) {
    const std::string_view cell = scanner.take_while(std::not_fn(is_cell_separator));
    ++(looks_like_entry(cell) ? entries : others);
    // The pattern finds a word, which is three letters or non-ASCII bytes in succession.
    const bool is_text = !(is_letter(cell[0]) && looks_like_entry(cell)) && width_of(cell) == 1 &&
                         cell.size() > 2 && whole_match(cell, "(.*([A-Za-z]|[^ -~]){3}.*)");
    if (is_text || entries == 0 || cell.find_first_of("=:[]") != cell.npos) return false;
  }
  if (entries <= others || row.starts_with('(') || (row.size() == 1 && is_letter(row[0])))
    return false;
  const bool is_name = label && !label[1].empty();
  if (is_name) queue_.titles.read_name(label[1]);
  WrittenMatrix& table = add_row(cells_of(row), style);
  if (table.rows.size() == 1) table.is_spreadsheet = row.find_first_of(",;\t") != row.npos;
  table.halved_rows += has_bar_in_middle(row) ? 1 : 0;
  // A label such as "Row 3:" counts as understood if it has the number of its row, counted from 0
  // or from 1. Any other label is reported as not read.
  if (label && !is_name && extended_rows_ == 0 &&
      table.rows.size() - order_in(first_match(label[0], R"(\d+)")[0]) > 1)
    file_.not_read(file_.number(), label[0]);
  return true;
}

bool TableReader::goes_on(const WrittenMatrix& table, std::string_view cells, Style style) const {
  const std::string& above = table.rows.back().text;
  if (gap_ == Gap::none && style == table.style && above.size() == cells.size()) return true;
  if (gap_ >= Gap::divider) return file_.options.one_code && gap_ != Gap::title;
  const bool fits = have_one_width(above, cells);
  if (gap_ == Gap::none) {
    if (fits || style != table.style) return fits;
    // This line and the one above differ in their numbers of entries. If this one is short and has
    // as many as the first line of the current matrix, it and that first line are taken for sizes
    // such as "4 7", and a new matrix starts. Any other line is added as a row, and will be refused
    // later for its length.
    return table.rows.size() <= 2 || cells.size() > longest_size_line ||
           !have_one_width(table.rows[0].text, cells);
  }
  if (file_.options.one_code) return true;
  if (!fits || table.title.line != 0) return false;
  file_.warn(file_.number(),
             "the matrix is taken to go on after the comment above this row: put a blank line "
             "there to start a new code");
  return true;
}

bool TableReader::is_among_rows() const {
  return gap_ == Gap::none || queue_.titles.title.heading_order != 0 ||
         contains("[(", Scanner(file_.next_line()).peek());
}

bool TableReader::is_beside_printed_row() const {
  const WrittenMatrix* table = current_table();
  return file_.line().ends_with(']') &&
         ((gap_ == Gap::none && table != nullptr && table->style == Style::brackets) ||
          is_printed_row(file_.next_line()));
}

// Returns the newest matrix of the file if further rows can be added to it, and otherwise null.
WrittenMatrix* TableReader::current_table() const {
  WrittenMatrix* newest = queue_.find(queue_.added() - 1);
  return newest != nullptr && newest->style != Style::literal ? newest : nullptr;
}

void TableReader::add_gap(Gap gap) {
  WrittenMatrix* table = gap == Gap::blank && gap_ == Gap::none ? current_table() : nullptr;
  if (table != nullptr) table->ends_in_blank_line = true;
  gap_ = std::max(gap_, gap);
}

WrittenMatrix& TableReader::add_row(std::string cells, Style style, bool has_only_digits) {
  WrittenMatrix* table = current_table();
  if (const int column = queue_.titles.title.first_column; column > 1) {
    // After a heading such as "Columns 5 through 7", each line extends a row of the previous
    // matrix, which was printed in groups of columns.
    if (gap_ != Gap::none) extended_rows_ = 0;
    if (table == nullptr || extended_rows_ == table->rows.size() ||
        width_of(table->rows[extended_rows_].text) != column - 1) {
      throw InputError("the columns from ", column, " on do not continue the matrix above them");
    }
    (table->rows[extended_rows_++].text += ' ') += cells;
    if (extended_rows_ == table->rows.size()) queue_.titles.title = {};
  } else {
    if (table == nullptr || !goes_on(*table, cells, style)) {
      table = &queue_.add();
      table->rows.reserve(16);  // Most codes of a long list have fewer rows.
      table->style = style;
      table->has_only_digits = true;
      table->gap = gap_ == Gap::none ? Gap::title : gap_;
    }
    table->rows.push_back({std::move(cells), file_.number()});
  }
  table->has_only_digits &= has_only_digits;
  table->halved_rows += style == Style::brackets && has_bar_in_middle(file_.line()) ? 1 : 0;
  gap_ = Gap::none;
  return *table;
}

bool is_printed_row(std::string_view line) {
  // The pattern asks for "[" and at least two characters that are neither commas nor brackets. The
  // closing "]" may be missing, and may be followed by any text without "[".
  return bool(whole_match(line, R"(\[[^[\],]{2,}+(\][^[]*)?)"));
}

void remove_labels(WrittenMatrix& table, InputFile& file) {
  const Field* const given = file.options.field;
  const int order = given != nullptr ? given->order() : std::max(2, table.field.order);
  if (table.rows.size() > 1 && (is_numbering(table, order, file) || read_size(table, file))) {
    table.rows.erase(table.rows.begin());
  }
  if (!has_index(table, order, file)) return;
  for (NumberedText& row : table.rows) row.text.erase(0, row.text.find(' ') + 1);
}

}  // namespace codeclass
