// These members of SourceReader operate on the values that hold rows or matrices.
#include "io/read/entries.hpp"
#include "io/read/source/source_reader.hpp"

namespace codeclass {

int Value::integer() const {
  // The pattern matches "7", "(2^3)" or R's "7L". Group 1 is the number or the power.
  return kind == scalar ? order_in(whole_match(text, R"(\(?(\d+(?:\^\d+)?)[)L]*)")[1]) : 0;
}

Value SourceReader::joined_rows(std::span<Value> rows) {
  Value matrix = {.kind = Value::matrices, .first = queue_.added(), .end = queue_.added() + 1};
  std::vector<NumberedText>& texts = queue_.add().rows;
  for (Value& row : rows) {
    if (!matrix.description.take_field_of(row.description))
      throw InputError("the rows are over different fields");
    std::ranges::replace(row.text, '\n', ' ');
    texts.push_back({std::move(row.text), row.line});
  }
  return matrix;
}

void SourceReader::withdraw(const Value& value) {
  for (std::size_t number = std::max(value.first, queue_.taken()); number < value.end; ++number)
    queue_.find(number)->is_withdrawn = true;
}

void SourceReader::restore_row(Value& value) {
  if (value.kind != Value::matrices || value.text.empty() || value.description.is_transposed)
    return;
  withdraw(value);
  value.kind = Value::row;
}

void SourceReader::reshape(Value& value, int rows, int columns) {
  const bool has_size = rows != 0 || columns != 0;
  if (has_size) restore_row(value);
  if (value.kind == Value::matrices) {
    const WrittenMatrix* matrix = value.extent == Value::one ? queue_.find(value.first) : nullptr;
    if (value.description.is_transposed) std::swap(rows, columns);
    if (matrix != nullptr && ((rows != 0 && rows != std::ssize(matrix->rows)) ||
                              (columns != 0 && columns != width_of(matrix->rows[0].text)))) {
      throw InputError("the matrix from line ", matrix->line(),
                       " does not have the size given here");
    }
    return;
  }
  // Split the flat list of entries into parts. If the size of the matrix is given, the parts are
  // its single entries. Otherwise they are its rows, which end at semicolons and line ends.
  for (char& c : value.text) c = c == '\n' || (has_size && c == ' ') ? ';' : c;
  const std::vector<std::string> parts = split(value.text, ';');
  const int size = parts.size();
  const bool fills_columns = value.fills_columns && has_size;
  if (fills_columns) std::swap(rows, columns);
  const int step = !has_size ? 1 : (columns != 0 ? columns : std::max(1, size / rows));
  if (size % step != 0 || (rows != 0 && size / step != rows)) {
    throw InputError("the list has ", size, " entries, which do not fill the size given here");
  }
  std::vector<Value> cut(size / step, {.line = value.line, .description = value.description});
  for (int i = 0; i < size; ++i) (cut[i / step].text += i % step == 0 ? "" : " ") += parts[i];
  value = joined_rows(cut);
  value.is_block = !has_size;
  value.description.is_transposed = fills_columns;
}

bool SourceReader::put_into(Value& value, const Space& space, bool integers_are_multiples) {
  if (space.rows != 0) reshape(value, space.rows, space.columns);
  return space.order == 0 ||
         value.description.take_field_of({space.order, space.root, 0, integers_are_multiples});
}

bool SourceReader::transpose(Value& value) {
  if (value.kind == Value::row) reshape(value, 0, 0);
  value.description.is_transposed ^= true;
  return value.extent == Value::one && !value.is_span;
}

bool SourceReader::is_written_with(const Value& value, std::string_view characters) {
  for (std::size_t number = std::max(value.first, queue_.taken()); number < value.end; ++number) {
    if (!queue_.find(number)->is_written_with(characters)) return false;
  }
  return consists_of(value.text, characters);
}

// Each matrix in the source code of an input file gives one linear code, which is the first that
// the program makes from it. The exception is that a new code is assigned to the same variable, as
// in "C := Dual(C)", and then replaces the old one.
void SourceReader::commit(const Value& value, std::string_view name) {
  const auto report_unread = [&] { file_.not_read(statement_[0].line, spelling_of(statement_)); };
  const Description& now = value.description;
  const int order = std::max(now.order, now.subfield_order);
  if (value.kind != Value::matrices || (value.extent == Value::list && order == 0)) return;
  // The first matrices of a very long list may have been turned into codes already. It is then too
  // late to transpose them, to dualise them or to change their field.
  if (value.first < queue_.taken() &&
      (now.is_transposed || now.is_parity_check || (order != 0 && order != queue_.last_order()))) {
    throw InputError(
        "this comes too long after the matrices that it bears on: give q (-q) instead");
  }
  for (std::size_t number = std::max(value.first, queue_.taken()); number < value.end; ++number) {
    Description& old = queue_.find(number)->description;
    const bool is_turned =
        value.extent == Value::one &&
        (now.is_transposed != old.is_transposed || now.is_parity_check != old.is_parity_check);
    const bool is_renamed = !value.variable.empty() && name != value.variable;
    if (is_turned && is_renamed && !old.is_code && !now.is_code) {
      // After "B = A.T", either A or B may be the matrix of the code. Keep A if it is called a
      // generator matrix, or if the result gets no name. Otherwise take B, with a warning.
      if (name.empty() || queue_.find(number)->title.kind == Title::generator)
        return report_unread();
      file_.warn(file_.number(), "the code is taken to be that of ", name, ", and not of ",
                 value.variable);
    }
    if (old.is_code &&
        (is_turned || (now.order != 0 && now.order != old.order && old.order != 0)) &&
        (is_renamed || !now.is_code)) {
      return report_unread();
    }
    if (!old.take_field_of(now)) throw InputError("this gives a second field to a matrix");
    old.is_transposed = is_turned ? now.is_transposed : old.is_transposed;
    old.is_parity_check = is_turned ? now.is_parity_check : old.is_parity_check;
    old.is_code |= now.is_code;
  }
}

}  // namespace codeclass
