#include "io/read/title.hpp"

#include <cctype>

#include "base/wording.hpp"
#include "io/read/entries.hpp"
#include "io/read/source/functions.hpp"

namespace codeclass {
namespace {

// The function words_of splits the prose around a matrix into words by this pattern. It matches
// either a character to be dropped, such as a blank or a comma, or else a word, a number or a sign,
// which is group 1. A capital letter after a small one starts a new word, as in "CheckMat". A power
// such as 2^3 is one number, but in F_3^7 the 3 is a number of its own. An underscore is kept only
// after "]", where it gives the field, as in "[4,2,3]_3".
constexpr const char* word_or_sign =
    R"((?<!\])_|[\s,.()${}\\"-]|([A-Z]*[a-z]+|[A-Z]+|(?<=_)\d+|\^?\d+(?:\^\d*)*|.))";

// The next five patterns are the phrases that are understood in the text around a matrix. They
// match the output of words_of, which is in lower case, has a space after each word, and has no
// parentheses.
//
// This one announces a field, as "over GF(3)", "Field: F_3" and "q = 3" do. Group 1 is the order.
// Group 2 is the word "binary", group 3 is "ternary", and group 4 is the m of a phrase such as
// "integers modulo m".
constexpr const char* field_phrase =
    R"((?:(?:over|mathbb|field|field =) g?f|q =|_|field =|field (?:of )?(?:size|order)(?: =)?)"
    R"(|field with) (\d\S*) (?:elements )?|(binary) |(ternary) )"
    R"(|(?:over z|mathbb z|integer ring|integers mod(?:ulo)?) (\d+) )";
// This matches a phrase that only mentions a field, such as "GF(8)", "in F_8", "mod 3" or
// "quaternary", after words_of has split it into lower-case words. Group 1 is the word for
// "modulo", if there is one, and group 2 is the number.
constexpr const char* mention_phrase =
    R"((?:gf|(?:in|mathbf|subseteq) f|(p?mod|modulo)) (\d\S*) |quaternary )";
// This matches "[7,4]", "[7,4,3]", "n = 7" or "k = 4", after words_of has split it into lower-case
// words and signs. Groups 1 and 2 are n and k in brackets. Groups 3 and 4 are n and k in an
// equation.
constexpr const char* parameter_phrase = R"(\[ (\d+) (\d+) (?:\d+ )?\] |n = (\d+) |k = (\d+) )";
// This matches a phrase that calls a matrix a generator or parity-check matrix, after words_of has
// split it into lower-case words and signs. Group 1 is "generator", and group 2 is a phrase such as
// "parity check matrix". If both are empty, the phrase names the matrix H, as "H =", "Hx =" and
// "matrix H" do.
constexpr const char* kind_phrase =
    R"((generator )|((?:parity )?check (?:matrix|matrices|mat) |parity (?:check =|matrix) |pcm ))"
    R"(|h ?[xz\d]* = |(?:matrix|display|print) h )";
// This matches words in the text above a matrix that are understood but have no effect, such as
// "the", "linear", "Code 12", "d = 3" and "G =", after words_of has split them into lower-case
// words and signs.
constexpr const char* neutral_phrase =
    R"((?:(?:code|code no|index =|d =) \d+|g ?\d* =|matrix g|a|the|of|over|finite|linear|cyclic|code)"
    R"(|matrix|basis|parameters|=) )";

// This matches four kinds of line above a matrix: "GF(4)", GAP's "z = Z(4)", Matlab's
// "Columns 5 through 7" and R's "[,5] [,6]". Group 1 is the field order in the first form, and
// group 2 that in the second. Group 3 is the number of the first column in the last two forms.
constexpr const char* fixed_line =
    R"(GF\(([\d^]+)\)|z = Z\((\S+)\)|(?:\[,|Columns? )(\d+)(?: through| and)?[\][\d,: ]*)";

// Returns the number of columns that a header such as "Row,C0,C1,C2" names, not counting a column
// of row numbers. Returns 0 if the line does not look like such a header.
int column_names_in(std::string_view line) {
  Scanner scanner(line);
  const int delimiters = std::ranges::count_if(line, [](char c) { return contains(",;\t", c); });
  // The pattern finds a word such as "id" or "Row" near the start, which heads a column of row
  // numbers.
  if (delimiters > 2 && take_match(scanner, R"(.{0,9}\b(id|ID|[Ii]ndex|[Rr]ow|[Nn]o|Unnamed)\b)"))
    return delimiters;
  int names = 0;
  int words = 0;
  // Each match is one word. Group 1 is not empty if the word looks like the name of a column: a
  // single letter, or a name that ends in a digit, such as C0.
  for (; const Match word = take_match(scanner, R"(\W*(?:([A-Za-z](?:\w*\d)?)\b|\w+))"); ++words)
    names += !word[1].empty();
  return names >= 3 && words <= names + 3 ? names : 0;
}

}  // namespace

std::string words_of(std::string_view text) {
  constexpr std::size_t longest_title = 400;
  // Remove the opening brace of a LaTeX subscript or superscript, as in F_{3}.
  const std::string bare = substituted(text.substr(0, longest_title), R"((?<=[_^])\{)", "");
  std::string words = substituted(bare, word_or_sign, "$1 ");
  for (char& c : words) c = c == ':' ? '=' : static_cast<char>(std::tolower(c));
  // The pattern matches a space at the start or after another space.
  return substituted(words, "(?<![^ ]) ", "") + (text.size() > longest_title ? "... " : "");
}

// Records that the current line names the field of this order. If two fields are named for one
// matrix, the one that is named more firmly holds (see NamedField::Force). Of two announced fields
// the first holds, with a warning. Of two mentioned or two declared fields the second holds.
void TitleReader::name_field(int order, NamedField::Force force) {
  if (order == 0 || (force == NamedField::mentioned && order > Field::max_order)) return;
  const bool is_current = field.line > last_matrix_line || field.force == NamedField::declared;
  if (field.order != 0 && is_current && force != NamedField::declared) {
    const bool both_count = std::min(force, field.force) > NamedField::mentioned;
    if (both_count && order != field.order) {
      file_.warn(file_.number(), "a second field is named, but line ", field.line, " holds");
    }
    if (both_count || force < field.force) return;
  }
  field = {order, force, file_.number(), field.root_order, field.root};
}

// Takes the next known phrase, such as "over GF(3)", from the `words` of the text above a matrix.
// It records what the phrase says about the matrix, and adds its topic, such as "the field", to
// `subjects`. If no known phrase comes next, it takes one word. Returns whether what it took is
// fully understood. That is not so for an unknown word, for a field that is only mentioned in
// passing, as in "a root in GF(8)", or for a phrase that is impossible or conflicts with an earlier
// one.
bool TitleReader::read_phrase(Scanner& words, std::set<std::string>& subjects) {
  if (words.take_any({"quantum code over ", "additive code over "})) {
    if (!file_.options.keeps_rows) throw InputError(quotation(file_.written()), announces_family);
  } else if (const Match stated = take_match(words, field_phrase)) {
    const int orders[] = {order_in(stated[1]), 2, 3, order_of_residues(order_in(stated[4]))};
    name_field(orders[stated.last_group - 1], NamedField::announced);
    subjects.insert("the field");
  } else if (const Match mention = take_match(words, mention_phrase)) {
    const int order = mention[2].empty() ? 4 : order_in(mention[2]);
    if (!mention[1].empty() && order_of_residues(order) < 0) return false;
    name_field(order, NamedField::mentioned);
    subjects.insert("the field");
    return false;
  } else if (const Match size = take_match(words, parameter_phrase)) {
    if (title.heading_order != 0 || order_in(size[2]) > order_in(size[1])) return false;
    if (size[4].empty()) title.length = order_in(size[1]) + order_in(size[3]);
    if (size[3].empty()) title.dimension = order_in(size[2]) + order_in(size[4]);
    subjects.insert("the parameters");
  } else if (const Match kind = take_match(words, kind_phrase)) {
    // A text that speaks of both a generator matrix and a check matrix is taken to describe a
    // generator matrix.
    if (!kind[1].empty()) title.kind = Title::generator;
    if (kind[1].empty() && kind[2].empty()) title.kind = std::max(title.kind, Title::named_h);
    if (!kind[2].empty() && subjects.contains("'generator'")) return false;
    if (!kind[2].empty()) title.kind = Title::parity_check;
    subjects.insert(kind[2].empty() ? (kind[1].empty() ? "'H'" : "'generator'") : "'check matrix'");
    return kind[1].empty() || !subjects.contains("'check matrix'");
  } else if (!take_match(words, neutral_phrase)) {
    // Skip one unknown word. The words "non binary" are skipped together, lest "binary" name a
    // field.
    return !take_match(words, R"((non binary|[^ ]*) ?)");
  }
  return true;
}

bool TitleReader::read_fixed_line(std::string_view text) {
  const Match line = whole_match(text, fixed_line);
  if (!line) return false;
  name_field(order_in(line[1]), NamedField::declared);
  if (!line[2].empty()) title.letter_order = order_in(line[2]);
  if (!line[3].empty()) title.first_column = order_in(line[3]);
  return true;
}

bool TitleReader::read(std::string_view text, std::string_view written) {
  title.line = file_.number();
  if (read_fixed_line(text)) return true;
  const std::string words = words_of(text);
  if (file_.options.keeps_rows) (title.words += '\n') += words;
  std::set<std::string> subjects;
  const std::pair size_before(title.length, title.dimension);
  bool is_whole = true;
  for (Scanner scanner(words); !scanner.at_end();) is_whole &= read_phrase(scanner, subjects);
  // Among unknown words, "k = 5" need not be the dimension. So in a text that is not wholly
  // understood, the length and dimension that it gives are used only if it has a square bracket, as
  // in "[7,4]".
  if (subjects.contains("the parameters")) title.is_binding = is_whole && contains(text, '[');
  if (!is_whole && !contains(text, '[') && subjects.erase("the parameters") > 0)
    std::tie(title.length, title.dimension) = size_before;
  // This matches the heading that Magma prints above a code, such as
  // "[7, 4, 3] Linear Code over GF(2)". Group 1 is the order of the field.
  const Match heading =
      whole_match(text, R"(\[\d+, ?\d+[^[]*(?<!Additive )Code over GF\(([\d^]+)\).*)");
  if (heading) title.heading_order = order_in(heading[1]);
  // R and Matlab print headings such as "[,5] [,6]" and "Columns 5 through 7" above the columns of
  // a matrix. Refuse a damaged one. A correct one was read by read_fixed_line.
  if (first_match(text, R"(\[,|Columns .*through)"))
    throw InputError(quotation(text), " is no heading of columns: correct it");
  if (text.ends_with(':')) title.names_property = is_property(text.substr(0, text.size() - 1));
  title.column_names = is_whole ? 0 : column_names_in(text);
  // A header of column names counts as understood if it only numbers the columns, as "Row,C0,C1,C2"
  // and "V1 V2 V3" do.
  if (is_whole || (title.column_names != 0 && whole_match(words, R"((row )?((c|v|x) \d+ )+)")))
    return true;
  subjects.erase("'generator'");
  subjects.erase("'H'");
  file_.not_read(title.line, written, listed({subjects.begin(), subjects.end()}));
  return false;
}

void TitleReader::read_name(std::string_view name) {
  const std::string words = words_of(name);
  if (file_.options.keeps_rows) (title.words += '\n') += words;
  std::set<std::string> subjects;
  for (Scanner scanner(words); !scanner.at_end();) read_phrase(scanner, subjects);
  if (whole_match(words, "(g|gen) .*")) title.kind = std::max(title.kind, Title::generator);
  if (whole_match(words, "(h|hx|hz|parmat) .*")) title.kind = std::max(title.kind, Title::named_h);
  if (whole_match(words, "(.* )?checks? .*")) title.kind = Title::parity_check;
}

}  // namespace codeclass
