// These members of SourceReader work out what a function call in source code does to a matrix.
#include "io/read/entries.hpp"
#include "io/read/source/source_reader.hpp"

namespace codeclass {
namespace {

bool is_among(Role role, std::initializer_list<Role> roles) {
  return std::ranges::count(roles, role) > 0;
}

// This matches a type of entries in NumPy or PyTorch, such as int, np.uint8 or 'float64'. Group 1
// is "bool" for the Boolean type, and group 2 is the "u" of an unsigned type.
constexpr const char* type_of_entries =
    R"(\W?(?:np\.|torch\.)?(?:(bool)_?|(u?)int\d*|float\d*|object)\W?)";

}  // namespace

// Evaluates a call of the function `name` with the arguments in `brackets`, which is null if there
// are none, as in "A.T". For a method call such as "C.dual_code()", the `receiver` C counts as the
// first argument.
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
  if (brackets != nullptr && brackets->is("<")) queue_.require_format(file_.number(), " magma ");
  // In SciPy's csr_matrix((data, (i, j))), the tuple holds entries and their positions. It is
  // refused, lest its parts be taken for rows.
  if (name == "csr_matrix" && position_of(terms, {"("}) == 0) refuse(name);
  Arguments arguments;
  if (receiver) arguments.push_back({"", std::move(*receiver), {}});
  if (brackets != nullptr && !brackets->cells.empty())
    arguments.push_back({"", list(*brackets), {}});
  for (const Terms argument : split_at(terms, {",", "|"})) {
    const auto [keyword, sign, rest] = assignment_in(argument);
    // In Magma, ~L passes L by reference, as in Append(~L, C). The sign ~ is skipped.
    const bool is_reference = !rest.empty() && rest[0].is("~");
    arguments.push_back({spelling_of(keyword), expression(rest.subspan(is_reference)), rest});
  }
  const bool has_entries = std::ranges::any_of(arguments, &Value::has_entries, &Argument::value);
  if (has_entries && !is_among(role, {Role::append, Role::show, Role::unknown}))
    return call_on_entries(name, role, arguments);

  std::vector<Value> values;
  for (const Argument& argument : arguments) values.push_back(argument.value);
  // A call such as GAP's Add(L, M) is understood if it adds a matrix to a list of matrices. One
  // that adds a row to a matrix is refused.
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

// Evaluates a call that asks for a property of its arguments, as MinimumDistance(C) does, or that
// prints them. Such a call changes no matrix.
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

// Evaluates a call that is given a matrix, either as one argument or with each row as an argument
// of its own. The other arguments describe the matrix, as GF(2), 4 and 7 do in Matrix(GF(2), 4, 7,
// [...]).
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
  // A list of matrices may be passed only to a function such as np.array that leaves it as it is,
  // since other functions would join its matrices. Magma's F![1,0] is refused too if F is a field,
  // because it is no row but the element with these coefficients.
  if (rows.empty() || (rows[0].extent == Value::list && role != Role::same) ||
      (name == "!" && arguments[0].value.domain.columns == 0))
    refuse(name);
  // If the user has named the format of the file, check that this call belongs to that language. Of
  // the functions that make codes, only those of GAP have "Mat" in their names, as GeneratorMatCode
  // does.
  if (role == Role::code)
    queue_.require_format(file_.number(), contains(name, "Mat") ? " gap " : " magma sage ");
  Value data = rows.size() > 1 ? joined_rows(rows) : std::move(rows[0]);
  data.fills_columns |= name == "reshape-by-columns";
  std::vector<int> numbers;
  for (const Argument& argument : arguments) {
    if (!apply_argument(data, name, argument, numbers))
      refuse(argument.terms.empty() ? std::string(name) : spelling_of(argument.terms));
  }
  if (!apply_numbers(data, name, numbers) || !apply_role(data, role)) refuse(name);
  // Matlab's logical(A) would change entries other than 0 and 1, and uint8(A) would change negative
  // ones. Such calls are refused.
  if ((name == "logical" && !is_written_with(data, "01 \n")) ||
      (name == "uint8" && !is_written_with(data, "0123456789 \n")))
    refuse(name);
  return data;
}

// Applies one further argument of a call, such as a field or a type of entries, to the matrix
// `data`. Returns whether the argument is understood. An integer argument is only collected in
// `numbers`, since its meaning depends on how many such arguments there are (see apply_numbers).
bool SourceReader::apply_argument(Value& data, std::string_view name, const Argument& argument,
                                  std::vector<int>& numbers) {
  const auto& [keyword, value, terms] = argument;
  // This argument of the call gives the field of the matrix, or a space of vectors or matrices.
  // When a field itself is called on a matrix, as in F([[1, 2]]) of the Python package galois, the
  // base-p digits of an integer entry are its coefficients as a polynomial in the field's
  // generator. Otherwise such an entry is a multiple of 1.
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
  // Some arguments of a call cannot change the linear code, and are only reported to the user as
  // not read: the name of the code, and options such as sparse=True. So is an undefined name if the
  // user has given q, because it may be a field that is defined in another file.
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
    // Matlab's gf(A, m) puts A into GF(2^m). Its default modulus is the Conway polynomial for m <=
    // 5 and m = 8. Any other m, and a modulus as a further argument, are refused.
    const int m = numbers.empty() ? 1 : numbers[0];
    return numbers.size() <= 1 && m > 0 && (m <= 5 || m == 8) && put_into(data, {1 << m}, false);
  }
  // The input files of Leon's programs give a k by n matrix over GF(q) as seq(q, k, n, entries).
  if (name == "seq")
    return numbers.size() == 3 && put_into(data, {numbers[0], 0, numbers[1], numbers[2]}, false);
  if (numbers.empty()) return true;
  if (numbers.size() > 2 || data.extent != Value::one ||
      !is_among(role_of(name), {Role::matrix, Role::code}))
    return false;
  // If a matrix is made with a single size, that is its number of columns in Magma and GAP, but its
  // number of rows in Sage and R. The assignment sign ":=" tells the two cases apart.
  const bool counts_rows = role_of(name) == Role::matrix && !assigns_by_colon_;
  if (numbers.size() == 1) numbers.insert(counts_rows ? numbers.end() : numbers.begin(), 0);
  reshape(data, numbers[0], numbers[1]);
  return true;
}

bool SourceReader::apply_role(Value& data, Role role) {
  if (is_among(role, {Role::same, Role::list})) return true;
  if (data.kind == Value::row) reshape(data, 0, 0);
  Description& said = data.description;
  // If no field is given, a program would compute an echelon form or a kernel over the rationals,
  // which may give another code. So such calls are refused.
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
