#include "io/read/matrix_queue.hpp"

#include <utility>

#include "io/read/entries.hpp"

namespace codeclass {
namespace {

// This limit bounds the memory. A statement about a matrix that has already left the queue ends in
// an error.
constexpr std::size_t most_waiting_literals = 1000;

// Returns whether the line would be a row of the matrix, if it had not up to three words too many,
// or some wrong entries.
bool is_nearly_row(std::string_view line, const WrittenMatrix& matrix) {
  const bool has_runs = matrix.is_table() && !contains(matrix.rows[0].text, ' ');
  const auto is_outside = [&](char c) { return is_digit(c) && c - '0' >= matrix.order; };
  int entries = 0;
  // These count the cells that are unknown letters or their powers, and all other cells.
  int letters = 0;
  int words = 0;
  for (Scanner scanner(line); !scanner.at_end(); scanner.skip(scanner.at_end() ? 0 : 1)) {
    const std::string_view cell = scanner.take_until(" \t,;\"|&[]=:");
    const bool is_too_large =
        has_runs ? std::ranges::any_of(cell, is_outside) : order_in(cell) >= matrix.order;
    // An equation, or a number outside the field that is no index, makes it a line of other data.
    if (entries > 0 && ((is_too_large && is_digit(cell[0])) || scanner.peek() == '=')) return false;
    const bool has_row_of_digits =
        std::ranges::count_if(cell, is_digit) >= std::max(3, matrix.length - 1);
    if (cell.empty() || (has_runs && !is_too_large &&
                         (has_row_of_digits || consists_of(cell, "0123456789.+-wWa")))) {
      entries += cell.size();
    } else {
      const bool is_entry = (looks_like_entry(cell) && cell[0] != '(') || cell[0] == '\\';
      ++(is_entry ? entries : (whole_match(cell, R"([A-Za-z](\^.*)?)") ? letters : words));
    }
  }
  const int missing = std::max(0, matrix.length - entries);
  return entries >= 2 && letters + words <= 3 &&
         (missing == 0 || (missing == 1 && words == 1) || (missing == letters && words == 0));
}

// In a list of the codes of dimension 1, every row has the form 1...10...0.
constexpr const char* usual_single_row = "[1 ]*+[0 ]*";

// CodeClass writes no titles, 1 as the first non-zero entry of a row, spaces only if q > 10, and a
// blank line after each code.
bool is_as_we_write(const WrittenMatrix& matrix, const Field* given) {
  const bool has_spaces = given != nullptr && given->order() > 10;
  return matrix.has_only_digits && matrix.ends_in_blank_line && matrix.title.line == 0 &&
         whole_match(matrix.rows[0].text, has_spaces ? "[0 ]*(1.*)?" : "0*(1\\d*)?");
}

}  // namespace

WrittenMatrix& MatrixQueue::add(std::vector<NumberedText> rows) {
  titles.last_matrix_line = file_.number();
  waiting_.push_back({std::move(rows), std::exchange(titles.title, {}), titles.field});
  // A title's field may be meant for its own matrix alone.
  if (titles.field.force == NamedField::announced) titles.field.force = NamedField::inherited;
  return waiting_.back();
}

std::optional<ReadCode> MatrixQueue::take(bool has_ended) {
  while (!waiting_.empty()) {
    const std::size_t wait = waiting_.front().style == Style::literal ? most_waiting_literals : 1;
    if (!has_ended && waiting_.size() <= wait) return std::nullopt;
    std::optional<ReadCode> read = code_of(waiting_.front());
    waiting_.pop_front();
    ++taken_;
    if (read) return read;
  }
  if (has_ended && has_given_code()) check_end();
  return std::nullopt;
}

void MatrixQueue::check_end() {
  check_unread_lines(titles.title);
  // The text after the last matrix may have been meant for it.
  const bool names_field =
      titles.field.line > titles.last_matrix_line && titles.field.order != last_.order;
  if (!is_transcript &&
      (names_field || (titles.title.kind == Title::parity_check && !file_.options.parity_check))) {
    file_.warn(names_field ? titles.field.line : titles.title.line,
               "this is said after the last matrix, and is not acted on");
  }
}

// There is no result for a matrix that is no code, or that shows the last code again.
std::optional<ReadCode> MatrixQueue::code_of(WrittenMatrix& matrix) {
  if (matrix.is_withdrawn) return {};
  is_as_we_write_ = is_as_we_write_ && is_as_we_write(matrix, file_.options.field);
  if (first_doubt_.line != 0 && !is_as_we_write_)
    file_.fail_at(first_doubt_.line, first_doubt_.text);
  const bool may_doubt = matrix.is_table() && file_.options.format != CodeFormat::plain &&
                         matrix.title.heading_order == 0;
  const bool is_lone_row = may_doubt && matrix.rows.size() == 1 && matrix.description.order == 0;
  std::optional<ReadCode> read =
      is_lone_row ? code_of_lone_row(matrix) : interpreter_.code_of(matrix);
  if (has_given_code()) check_unread_lines(matrix.title);
  if (!read) return {};

  const LinearCode& code = read->code;
  check_format(matrix);
  has_only_single_rows_ &= matrix.rows.size() == 1;
  if (may_doubt && code.length() == last_.length && code.dimension() > 0) check_division(matrix);
  last_ = std::move(matrix);
  check_unread_lines(last_.title);

  // A transcript may show a code several times, and any file may give both of its matrices.
  const bool is_repeated = last_code_ == code;
  const bool has_other_matrix =
      !is_repeated && waiting_.size() > 1 &&
      (waiting_[1].title.kind == Title::parity_check) != (last_.title.kind == Title::parity_check);
  last_code_ = is_transcript || has_other_matrix ? std::optional(code) : std::nullopt;
  file_.repeats += is_repeated;
  if (is_repeated) read.reset();
  return read;
}

// Each algebra system has its literals and its printed matrices. GAP prints a dot for zero.
void MatrixQueue::check_format(const WrittenMatrix& matrix) const {
  using enum CodeFormat;
  const bool has_field = matrix.description.order != 0 || matrix.rows.empty();
  if (matrix.style == Style::literal && !has_field) require_format(matrix.line(), {gap});
  if (matrix.style == Style::literal) require_format(matrix.line(), {gap, magma, sage});
  if (matrix.style == Style::bare)
    require_format(matrix.line(), {plain, matrix.has_only_digits ? plain : gap});
  if (matrix.style == Style::brackets) require_format(matrix.line(), {magma, sage});
  if (matrix.style == Style::latex) require_format(matrix.line(), {latex});
}

void MatrixQueue::require_format(long line, std::initializer_list<CodeFormat> formats) const {
  const std::optional<CodeFormat> format = file_.options.format;
  if (format && std::ranges::count(formats, *format) == 0)
    file_.fail_at(line, "this is not in the format ", code_format_names[static_cast<int>(*format)],
                  advice_on_format);
}

// The file can be read in two ways. If the other reading is unlikely, the user is only warned.
// Otherwise the file is refused, unless CodeClass itself may have written all of it.
void MatrixQueue::doubt(long line, bool is_serious, const std::string& message) {
  if (is_serious && !is_as_we_write_) file_.fail_at(line, message);
  if (is_serious && first_doubt_.line == 0) first_doubt_ = {message, line};
  file_.warn(line, "a code is read here, but ", message);
}

// A single row beside matrices of another length may be an index, a group order or the like.
std::optional<ReadCode> MatrixQueue::code_of_lone_row(WrittenMatrix& matrix) {
  const auto [row, line] = matrix.rows[0];
  const bool has_next = waiting_.size() > 1 && !waiting_[1].rows.empty();
  const int next_length = has_next ? width_of(waiting_[1].rows.back().text) : 0;
  const int neighbour = std::max(last_.length, next_length);
  const int width = width_of(row);
  const bool is_number = matrix.style == Style::bare && !contains(row, ' ');
  const bool fits = (width == last_.length && matrix.style == last_.style) || width == next_length;
  std::optional<ReadCode> read;
  try {
    if (!matrix.title.names_property && !(is_transcript && is_number))
      read = interpreter_.code_of(matrix);
  } catch (const InputError&) {
    if (fits || (neighbour == 0 && !is_transcript)) throw;
  }
  if (!read) file_.not_read(line, row);
  if (!read || fits || neighbour == 0) return read;

  if (line == file_.number() && !file_.is_terminated() && width < last_.length)
    throw InputError("the file is cut off in the first row of a code");
  if (2 * width >= neighbour && whole_match(row, usual_single_row)) return read;
  const bool is_likely_index =
      is_number && matrix.title.line == 0 && (width <= 3 || 2 * width < neighbour);
  doubt(line, is_likely_index,
        quotation(row) +
            " may be an index or other data: remove it, or give the "
            "format plain (--from plain) if it is a code");
  return read;
}

// This table and the last one have equal lengths, so they may be the parts of one matrix.
void MatrixQueue::check_division(const WrittenMatrix& matrix) {
  const bool are_titled = last_.title.line != 0 && matrix.title.line != 0;
  const bool goes_on_in_steps =
      last_.first_step == 0 && matrix.first_step == std::ssize(last_.rows);
  const bool is_double_spaced =
      has_only_single_rows_ && !are_titled && !whole_match(matrix.rows[0].text, usual_single_row);
  const bool are_unlike =
      !are_titled && matrix.gap < Gap::blank && matrix.rows.size() != last_.rows.size();
  const bool is_likely_stray = goes_on_in_steps || (are_unlike && matrix.gap == Gap::text);
  if (matrix.gap == Gap::title || !(is_likely_stray || are_unlike || is_double_spaced)) return;
  doubt(matrix.line(), is_likely_stray,
        "the line above this row may be a stray one: give oneCode (--one-code) if the matrix "
        "goes on, or the format plain (--from plain) if a new code starts");
}

void MatrixQueue::check_unread_lines(const Title& title) const {
  for (const auto& [text, line] : title.unread) {
    if (is_nearly_row(text, last_))
      file_.fail_at(line, quotation(text),
                    " may be a row with a mistake: correct it, or put # first");
  }
}

}  // namespace codeclass
