#include "io/read/matrix_queue.hpp"

#include <utility>

#include "io/read/entries.hpp"

namespace codeclass {
namespace {

// A matrix in source code is not turned into a code at once, since a later statement may give its
// field or take its dual. It waits until this many more matrices have been read. The limit bounds
// the memory. It is an error if a statement would change a matrix that has already been turned into
// a code.
constexpr std::size_t most_waiting_literals = 1000;

// Returns whether a line that was not read as a row looks like a row of this matrix with a mistake.
// Such a line has up to three words or unknown letters, either beside its entries or in place of
// some of them, as "1 0 l 1" has.
bool is_nearly_row(std::string_view line, const WrittenMatrix& matrix) {
  const bool has_runs = matrix.is_table() && !contains(matrix.rows[0].text, ' ');
  const auto is_outside = [&](char c) { return is_digit(c) && c - '0' >= matrix.order; };
  int entries = 0;
  // The line is split at blanks and other separators. `letters` counts the pieces that are an
  // unknown letter or a power of one, such as b or b^2. `words` counts all other pieces that are
  // not matrix entries.
  int letters = 0;
  int words = 0;
  for (Scanner scanner(line); !scanner.at_end(); scanner.skip(scanner.at_end() ? 0 : 1)) {
    const std::string_view cell = scanner.take_until(" \t,;\"|&[]=:");
    const bool is_too_large =
        has_runs ? std::ranges::any_of(cell, is_outside) : order_in(cell) >= matrix.order;
    // The line is no mistyped row of the matrix, but other data, if, after its first entry, it has
    // an equals sign or a number outside the field. The first number may be outside the field,
    // since it may be the index of the row.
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

// This matches a row of ones followed by zeros, such as 11100 or "1 1 0". A list of the codes of
// dimension 1 consists of such rows, so such a line is taken for a code, and not suspected of being
// an index or other data.
constexpr const char* usual_single_row = "[1 ]*+[0 ]*";

// Returns whether the matrix is laid out as CodeClass writes the format plain. That format has no
// text above a matrix, and a blank line after it. The first non-zero entry of a row is 1, and
// spaces separate the entries only if q > 10. The two patterns check this for the first row, such
// as "0 1 12" or "012".
bool is_as_we_write(const WrittenMatrix& matrix, const ReadingOptions& options) {
  const bool has_spaces = options.field != nullptr && options.field->order() > 10;
  return matrix.has_only_digits && matrix.ends_in_blank_line && matrix.title.line == 0 &&
         (options.keeps_rows ||
          whole_match(matrix.rows[0].text, has_spaces ? "[0 ]*(1.*)?" : "0*(1\\d*)?"));
}

// Returns the names of the formats that allow the way in which this matrix is written. The format
// of an algebra system allows both its source code and the matrices that it prints. Magma and Sage
// print rows such as [1 0 1], and GAP prints bare rows with a dot for zero. Only in GAP's source
// code does a matrix come without its field.
std::string_view formats_of(const WrittenMatrix& matrix) {
  if (matrix.style == Style::bare) return matrix.has_only_digits ? " plain " : " plain gap ";
  if (matrix.style == Style::brackets) return " magma sage ";
  if (matrix.style == Style::latex) return " latex ";
  return matrix.description.order != 0 || matrix.rows.empty() ? " gap magma sage " : " gap ";
}

}  // namespace

WrittenMatrix& MatrixQueue::add() {
  titles.last_matrix_line = file_.number();
  waiting_.push_back({{}, std::exchange(titles.title, {}), titles.field});
  // A field that the text above this matrix announces may be meant for this matrix alone. So later
  // matrices inherit it with less certainty.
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
  if (!has_ended || !has_given_code()) return std::nullopt;

  check_unread_lines(titles.title);
  // Warn if the text after the last matrix names another field or speaks of a check matrix. The
  // user may have meant it for that matrix, but such text applies only to matrices below it.
  const bool names_field =
      titles.field.line > titles.last_matrix_line && titles.field.order != last_.order;
  if (!is_transcript &&
      (names_field || (titles.title.kind == Title::parity_check && !file_.options.parity_check))) {
    file_.warn(names_field ? titles.field.line : titles.title.line,
               "this is said after the last matrix, and is not acted on");
  }
  return std::nullopt;
}

// Returns the code of the matrix. Returns nothing if the matrix has turned out to be other data,
// such as a list of permutations, or only shows the file's previous code again.
std::optional<ReadCode> MatrixQueue::code_of(WrittenMatrix& matrix) {
  if (matrix.is_withdrawn) return {};
  is_as_we_write_ = is_as_we_write_ && is_as_we_write(matrix, file_.options);
  if (first_doubt_.line != 0 && !is_as_we_write_)
    file_.fail_at(first_doubt_.line, first_doubt_.text);
  const bool may_doubt = matrix.is_table() && file_.options.format != CodeFormat::plain &&
                         matrix.title.heading_order == 0;
  const bool is_lone_row =
      may_doubt && matrix.rows.size() == 1 && matrix.description.order == 0 && !matrix.has_halves();
  std::optional<ReadCode> read = is_lone_row ? code_of_lone_row(matrix) : interpret(matrix, file_);
  if (has_given_code()) check_unread_lines(matrix.title);
  if (!read) return {};

  const LinearCode& code = read->code;
  require_format(matrix.line(), formats_of(matrix));
  has_only_single_rows_ &= matrix.rows.size() == 1;
  if (may_doubt && code.length() == last_.length && code.dimension() > 0) check_division(matrix);
  last_ = std::move(matrix);
  check_unread_lines(last_.title);

  // The record of an interactive session may show one code several times, and any file may give
  // both a generator matrix and a parity-check matrix of one code. Such a code is returned only
  // once.
  const bool is_repeated = last_code_ == code && !file_.options.keeps_rows;
  const bool has_other_matrix =
      !is_repeated && waiting_.size() > 1 &&
      (waiting_[1].title.kind == Title::parity_check) != (last_.title.kind == Title::parity_check);
  last_code_ = is_transcript || has_other_matrix ? std::optional(code) : std::nullopt;
  file_.repeats += is_repeated;
  if (is_repeated) read.reset();
  return read;
}

void MatrixQueue::require_format(long line, std::string_view formats) const {
  if (!file_.options.format) return;
  const std::string_view named = code_format_names[static_cast<int>(*file_.options.format)];
  if (!is_one_of(formats, named))
    file_.fail_at(line, "this is not in the format ", named, advice_on_format);
}

// Reports that the file can be read in two ways at this line, which may for instance be a code or
// an index. If the reading that was not chosen is unlikely (`is_serious` is false), the user is
// only warned. Otherwise the file is refused, unless CodeClass itself may have written all of it.
void MatrixQueue::doubt(long line, bool is_serious, const std::string& message) {
  if (is_serious && !is_as_we_write_) file_.fail_at(line, message);
  if (is_serious && first_doubt_.line == 0) first_doubt_ = {message, line};
  file_.warn(line, "a code is read here, but ", message);
}

// Returns the code of a matrix that is a single line, or nothing if that line is taken for other
// data. Between matrices of another length, such a line may be an index, a group order or the like.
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
      read = interpret(matrix, file_);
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

// This matrix and the previous one have equally many columns, so they may be the parts of one
// matrix that a stray line divides. Warns or throws InputError if there are signs of that, for
// instance if this matrix continues the echelon form of the previous one.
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
