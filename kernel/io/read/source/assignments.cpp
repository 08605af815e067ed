// These members of SourceReader handle assignments, and keep the values of the program's variables.
#include "io/read/entries.hpp"
#include "io/read/source/source_reader.hpp"

namespace codeclass {
namespace {

// This matches an ordinary left side of an assignment, such as "G", "C[2]", C's "const int G[4][7]"
// or Python's "G: list[int]". The groups are the words of a type in C, the name, and any indices in
// square brackets.
constexpr const char* plain_target =
    R"(((?:(?:static|const|constexpr|unsigned|int|char|bool|uint8_t)[\][]* )*))"
    R"(["]?(\w*)["]?(?:: (?:list|List|np)\S*|((?:\[[\w*"]*\])*)))";
// This matches a declaration in C with a size, such as "int G[4][7]" or "int G[4*7]". The groups
// are the numbers of rows and of columns.
constexpr const char* declared_size = R"(.+ \w+\[(\d+)(?: ?\* ?|\]\[)(\d+)\])";
// This matches a name with indices, such as "G(1,:)" or "G[2]", which may be a part of a matrix.
constexpr const char* part_of_matrix = R"(\w+[([].*)";
// This matches the usual names of a matrix, such as "G", "H2", "M_1" and "generator".
constexpr const char* name_of_matrix = R"([GHMAC]_?\d*|generator|gen|g|code)";
// This matches a left side that names both a field and its generator: Magma's "F<w>", Sage's
// "F.<w>" or Oscar's "F, w". The generator's name is group 1 in the first two forms, and group 2 in
// the last.
constexpr const char* field_and_generator = R"(\w+(?: ?\.?< ?(\w+) ?>|, ?(\w+)))";

}  // namespace

// Assigns the value to the left side `target`, which may be empty, and returns whether the
// assignment is understood. A flat list such as [1,0,1] becomes a matrix if it spans several lines,
// has a declared size, or gets a name such as G. Otherwise it stays a vector.
bool SourceReader::assign(Terms statement, Terms target, Value& value) {
  const std::string names = spelling_of(target);
  if (value.kind == Value::row) {
    const Match size = whole_match(names, declared_size);
    const int lines = 1 + std::ranges::count(value.text, '\n');
    if (whole_match(names, part_of_matrix)) refuse(names);
    if (target.empty() && lines > 1) file_.warn(value.line, "each line in these brackets is a row");
    if (size || lines > 1 || whole_match(names, name_of_matrix)) {
      const Value flat = value;
      const bool is_by_lines = !size || order_in(size[1]) == lines || order_in(size[2]) == lines;
      reshape(value, is_by_lines ? 0 : order_in(size[1]), is_by_lines ? 0 : order_in(size[2]));
      std::tie(value.text, value.fills_columns) = std::tie(flat.text, flat.fills_columns);
    }
  }
  if (value.kind != Value::matrices) return assign_scalar(statement, target, value);
  target.empty() ? commit(value) : assign_matrices(target, value);
  return has_met_matrix_ = true;
}

// Assigns a matrix or a list of matrices to the left side `target`. A left side that is no ordinary
// variable, as in "Generator matrix G = ...", is read as prose about the matrix, and its last word
// is the variable's name.
void SourceReader::assign_matrices(Terms target, Value& value) {
  const std::string names = spelling_of(target);
  const Match plain = whole_match(names, plain_target);
  const std::string name(plain ? plain[2] : target.back().text);
  // If the left side of the assignment is no ordinary variable, it is read as prose about the
  // matrix. But such a left side is refused if the right side uses a variable, if the left side is
  // a part of a matrix such as "G(1,:)", or if it contains a matrix itself, as "[[", "{{" or
  // "[1 0; 0 1]" shows.
  if (!plain && (!value.variable.empty() || whole_match(names, part_of_matrix) ||
                 whole_match(names, R"(.*(\[\[|\{\{|\[.*;).*)"))) {
    refuse(names);
  }
  commit(value, name);
  // A left side with an index but no type, such as "C[2]", adds the matrix to the list C.
  if (plain && plain[1].empty() && !plain[3].empty()) {
    const Value list =
        variables_.contains(name) ? variables_[name].value : Value{Value::empty_list};
    if (list.kind != Value::empty_list && list.extent != Value::list) refuse(names);
    return define(name, joined_matrices(std::array{list, value}));
  }
  // The left side of the assignment, such as the name H, describes the matrix. But the matrix has
  // already been stored together with its "title", which is what the text above said about it. So
  // that title is swapped back into `queue_.titles`, the reader of such text, while the left side
  // is read.
  WrittenMatrix unused;
  WrittenMatrix& matrix =
      value.variable.empty() && value.extent == Value::one ? *queue_.find(value.first) : unused;
  std::swap(queue_.titles.title, matrix.title);
  if (!plain) queue_.titles.read(names + " =", names);
  queue_.titles.read_name(name);
  std::swap(queue_.titles.title, matrix.title);
  matrix.field = queue_.titles.field;
  define(name, value);
  // If the left side of the assignment has several words, as in "G new = ...", later statements may
  // use either its first or its last word as the name of the matrix. So the first word is defined
  // too.
  if (!plain && assignment_in(statement_).sign != ":") define(target[0].text, value);
}

bool SourceReader::assign_scalar(Terms statement, Terms target, const Value& value) {
  const std::string name = target.empty() ? "" : target[0].text;
  has_seen_empty_list |= value.kind == Value::empty_list && (name.empty() || name == "codes");
  if (target.empty()) return value.kind == Value::property || value.kind == Value::empty_list;
  if (target.size() > 1 || target[0].kind == Term::brackets) {
    const std::string names = spelling_of(target);
    const Match pair = whole_match(names, field_and_generator);
    if (!pair && expression(target).kind == Value::matrices) refuse(names);
    // If a name such as w is defined in a way that is not understood, give it an unknown value.
    // Otherwise later entries would read it as the usual generator of the field.
    const bool may_define_letter = pair ? value.kind == Value::unknown : contains(value.text, "Z(");
    for (const Term& term : target) {
      if (may_define_letter && term.kind == Term::name) define(term.text, {});
    }
    if (!pair) return value.kind == Value::property && target.size() == 1;
    if (value.kind != Value::space) return value.kind == Value::property;
    define(text(pair[1], pair[2]), generator_of(value.domain));
  }
  const int number = value.kind == Value::space ? value.domain.order : value.integer();
  const bool is_parameter = number > 0 && is_one_of(" q n k d field field_size ", name);
  if (is_parameter) queue_.titles.read(text(name, " = ", number), name);
  const bool must_be_used =
      !is_parameter && (value.kind == Value::scalar || value.kind == Value::row);
  define(name, value, must_be_used ? statement : Terms());
  // Leave the variable of a polynomial ring undefined, as after "x = polygen(F)", so that a later
  // "x^2+x+1" keeps its letter x.
  if (value.kind == Value::property && !value.is_answer) forget(name);
  return value.kind != Value::unknown;
}

void SourceReader::define(const std::string& name, Value value, Terms definition) {
  forget(name);
  value.variable = name;
  if (value.kind == Value::scalar && value.text.find_first_of("+-*^") != std::string::npos) {
    value.text = '(' + value.text + ')';
  }
  variables_[name] = {std::move(value), {spelling_of(definition), file_.number()}};
  // A file may give names to millions of matrices. To bound the memory, the names of the matrices
  // that have already been turned into codes are forgotten from time to time.
  if (++definitions_ % 4096 != 0) return;
  std::erase_if(variables_, [&](const auto& entry) {
    const Value& old = entry.second.value;
    return old.kind == Value::matrices && old.extent == Value::one && old.end <= queue_.taken();
  });
}

void SourceReader::forget(const std::string& name) {
  const auto variable = variables_.extract(name);
  const auto [definition, line] = variable ? variable.mapped().unused_definition : NumberedText();
  if (!definition.empty()) file_.not_read(line, definition);
}

void SourceReader::end_file() {
  while (!variables_.empty()) forget(variables_.begin()->first);
}

}  // namespace codeclass
