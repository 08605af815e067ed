// These members of SourceReader evaluate what stands in brackets. A list of entries makes a row,
// and a list of rows makes a matrix.
#include "io/read/entries.hpp"
#include "io/read/source/source_reader.hpp"

namespace codeclass {

Value SourceReader::list(const Term& brackets) {
  if (!brackets.cells.empty()) return {Value::row, brackets.cells, brackets.line};
  Terms terms = brackets.inside;
  if (const std::size_t at = position_of(terms, {":", "for"});
      at + 3 < terms.size() && terms[at + 2].is("in")) {
    return mapped(terms.first(at), terms[at + 1].text, expression(terms.subspan(at + 3)));
  }
  // A list in Magma may start with the set that its items belong to, as in [GF(2) | 1, 0].
  Value universe;
  if (const std::size_t bar = position_of(terms, {"|", ","});
      bar < terms.size() && terms[bar].is("|") && terms[0].kind == Term::name) {
    universe = expression(terms.first(bar));
    if (universe.kind == Value::unknown && brackets.is("<"))
      file_.not_read(brackets.line, universe.text);
    if (universe.kind == Value::space || universe.kind == Value::property || brackets.is("<"))
      terms = terms.subspan(bar + 1);
  }
  if (!assignment_in(terms).sign.empty()) return record(terms);

  const std::vector<Item> items = items_of(terms);
  std::vector<Value> values;
  for (const Item& item : items) {
    Value& value =
        values.emplace_back(item.terms.empty() ? Value{.text = "empty"} : expression(item.terms));
    if (!contains(value.text, '\n') && items.size() > 1) restore_row(value);
    if (value.has_entries() && !put_into(value, universe.domain)) refuse("|");
  }
  Value result = list_of(std::move(values), items, brackets);
  if (result.kind == Value::row && universe.domain.columns == 0) put_into(result, universe.domain);
  return result;
}

Value SourceReader::list_of(std::vector<Value> values, std::span<const Item> items,
                            const Term& brackets) {
  const auto count = [&](Value::Kind kind) -> std::size_t {
    return std::ranges::count(values, kind, &Value::kind);
  };
  if (values.empty()) return {Value::empty_list};
  if (brackets.is("(") && items[0].terms.size() == brackets.inside.size()) {
    if (values[0].kind != Value::scalar) return std::move(values[0]);
    if (width_of(values[0].text) < 3) return {Value::scalar, '(' + values[0].text + ')'};
  }
  // The list is a matrix row if at least half of its items are scalars and the others are
  // expressions that are not understood. Each of the latter is marked with "?", so that the row is
  // refused if it is ever used in a code.
  if (count(Value::scalar) + count(Value::unknown) == values.size() &&
      2 * count(Value::scalar) >= values.size() && !brackets.is("<")) {
    Value row = {Value::row, "", brackets.line};
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (i > 0) row.text += items[i].gap;
      if (values[i].kind == Value::unknown) std::ranges::replace(values[i].text += '?', ' ', '_');
      row.text += values[i].text;
    }
    if (contains(row.text, ';')) reshape(row, 0, 0);
    return row;
  }
  if (count(Value::row) == values.size()) {
    // Rows with only blanks between them, as in [[1 0] [0 1]], are accepted as NumPy's output if
    // the whole list is in one line and its first row is no variable. Otherwise they are refused,
    // since they may be the parts of one row in Matlab, or rows of matrices that are printed side
    // by side.
    if (std::ranges::any_of(items, &Item::is_beside_last) &&
        (values.back().line != brackets.line || !values[0].variable.empty())) {
      throw InputError("rows stand side by side: put each matrix on lines of its own");
    }
    return joined_rows(values);
  }
  // A label may stand beside a matrix in a list, as in ("Golay", [[...]]) or <168, Matrix(...)>. It
  // is reported as not read.
  const bool has_matrices = count(Value::matrices) > 0;
  for (std::size_t i = 0; i < values.size() && has_matrices; ++i) {
    const bool is_label = items[i].terms.size() == 1 &&
                          (items[i].terms[0].kind == Term::string ||
                           (values[i].kind == Value::scalar && contains("(<", brackets.text)));
    if (is_label && !values[i].has_entries()) {
      file_.not_read(brackets.line, spelling_of(items[i].terms));
    } else if (values[i].kind != Value::matrices || (values[i].is_block && values.size() > 1)) {
      refuse(spelling_of(items[i].terms));
    }
  }
  if (has_matrices) return joined_matrices(values);
  if (count(Value::row) > 0 && !brackets.is("(")) refuse(spelling_of({&brackets, 1}));
  return not_understood(spelling_of({&brackets, 1}), values);
}

Value SourceReader::joined_matrices(std::span<const Value> values) {
  Value result = {.kind = Value::matrices, .first = queue_.added(), .extent = Value::list};
  for (const Value& value : values) {
    if (value.kind != Value::matrices) continue;
    commit(value);
    result.first = std::min(result.first, value.first);
    result.end = std::max(result.end, value.end);
  }
  return result;
}

// Evaluates the members of a record, such as {"q": 3, "n": 4, "generator": [[...]]}, and returns
// its matrices. Members with names such as q, n and k give their field and size. Any other member
// is read as prose, and is reported if it is not understood.
Value SourceReader::record(Terms terms) {
  std::vector<Value> matrices;
  Space stated;
  for (const Terms member : split_at(terms, {",", ";"})) {
    if (member.empty()) continue;
    const auto [target, sign, rest] = assignment_in(member);
    const std::string key = target.empty() ? "" : target.back().text;
    Value value = expression(rest);
    // This matches a field that is given as "3", "3.0", "2^3", "GF(3)" or "F_3". Group 1 is its
    // order.
    const Match field = whole_match(value.text, R"((?:GF\(|F_?)?(\d[\d^]*)(?:\)|\.0*)?)");
    if (target.size() > 1 && value.kind != Value::matrices)
      file_.not_read(member[0].line, spelling_of(target));
    if (is_one_of(" q field field_size ", key)) {
      if (!field && value.kind != Value::space) refuse(spelling_of(member));
      stated = {field ? order_in(field[1]) : value.domain.order, value.domain.root, stated.rows,
                stated.columns};
    } else if (value.integer() != 0 && is_one_of(" k rows nrows n cols ncols columns d ", key)) {
      if (key != "d")
        (is_one_of(" k rows nrows ", key) ? stated.rows : stated.columns) = value.integer();
    } else if ((value.kind == Value::row && is_one_of(" data entries ", key)) ||
               (value.has_entries() && !is_property(key) && assign({}, target, value) &&
                value.kind == Value::matrices)) {
      matrices.push_back(value);
    } else {
      if (value.kind == Value::matrices) withdraw(value);
      queue_.titles.read(spelling_of(member), spelling_of(member));
    }
  }
  for (Value& value : matrices) {
    // The member k of a record such as {"k": 4, "generator": ...} need not be the number of rows:
    // for a parity-check matrix it is the dimension of the code. So it is used only to cut a flat
    // list into rows, and is not checked against a matrix.
    reshape(value, value.kind == Value::row ? stated.rows : 0, stated.columns);
    if (!put_into(value, {stated.order, stated.root}, false)) refuse("the field");
    queue_.titles.title = {};
  }
  return matrices.empty() ? Value{Value::property} : joined_matrices(matrices);
}

// Evaluates a list comprehension, such as Magma's [body : name in list], Python's [body for name in
// list] or GAP's List(list, name -> body). The `list` must be a list of matrices, or one matrix, in
// which case `name` runs through its rows.
Value SourceReader::mapped(Terms body, const std::string& name, const Value& list) {
  const bool has_rows = list.kind == Value::matrices && list.extent == Value::one &&
                        !list.is_span && !list.description.is_transposed &&
                        list.first >= queue_.taken();
  std::vector<Value> values;
  for (const auto& [text, line] :
       has_rows ? queue_.find(list.first)->rows : std::vector<NumberedText>()) {
    values.push_back(
        {.kind = Value::row, .text = text, .line = line, .description = list.description});
  }
  if (list.extent == Value::list) values.emplace_back(list).extent = Value::each_of_list;
  if (values.empty()) return not_understood(spelling_of(body), std::array{list, expression(body)});
  for (Value& value : values) {
    define(name, value);
    value = expression(body);
  }
  forget(name);
  if (values[0].kind == Value::property) return values[0];
  if (!values[0].has_entries()) refuse(spelling_of(body));
  if (has_rows) withdraw(list);
  return values[0].kind == Value::row ? joined_rows(values) : joined_matrices(values);
}

}  // namespace codeclass
