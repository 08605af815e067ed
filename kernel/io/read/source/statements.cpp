// These members of SourceReader cut lines of source code into statements, and evaluate each
// statement.
#include <utility>

#include "io/read/entries.hpp"
#include "io/read/source/source_reader.hpp"

namespace codeclass {
namespace {

// This matches a line that leaves a bracket open and yet starts no statement that goes on in the
// next line. It is either prose, such as "Example 3 (see the table", or the head of a block, such
// as "int main() {", whose statements can be read one by one.
constexpr const char* open_bracket_in_prose =
    R"([^=:[({]+ [([][^\][(){},|]*[a-z]{2}[^\][(){},|]*$|[^=:]+\{)";

// Once an open list has gathered this many unevaluated tokens and brackets, its items so far are
// evaluated without waiting for its end.
constexpr std::size_t longest_kept_list = 256;

// Returns the expression without the keywords that may stand before it: "return", Magma's "print",
// and Java's "new int[][]".
Terms without_keywords(Terms terms) {
  if (terms.size() == 5 && spelling_of(terms.first(4)) == "new int[][]") return terms.last(1);
  const bool has_keyword =
      terms.size() > 1 && terms[1].is_spaced && (terms[0].is("return") || terms[0].is("print"));
  return terms.subspan(has_keyword ? 1 : 0);
}

// Splits the tokens of source code into statements at semicolons and commas, and leaves out the
// empty ones. A comma between two names that are assigned to, as in "F, w = ...", ends no
// statement.
std::vector<Terms> statements_of(Terms terms) {
  std::vector<Terms> statements;
  while (!terms.empty()) {
    const std::size_t start =
        terms.size() > 3 && terms[1].is(",") && terms[3].kind == Term::assignment ? 3 : 0;
    const std::size_t end = start + position_of(terms.subspan(start), {",", ";"});
    if (end > 0) statements.push_back(terms.first(end));
    terms = terms.subspan(std::min(terms.size(), end + 1));
  }
  return statements;
}

}  // namespace

bool SourceReader::read(std::string_view code) {
  const bool is_first_line = !is_in_statement();
  has_met_matrix_ = false;
  terms_.read(code, file_, [this](Term& brackets) { on_comma(brackets); });
  if (is_first_line && is_in_statement() && whole_match(code, open_bracket_in_prose)) {
    terms_.clear();
    return false;
  }
  return read_statements(terms_.take_finished(), is_first_line && !is_in_statement());
}

// This is called at each comma inside brackets. In a long list it evaluates the items that are
// complete, and replaces successive matrices by one value that refers to them all. The matrices
// thus go on to become codes before the list ends, so a list of any size needs little memory. For
// the same reason, a member such as "q": 3 of a record takes effect here, before the record ends.
void SourceReader::on_comma(Term& brackets) {
  std::vector<Term>& terms = brackets.inside;
  if (terms.size() >= 3 && terms.end()[-3].text == "q" &&
      terms.end()[-2].kind == Term::assignment) {
    queue_.titles.field = {order_in(terms.back().text), NamedField::announced, file_.number()};
  }
  if (!brackets.is("[") || terms.size() < brackets.settled + longest_kept_list) return;
  read_statements(terms_.take_finished(), false);
  const std::vector<Term> pending(std::make_move_iterator(terms.begin() + brackets.settled),
                                  std::make_move_iterator(terms.end()));
  terms.resize(brackets.settled);
  for (Terms rest = pending; !rest.empty(); rest = rest.subspan(statement_.size())) {
    statement_ = rest.first(std::max<std::size_t>(1, position_of(rest, {",", ";", "|"})));
    if (position_of(statement_, {"[", "(", "{", "<"}) == statement_.size()) {
      terms.insert(terms.end(), statement_.begin(), statement_.end());
      continue;
    }
    Value value = expression(statement_);
    const Value* last = terms.size() > 1 ? terms.end()[-2].value.get() : nullptr;
    if (value.kind == Value::matrices && last != nullptr && last->kind == Value::matrices) {
      value = joined_matrices(std::array{*last, value});
      terms.resize(terms.size() - 2);
    }
    terms.push_back({Term::name, "_", rest[0].is_spaced, rest[0].starts_line, rest[0].line});
    terms.back().value = std::make_shared<Value>(std::move(value));
  }
  brackets.settled = terms.size();
}

bool SourceReader::read_statements(Terms terms, bool is_whole_line) {
  std::vector<std::string> unread;
  for (const Terms statement : statements_of(terms)) {
    // Magma may define a name after the expression that uses it, as in "[1, w] where w := F.1".
    // Such a definition is evaluated first.
    std::size_t end = position_of(statement, {"where"});
    if (end == 0 || end + 1 >= statement.size() || statement[end - 1].kind != Term::brackets) {
      end = statement.size();
    } else if (!read_statement(statement.subspan(end + 1))) {
      unread.push_back(spelling_of(statement.subspan(end)));
      forget(statement[end + 1].text);
    }
    if (!read_statement(statement.first(end))) unread.push_back(spelling_of(statement.first(end)));
  }
  if (!unread.empty() && is_whole_line && !has_met_matrix_) return false;
  if (!is_table_row_) table_.add_gap(Gap::title);
  for (const std::string& statement : unread) queue_.titles.read(statement, statement);
  return true;
}

// Evaluates one statement, and returns whether it was understood.
bool SourceReader::read_statement(Terms statement) {
  statement_ = statement;
  is_answer_known = is_table_row_ = false;
  const std::vector<Term> waiting = std::exchange(waiting_target_, {});
  // This is the start of a loop such as "for C in codes do ...". If `codes` is a list of matrices,
  // then C stands for all of them at once, so the body is evaluated only once.
  if (statement.size() > 3 && statement[0].is("for") && statement[2].is("in")) {
    const std::size_t end = std::max<std::size_t>(3, position_of(statement, {"do", ":"}));
    Value each = expression(statement.subspan(3, end - 3));
    const bool is_list = std::exchange(each.extent, Value::each_of_list) == Value::list;
    define(statement[1].text, is_list ? each : Value());
    if (end + 1 < statement.size()) read_statement(statement.subspan(end + 1));
    return false;
  }
  // Drop the full stop that ends a sentence, or the colon that ends a statement of Maple.
  if (statement.size() > 2 &&
      (statement.back().is(".") || (statement.back().is(":") && statement[1].is(":=")))) {
    statement = statement.first(statement.size() - 1);
  }
  const auto [target, sign, rest] = assignment_in(statement);
  if (!target.empty()) {
    assigns_by_colon_ = sign == ":=";
    if (sign != ":" && position_of(rest, {"[", "(", "<"}) < rest.size())
      queue_.require_format(file_.number(), assigns_by_colon_ ? " gap magma " : " sage ");
    // If the line ends after "G =" or "G :=", remember the name G. Its value is in the next line.
    if (rest.empty() && target[0].kind == Term::name &&
        (assigns_by_colon_ || (target.size() == 1 && sign == "="))) {
      waiting_target_ = {target[0]};
      queue_.titles.read_name(target[0].text);
      return target.size() == 1;
    }
  }

  Value value = expression(without_keywords(rest));
  // Decide whether the statement is only one row of a printed matrix, such as [1 0 1]. The name of
  // that matrix may stand beside one of its rows, as in "G = [1 0 1]".
  is_table_row_ = value.kind == Value::row && value.variable.empty() &&
                  (target.empty() ? !contains(value.text, '\n') || table_.is_among_rows()
                                  : target.size() == 1 && table_.is_beside_printed_row());
  is_answer_known = !is_table_row_ && (value.is_answer || value.has_entries());
  if (!is_table_row_)
    return assign(statement, target.empty() && value.has_entries() ? waiting : target, value);
  if (!target.empty()) queue_.titles.read_name(target[0].text);
  std::ranges::replace(value.text, '\n', ' ');
  table_.add_row(value.text, Style::brackets).description.take_field_of(value.description);
  return has_met_matrix_ = true;
}

void SourceReader::refuse(std::string_view culprit) const {
  const std::string statement = spelling_of(statement_);
  file_.fail_at(statement_[0].line, quotation(culprit),
                culprit == statement ? "" : " in " + quotation(statement),
                " touches a matrix, and is not understood: remove it, or save its result instead");
}

}  // namespace codeclass
