#include "io/read/source/terms.hpp"

#include <utility>

#include "base/pattern.hpp"

namespace codeclass {
namespace {

constexpr std::size_t deepest_nesting = 64;
constexpr std::size_t longest_spelling = 300;

char closer_of(const Term& brackets) {
  return "])}>"[std::string_view("[({<").find(brackets.text)];
}

// This matches one token of source code. Exactly one group takes part, and group i + 1 belongs to
// the Term::Kind with the value i. So the groups are: (1) a string without its quotes, (2) a number
// such as 1, 1.0 or 1L, (3) a name, (4) an opening bracket, (5) an assignment sign, and (6) any
// other sign, such as a closing bracket or "->". Magma's special brackets \[ ] and [* *] are read
// as [ ].
constexpr const char* token =
    R"re((?|"([^"]*)"|'([^']*)')|(\d+(?:\.(?!\.)\d*)?(?:[eE]\+00|L)?)|([\w$]+))re"
    R"(|(?|\\(\[)|(\[)\*?|([({]))|(:=|<-|=(?![=>])|:)|(?|\*(\])|(\.\.\.?|[=<!]=|[-=]>|\*\*|//|.)))";

// This matches what follows the opening bracket of a row of simple entries, such as "1, 0, 1]" or
// "0*Z(2), Z(4)^2, GF(4).1]". Group 1 is the entries with their commas. For speed, such a row is
// stored as one string, in Term::cells.
constexpr const char* simple_cells =
    R"( *+((?:(?:0\*)?(?:\d++|(?:Z\([\d^]+\)|GF\([\d^]+\)\.1)(?:\^\d+)?)(?:, *+(?!\])|(?= *\])))++) *\])";

// Takes the next token. An apostrophe straight after an operand is Matlab's transposition, and
// starts no string. The sign ">=" is one token only between blanks, because otherwise its ">" may
// close angle brackets, as in "F<w>= GF(4)".
Term take_term(Scanner& scanner, bool is_spaced, bool follows_operand) {
  if (!is_spaced && follows_operand && scanner.take('\'')) return {Term::sign, "'"};
  if (is_spaced && scanner.take(">= ")) return {Term::sign, ">= ", is_spaced};
  const Match found = take_match(scanner, token);
  const std::string_view text = found[0] == "**" ? "^" : found[found.last_group];
  return {static_cast<Term::Kind>(found.last_group - 1), std::string(text), is_spaced};
}

bool take_simple_cells(Scanner& scanner, std::string& cells) {
  cells = take_match(scanner, simple_cells)[1];
  std::erase(cells, ' ');
  std::ranges::replace(cells, ',', ' ');
  return !cells.empty();
}

// Returns whether the tokens `rest` start a new item of a list, although no comma separates them
// from the current `item`. For example, [1 -1 . 0] has four entries. But [0, a -1] has two, because
// in a list with commas a sign after a name is taken for arithmetic.
bool starts_item(Terms item, Terms rest, bool has_commas) {
  const Term& last = item.back();
  const bool is_complete =
      last.is_operand() || last.is("'") || last.is("~") || item.front().text[0] == '.';
  if (!rest[0].is_spaced || !is_complete || last.is("mod") || rest[0].is("mod")) return false;
  if (!rest[0].is("+") && !rest[0].is("-")) return rest[0].is_operand() || rest[0].text[0] == '.';
  return rest.size() > 1 && !rest[1].is_spaced &&
         !(has_commas && std::ranges::count(item, Term::name, &Term::kind) > 0);
}

// Returns whether a sign < at this point is an opening bracket. In Magma it opens a tuple in a
// list, as in [<1, 2>], or the arguments of a constructor, as in LinearCode<GF(2), 7 | ...>.
// open[0] stands for the top level of the source code, and the other items of `open` are the
// brackets that are still open.
bool opens_angle_brackets(const std::vector<Term>& open) {
  const std::vector<Term>& terms = open.back().inside;
  if (terms.empty() || terms.back().is(",")) return open.size() > 1;
  const Term& last = terms.back();
  return last.kind == Term::name &&
         (last.text.ends_with("Code") || is_one_of(" sub ext rec ", last.text));
}

// Closes the innermost open brackets with the sign `term`. If none are open, a ")" or "}" is kept
// as an ordinary sign, because it occurs in prose such as "1) The first code".
void close_brackets(std::vector<Term>& open, Term term) {
  const char closer = term.text[0];
  if (open.size() == 1 && closer == ']')
    throw InputError("this line closes a bracket that is not open");
  if (open.size() > 1) {
    if (closer != closer_of(open.back())) {
      throw InputError("the bracket from line ", open.back().line, " is not closed before this ",
                       closer);
    }
    term = std::move(open.back());
    open.pop_back();
  }
  open.back().inside.push_back(std::move(term));
}

}  // namespace

std::string spelling_of(Terms terms) {
  std::string spelling;
  for (const Term& term : terms) {
    if (spelling.size() > longest_spelling) break;
    if (term.is_spaced && !spelling.empty()) spelling += ' ';
    spelling += term.kind == Term::string ? '"' + term.text + '"' : term.text;
    if (term.kind != Term::brackets) continue;
    std::string cells = term.cells.substr(0, longest_spelling);
    std::ranges::replace(cells, ' ', ',');
    spelling += cells + spelling_of(term.inside) + closer_of(term);
  }
  return spelling;
}

std::size_t position_of(Terms terms, std::initializer_list<std::string_view> words) {
  const auto is_wanted = [&](const Term& term) {
    return std::ranges::any_of(words, [&](std::string_view word) { return term.is(word); });
  };
  return std::ranges::find_if(terms, is_wanted) - terms.begin();
}

Assignment assignment_in(Terms terms) {
  for (std::size_t i = terms.size(); i-- > 0;) {
    if (terms[i].kind == Term::assignment)
      return {terms.first(i), terms[i].text, terms.subspan(i + 1)};
  }
  return {{}, "", terms};
}

std::vector<Terms> split_at(Terms terms, std::initializer_list<std::string_view> separators) {
  std::vector<Terms> parts;
  while (!terms.empty()) {
    parts.push_back(terms.first(position_of(terms, separators)));
    terms = terms.subspan(std::min(terms.size(), parts.back().size() + 1));
  }
  return parts;
}

std::vector<Item> items_of(Terms terms) {
  const bool has_commas = position_of(terms, {","}) < terms.size();
  std::vector<Item> items;
  for (std::size_t start = 0, i = 0; i <= terms.size(); ++i) {
    const Terms item = terms.subspan(start, i - start);
    const bool is_end = i == terms.size() || position_of(terms.subspan(i, 1), {",", ";", "|"}) == 0;
    if (!is_end && (item.empty() || !starts_item(item, terms.subspan(i), has_commas))) continue;
    if (!item.empty() || (i < terms.size() && terms[i].is(","))) {
      const char gap =
          start > 0 && terms[start - 1].is(";") ? ';' : (terms[start].starts_line ? '\n' : ' ');
      items.push_back({item, gap, gap == ' ' && start > 0 && terms[start - 1].is_operand()});
    }
    start = is_end ? i + 1 : i;
  }
  return items;
}

std::vector<Term> TermReader::take_finished() {
  std::vector<Term>& terms = open_[0].inside;
  const auto is_end = [&](const Term& term) {
    return !is_in_statement() || term.is(";") || (term.is(",") && terms.size() > 4);
  };
  std::vector<Term> rest(std::find_if(terms.rbegin(), terms.rend(), is_end).base(), terms.end());
  terms.resize(terms.size() - rest.size());
  return std::exchange(terms, std::move(rest));
}

void TermReader::read(std::string_view code, const LineReader& lines,
                      const std::function<void(Term&)>& on_comma) {
  bool starts_line = !std::exchange(line_goes_on_, lines.is_piece());
  for (Scanner scanner(code); !scanner.at_end(); starts_line = false) {
    const bool is_spaced = scanner.rest().size() == code.size() || is_blank(scanner.peek());
    std::vector<Term>& terms = open_.back().inside;
    const bool follows_operand =
        !terms.empty() && (terms.back().is_operand() || terms.back().is("."));
    Term term = take_term(scanner.skip_blanks(), is_spaced, follows_operand);
    term.starts_line = starts_line;
    term.line = lines.number();
    if (term.is("<") && opens_angle_brackets(open_)) term.kind = Term::brackets;

    if (term.is("...") && scanner.at_end() && !starts_line) {
      line_goes_on_ = true;
    } else if (term.kind == Term::brackets &&
               !(term.is("[") && take_simple_cells(scanner, term.cells))) {
      if (open_.size() > deepest_nesting) throw InputError("the brackets are nested too deeply");
      open_.push_back(std::move(term));
    } else if (term.kind == Term::sign &&
               (consists_of(term.text, "])}") || (term.is(">") && open_.back().is("<")))) {
      close_brackets(open_, std::move(term));
    } else {
      if (term.is(",") && open_.size() > 1) on_comma(open_.back());
      terms.push_back(std::move(term));
    }
  }
}

}  // namespace codeclass
