#include "io/code_record.hpp"

#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/scanner.hpp"

namespace codeclass {
namespace {

// Moves the scanner past `symbol` and any blanks before it, and returns whether `symbol` was there.
bool take_token(Scanner& scanner, char symbol) {
  return scanner.take(symbol) || scanner.skip_blanks().take(symbol);
}

bool take_usual_row(Scanner& scanner, MatrixBuilder& matrix) {
  if (!take_token(scanner, '[')) return false;
  const std::string_view entries = scanner.rest().substr(0, scanner.rest().find(']'));
  if (matrix.add_digits(entries, ",") || matrix.add_digits(entries, ", ")) {
    scanner.skip(entries.size());
    return scanner.take(']');
  }
  do {
    const std::optional<int> entry = scanner.skip_blanks().take_number();
    if (!entry) return false;
    matrix.add(matrix.element(*entry));
  } while (take_token(scanner, ','));
  return take_token(scanner, ']');
}

bool take_usual_matrix(Scanner& scanner, MatrixBuilder& matrix) {
  if (!take_token(scanner, '[')) return false;
  if (take_token(scanner, ']')) return true;
  do {
    if (!take_usual_row(scanner, matrix)) return false;
    matrix.end_row();
  } while (take_token(scanner, ','));
  return take_token(scanner, ']');
}

// If a JSON member of the form `"name": number,` comes next, this moves the scanner past it and
// returns the number.
std::optional<int> take_usual_member(Scanner& scanner, std::string_view quoted_name) {
  Scanner ahead = scanner;
  if (!ahead.skip_blanks().take(quoted_name) || !take_token(ahead, ':')) return std::nullopt;
  const std::optional<int> value = ahead.skip_blanks().take_number();
  if (!value || !take_token(ahead, ',')) return std::nullopt;
  scanner = ahead;
  return value;
}

// Throws InputError unless the dimension k that the input states, if any, is either the number of
// rows of the generator matrix or its rank.
void check_dimension(const MatrixBuilder& matrix, std::optional<std::int64_t> k) {
  if (!k || *k == matrix.rows()) return;
  if (const int rank = matrix.code().dimension(); *k != rank)
    throw InputError("k is ", *k, ", but the matrix has ", matrix.rows(), " rows and rank ", rank);
}

}  // namespace

std::int64_t integer_in_record(const nlohmann::json& value, std::string_view what) {
  const bool too_large = value.is_number_unsigned() && value.get<std::uint64_t>() > INT64_MAX;
  if (!value.is_number_integer() || too_large) throw InputError(what, " must be an integer");
  return value.get<std::int64_t>();
}

std::optional<std::int64_t> integer_member(const nlohmann::json& record, const char* name) {
  if (!record.contains(name)) return std::nullopt;
  return integer_in_record(record[name], name);
}

void read_json_rows(const nlohmann::json& rows, const char* name, MatrixBuilder& matrix) {
  if (!rows.is_array()) throw InputError('"', name, "\" must be a list of rows");
  for (const nlohmann::json& row : rows) {
    if (!row.is_array()) throw InputError("each row of \"", name, "\" must be a list of integers");
    for (const nlohmann::json& entry : row) {
      matrix.add(matrix.element(integer_in_record(entry, "each entry of a row")));
    }
    matrix.end_row();
  }
}

MatrixBuilder matrix_of_record(const nlohmann::json& record, const Field* named) {
  if (!record.is_object() || !record.contains("generator")) {
    throw InputError("a code must be an object with the member \"generator\"");
  }
  const std::optional<std::int64_t> q = integer_member(record, "q");
  const std::optional<std::int64_t> n = integer_member(record, "n");
  MatrixBuilder matrix;
  matrix.start(q ? &stated_field(*q, named) : named,
               n ? std::optional(checked_length(*n)) : std::nullopt);
  read_json_rows(record["generator"], "generator", matrix);
  check_dimension(matrix, integer_member(record, "k"));
  return matrix;
}

std::optional<LinearCode> code_of_usual_line(std::string_view line, const Field* named,
                                             MatrixBuilder& matrix) {
  Scanner scanner(line);
  if (!take_token(scanner, '{')) return std::nullopt;
  const std::optional<int> q = take_usual_member(scanner, "\"q\"");
  const std::optional<int> n = take_usual_member(scanner, "\"n\"");
  const std::optional<int> k = take_usual_member(scanner, "\"k\"");
  if (!q || !scanner.skip_blanks().take("\"generator\"") || !take_token(scanner, ':')) {
    return std::nullopt;
  }

  matrix.start(&stated_field(*q, named), n ? std::optional(checked_length(*n)) : std::nullopt);
  if (!take_usual_matrix(scanner, matrix) || !take_token(scanner, '}')) return std::nullopt;
  if (!scanner.skip_blanks().at_end()) return std::nullopt;
  check_dimension(matrix, k);
  return matrix.code();
}

std::string json_error_cause(const std::exception& error) {
  std::string_view cause = error.what();
  cause = cause.substr(0, cause.find("; last read"));
  return std::string(cause.substr(cause.find("] ") + 2));
}

}  // namespace codeclass
