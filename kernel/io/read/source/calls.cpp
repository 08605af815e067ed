// The members of SourceReader that know what a call does to a matrix.
#include "io/read/entries.hpp"
#include "io/read/source/source_reader.hpp"

namespace codeclass {
namespace {

bool is_among(Role role, std::initializer_list<Role> roles) {
  return std::ranges::count(roles, role) > 0;
}

// These are NumPy's types of entries. The groups are "bool", and the u of an unsigned type.
constexpr const char* type_of_entries =
    R"(\W?(?:np\.|torch\.)?(?:(bool)_?|(u?)int\d*|float\d*|object)\W?)";

}  // namespace

// The receiver of a method is its first argument.
Value SourceReader::call(std::string_view name, const Term* brackets,
                         std::optional<Value> receiver) {
  const Role role = role_of(name);
  const Terms terms = brackets != nullptr ? Terms(brackets->inside) : Terms();
  if (const std::size_t at = position_of(terms, {"->"});
      name == "List" && at > 2 && at < terms.size()) {
    return mapped(terms.subspan(at + 1), terms[at - 1].text, expression(terms.first(at - 2)));
  }
  if (role == Role::list && !receiver && position_of(terms, {"seq"}) == terms.size()) {
    Value value = list(*brackets);
    value.fills_columns = name == "c";
    return value;
  }
  if (brackets != nullptr && brackets->is("<"))
    queue_.require_format(file_.number(), {CodeFormat::magma});
  // SciPy takes a tuple for the entries and their positions.
  if (name == "csr_matrix" && position_of(terms, {"("}) == 0) refuse(name);
  Arguments arguments;
  if (receiver) arguments.push_back({"", std::move(*receiver), {}});
  if (brackets != nullptr && !brackets->cells.empty())
    arguments.push_back({"", list(*brackets), {}});
  for (const Terms argument : split_at(terms, {",", "|"})) {
    const auto [keyword, sign, rest] = assignment_in(argument);
    // Magma's ~L passes L by reference.
    const bool is_reference = !rest.empty() && rest[0].is("~");
    arguments.push_back({spelling_of(keyword), expression(rest.subspan(is_reference)), rest});
  }
  const bool has_entries = std::ranges::any_of(arguments, &Value::has_entries, &Argument::value);
  if (has_entries && !is_among(role, {Role::append, Role::show, Role::unknown}))
    return call_on_entries(name, role, arguments);

  std::vector<Value> values;
  for (const Argument& argument : arguments) values.push_back(argument.value);
  // Adding a matrix to a list of matrices is understood, but adding a row to a matrix is not.
  if (role == Role::append && has_entries) {
    if (values.size() != 2 || values[1].kind != Value::matrices ||
        (values[0].kind != Value::empty_list && values[0].extent != Value::list))
      refuse(name);
    define(values[0].variable, joined_matrices(values));
    return {Value::property};
  }
  if (role == Role::show || is_property(name)) return question(name, values, role != Role::show);
  Value result = has_entries ? Value() : call_on_scalars(name, arguments);
  return result.kind != Value::unknown ? result : not_understood(name, values);
}

// A call that asks for a property of its arguments, or prints them, changes no matrix.
Value SourceReader::question(std::string_view name, std::span<const Value> arguments,
                             bool asks_property) {
  Value result = {.kind = Value::property, .text = std::string(name), .is_answer = asks_property};
  for (const Value& argument : arguments) {
    commit(argument);
    result.is_answer |= argument.is_answer || argument.has_entries();
    const bool is_known = argument.kind == Value::matrices || argument.kind == Value::property;
    if (!is_known && argument.variable.empty()) result.kind = Value::unknown;
  }
  return result;
}

// The matrix is one argument, or its rows are several. The other arguments describe it.
Value SourceReader::call_on_entries(std::string_view name, Role role, Arguments& arguments) {
  const bool takes_rows =
      (is_among(role, {Role::matrix, Role::code}) && !name.starts_with("reshape")) ||
      name == "cbind";
  std::vector<Value> rows;
  std::erase_if(arguments, [&](Argument& argument) {
    const bool is_data = argument.value.has_entries() && (rows.empty() || takes_rows) &&
                         is_one_of("  data entries ", argument.keyword);
    if (is_data) rows.push_back(std::move(argument.value));
    return is_data;
  });
  for (Value& row : rows) {
    if (rows.size() > 1) restore_row(row);
    if (rows.size() > 1 && row.kind != Value::row) refuse(name);
  }
  // A list of matrices stays one in an array, but other calls would join its matrices. Magma's
  // F![1,0] is the element of a field F with these coefficients.
  if (rows.empty() || (rows[0].extent == Value::list && role != Role::same) ||
      (name == "!" && arguments[0].value.domain.columns == 0))
    refuse(name);
  // Of the functions that make codes, only those of GAP have "Mat" in their names.
  using enum CodeFormat;
  if (role == Role::code && contains(name, "Mat")) queue_.require_format(file_.number(), {gap});
  if (role == Role::code && !contains(name, "Mat"))
    queue_.require_format(file_.number(), {magma, sage});
  Value data = rows.size() > 1 ? joined_rows(rows) : std::move(rows[0]);
  data.fills_columns |= name == "reshape-by-columns";
  std::vector<int> numbers;
  for (const Argument& argument : arguments) {
    if (!apply_argument(data, name, argument, numbers))
      refuse(argument.terms.empty() ? std::string(name) : spelling_of(argument.terms));
  }
  if (!apply_numbers(data, name, numbers) || !apply_role(data, role)) refuse(name);
  // A type of entries must hold those that are there.
  if ((name == "logical" && !is_written_with(data, "01 \n")) ||
      (name == "uint8" && !is_written_with(data, "0123456789 \n")))
    refuse(name);
  return data;
}

// Numbers are only collected, as their meaning depends on how many there are.
bool SourceReader::apply_argument(Value& data, std::string_view name, const Argument& argument,
                                  std::vector<int>& numbers) {
  const auto& [keyword, value, terms] = argument;
  // The package galois calls a field to make an array, and reads integers by their digits.
  if (value.kind == Value::space && is_one_of("  ring base_ring field ", keyword))
    return put_into(data, value.domain, name != "()" || value.domain.columns != 0);
  if (name == "GF" && keyword == "order") return put_into(data, {value.integer()}, false);
  if (value.kind == Value::row &&
      (name.starts_with("reshape") || is_one_of(" dim .Dim shape ", keyword))) {
    for (const std::string& cell : split(value.text, contains(value.text, ' ') ? ' ' : '\n'))
      numbers.push_back(order_in(cell));
    return consists_of(value.text, "0123456789L- \n");
  }
  if (value.integer() != 0 && is_one_of(" nrow nrows ncol ncols ", keyword)) {
    numbers.resize(2);
    numbers[keyword[1] == 'c'] = value.integer();
    return true;
  }
  if (keyword.empty() && (value.integer() != 0 || value.text == "-1")) {
    numbers.push_back(value.integer());
    return true;
  }
  const std::string word = spelling_of(terms);
  if (name == "matrix" && is_one_of("  byrow ", keyword) && is_one_of(" T F TRUE FALSE ", word) &&
      word + keyword != "F") {
    data.fills_columns = word[0] == 'F';
    return true;
  }
  if (const Match type = whole_match(word, type_of_entries);
      type && is_one_of("  dtype ", keyword)) {
    return !type[1].empty() ? is_written_with(data, "01 \nTrueFals")
                            : type[2].empty() || is_written_with(data, "0123456789. \n");
  }
  // The name of a code and the way of storing it cannot matter. A field may be defined in another
  // file, and then the user's q stands for it.
  const bool is_word = keyword.empty() && terms.size() == 1 && value.kind == Value::unknown;
  const bool is_harmless = (is_word && terms[0].kind == Term::string && name.ends_with("Code")) ||
                           (is_word && terms[0].kind == Term::name &&
                            file_.options.field != nullptr && data.description.order == 0) ||
                           (is_one_of(" name d device immutable sparse ", keyword) &&
                            !value.has_entries() && !terms.empty());
  if (is_harmless) file_.not_read(terms[0].line, word);
  return is_harmless;
}

bool SourceReader::apply_numbers(Value& data, std::string_view name, std::vector<int> numbers) {
  if (name == "GF2") return numbers.empty() && put_into(data, {2}, false);
  if (name == "mod" || name == "Mod")
    return numbers.size() == 1 && put_into(data, {order_of_residues(numbers[0])});
  if (name == "gf") {
    // The modulus of Matlab's gf(A, m) is Conway's, unless m is 6 or 7 or a modulus is given.
    const int m = numbers.empty() ? 1 : numbers[0];
    return numbers.size() <= 1 && m > 0 && (m <= 5 || m == 8) && put_into(data, {1 << m}, false);
  }
  // Leon's programs take seq(q, k, n, entries).
  if (name == "seq")
    return numbers.size() == 3 && put_into(data, {numbers[0], 0, numbers[1], numbers[2]}, false);
  if (numbers.empty()) return true;
  if (numbers.size() > 2 || data.extent != Value::one ||
      !is_among(role_of(name), {Role::matrix, Role::code}))
    return false;
  // A single number counts the columns in Magma and GAP, and the rows in Sage and R.
  const bool counts_rows = role_of(name) == Role::matrix && !assigns_by_colon_;
  if (numbers.size() == 1) numbers.insert(counts_rows ? numbers.end() : numbers.begin(), 0);
  reshape(data, numbers[0], numbers[1]);
  return true;
}

bool SourceReader::apply_role(Value& data, Role role) {
  if (is_among(role, {Role::same, Role::list})) return true;
  if (data.kind == Value::row) reshape(data, 0, 0);
  Description& said = data.description;
  // Without a field, a program would eliminate over the rationals, and that gives another code.
  const bool has_field = said.order != 0 || said.subfield_order != 0 || said.is_code ||
                         data.extent != Value::one || !is_written_with(data, "0123456789.- \n");
  if (is_among(role, {Role::basis, Role::kernel, Role::left_kernel}) && !has_field) return false;
  if (is_among(role, {Role::transpose, Role::left_kernel}) && !transpose(data)) return false;
  const bool takes_dual = is_among(role, {Role::dual, Role::kernel, Role::left_kernel});
  said.is_parity_check ^= takes_dual;
  if (takes_dual || role == Role::code) said.is_code = is_among(role, {Role::code, Role::dual});
  data.is_span |= !is_among(role, {Role::matrix, Role::transpose});
  data.is_block &= role == Role::transpose;
  return !takes_dual || data.extent == Value::one;
}

}  // namespace codeclass
