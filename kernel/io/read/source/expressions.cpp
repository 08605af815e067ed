// These members of SourceReader evaluate expressions, which are operands with operators between
// them.
#include <utility>

#include "io/read/entries.hpp"
#include "io/read/source/source_reader.hpp"

namespace codeclass {
namespace {

// These names of Python modules are ignored before the name of a function. So np.array is looked up
// as "array" in the list of functions.hpp.
constexpr std::string_view modules =
    " np numpy linalg scipy sparse sp sympy pd pandas torch galois codes ";

// If `terms` (tokens and bracketed groups) starts with these signs or words, and at least
// `following` more terms come after them, this removes the words from the front and returns true.
bool take(Terms& terms, std::initializer_list<std::string_view> words, std::size_t following = 0) {
  const auto is = [](std::string_view word, const Term& term) { return term.is(word); };
  if (terms.size() < words.size() + following ||
      !std::equal(words.begin(), words.end(), terms.begin(), is))
    return false;
  terms = terms.subspan(words.size());
  return true;
}

const Term& take_first(Terms& terms) { return std::exchange(terms, terms.subspan(1))[0]; }

// Takes the brackets with the arguments of a call, or returns null if none come next. Square
// brackets, as in Mathematica's Transpose[A], count only if `may_be_square` is true and no blank
// precedes them.
const Term* take_arguments(Terms& terms, bool may_be_square) {
  if (terms.empty() || terms[0].kind != Term::brackets || terms[0].is("{")) return nullptr;
  return !terms[0].is("[") || (may_be_square && !terms[0].is_spaced) ? &take_first(terms) : nullptr;
}

// Applies the operators and scalars that stand `before` and `after` a row or a matrix, and returns
// whether they are understood. A minus sign or a non-zero factor such as Z(3)^0 does not change the
// code. But the factor tells the field, and so does a remainder, as in "A % 3".
bool apply_signs(Value& value, std::string_view before, std::string_view after) {
  if (!before.empty() && before != "-" && !before.ends_with('*')) return false;
  const std::string signs =
      text(before.size() > 1 ? "*" : "", before.substr(0, before.size() - 1), after);
  for (Scanner scanner(signs); !scanner.at_end();) {
    // This matches a factor such as "*Z(4)^2", where group 1 is the order 4, or a remainder such as
    // "%3" or R's "%%3", where group 2 is the modulus 3.
    const Match sign = take_match(scanner, R"(\*\(?Z\(([\d^]+)\)(?:\^\d+)?\)?|%%?([1-9]\d*))");
    const Description field = {order_of_residues(order_in(sign[2])), 0, order_in(sign[1]), true};
    if (!sign || !value.description.take_field_of(field)) return false;
  }
  return before != "*";
}

}  // namespace

// If an operation in source code is not understood, the file is refused whenever a matrix might be
// lost in it. That is so if an operand is a matrix, or a row of more than three entries (a shorter
// one may be a size or [n,k,d]). It is also so if more than seven operands are scalars, since they
// may be the entries of a matrix, as in a misspelt c(...) of R.
Value SourceReader::not_understood(std::string_view culprit,
                                   std::span<const Value> operands) const {
  for (const Value& operand : operands) {
    if (operand.kind == Value::matrices ||
        (operand.kind == Value::row && width_of(operand.text) > 3))
      refuse(culprit);
  }
  if (std::ranges::count(operands, Value::scalar, &Value::kind) > 7) refuse(culprit);
  return {Value::unknown, std::string(culprit)};
}

// Evaluates an expression. Its scalars and operators are joined into the text `formula`, with @ in
// place of any other operand. For example, "Z(3) * [[1,0]]" gives "Z(3)*@". A formula without @,
// such as "w^2+1", is itself a scalar.
Value SourceReader::expression(Terms terms) {
  // This limits the number of characters in a scalar, which is kept as a text such as "w^2+1".
  // Variables may be defined in terms of one another, as in "b := a*a", so their texts could
  // otherwise grow exponentially.
  constexpr std::size_t longest_scalar = 200;
  if (terms.size() == 1 && terms[0].kind == Term::number) return take_primary(terms);
  std::string formula;
  std::vector<Value> others;
  bool follows_operand = false;
  for (Terms rest = terms; !rest.empty();) {
    const bool is_operand = rest[0].is_operand() && !(follows_operand && rest[0].is("mod"));
    if (std::exchange(follows_operand, is_operand) && is_operand && rest[0].is_spaced)
      formula += ' ';
    Value part = is_operand ? take_operand(rest) : Value{Value::scalar, take_first(rest).text};
    formula += part.kind != Value::scalar ? "@" : (part.text == "mod" ? "%" : part.text);
    if (part.kind != Value::scalar) others.push_back(std::move(part));
  }
  // The text `formula` of the expression stands for a scalar if it has only names, numbers and
  // arithmetic signs, as "2*w^2+1" has.
  if (formula.size() <= longest_scalar && whole_match(formula, R"([-+*^~().$!\w]+)"))
    return {Value::scalar, formula};
  const std::string_view signs = formula;
  const std::size_t at = signs.find('@');
  if (others.size() == 1 &&
      (signs == "@" || (others[0].has_entries() &&
                        apply_signs(others[0], signs.substr(0, at), signs.substr(at + 1))))) {
    return std::move(others[0]);
  }
  const auto culprit = std::ranges::find(others, Value::unknown, &Value::kind);
  return not_understood(culprit != others.end() ? culprit->text : spelling_of(terms), others);
}

// Takes one operand from the front of the tokens `terms`, and returns its value. An operand is a
// number, string, name, call or list, followed by any method calls, indices and transpositions, as
// in "matrix(F, L).transpose()".
Value SourceReader::take_operand(Terms& terms) {
  Value value = take_primary(terms);
  for (; !terms.empty(); has_met_matrix_ |= value.kind == Value::matrices) {
    const bool is_space = value.kind == Value::space;
    const bool is_adjacent = !terms[0].is_spaced;
    if (is_space && take(terms, {".", "1"})) {
      value = generator_of(value.domain);
    } else if (is_space && terms.size() > 1 && terms[1].is_operand() && take(terms, {"^"})) {
      value.domain.columns = take_primary(terms).integer();
      if (value.domain.columns == 0) value = {Value::unknown, "^"};
    } else if (is_space && take(terms, {"!"}, 1)) {
      const Term argument = {.inside = {take_first(terms)}};
      value = call("!", &argument, std::move(value));
    } else if (value.has_entries() && is_adjacent &&
               (take(terms, {"'"}) || take(terms, {".", "'"}) || take(terms, {"~"}))) {
      if (!transpose(value)) refuse("a transposition");
    } else if (terms.size() > 1 && terms[1].kind == Term::name &&
               (take(terms, {"//"}) || (is_adjacent && take(terms, {"."})))) {
      const std::string& name = take_first(terms).text;
      value = call(name, take_arguments(terms, false), std::move(value));
    } else if (is_space && is_adjacent && terms[0].kind == Term::brackets) {
      // Entries are put into a space S by a call S([1,0]) in Sage, and by an index S[1 0] in Oscar.
      const Term argument =
          terms[0].is("(") ? take_first(terms) : Term{.inside = {take_first(terms)}};
      value = call("()", &argument, std::move(value));
    } else if (is_adjacent && terms[0].is("[") && value.extent == Value::list &&
               !value.variable.empty()) {
      // An item of a list of matrices, such as L[2], is assumed to serve only for asking a
      // property, such as the minimum distance, of a code that has been read already. So it gives
      // no new code.
      value = {
          .kind = list(take_first(terms)).kind == Value::row ? Value::property : Value::unknown,
          .is_answer = true};
    } else {
      break;
    }
  }
  has_met_matrix_ |= value.kind == Value::matrices;
  return value;
}

Value SourceReader::take_primary(Terms& terms) {
  bool is_qualified = false;
  while (terms.size() > 2 && terms[1].is(".") && is_one_of(modules, terms[0].text) &&
         !variables_.contains(terms[0].text)) {
    terms = terms.subspan(2);
    is_qualified = true;
  }
  const Term& term = take_first(terms);
  if (term.value) return *term.value;
  if (term.kind == Term::number) return {Value::scalar, term.text};
  if (term.kind == Term::brackets) return list(term);
  // A string may be a row such as "1011", a matrix in NumPy's notation such as "1 0; 0 1", one
  // entry such as "w^2+1", or other text, whose value is unknown.
  if (term.kind == Term::string) {
    Value value = {Value::row, std::string(trimmed(term.text)), term.line};
    if (!consists_of(value.text, "0123456789w ;") || width_of(value.text) < 3) {
      std::erase(value.text, ' ');
      value.kind = whole_match(value.text, R"([-+*^\dawxz]+)") ? Value::scalar : Value::unknown;
    }
    if (value.kind == Value::row && contains(value.text, ';')) reshape(value, 0, 0);
    return value;
  }
  if (const auto known = variables_.find(term.text); known != variables_.end() && !is_qualified) {
    auto& [value, unused_definition] = known->second;
    unused_definition = {};
    return value.kind != Value::unknown ? value
                                        : Value{.text = term.text, .is_answer = value.is_answer};
  }
  if (const Term* brackets = take_arguments(terms, role_of(term.text) != Role::unknown)) {
    // The function reshape of Matlab fills a matrix column by column, unlike that of NumPy.
    const bool is_matlabs = term.is("reshape") && !is_qualified;
    return call(is_matlabs ? "reshape-by-columns" : term.text, brackets, std::nullopt);
  }
  // Magma's F.1 is accepted even if F is not defined, since as an entry it can only be the
  // generator of the matrix's field.
  if (take(terms, {".", "1"})) return {Value::scalar, term.text + ".1"};
  if (term.is("ZZ") || term.is("QQ")) return {Value::space};
  return {term.kind == Term::name && looks_like_entry(term.text) ? Value::scalar : Value::unknown,
          term.text};
}

}  // namespace codeclass
