#include "io/read/title.hpp"

#include <cctype>

#include "base/integers.hpp"
#include "base/wording.hpp"
#include "io/read/entries.hpp"
#include "io/read/source/functions.hpp"

namespace codeclass {
namespace {

// The group is a word, a number or a sign. A capital letter after a small one starts a word. A
// power such as 2^3 is one number, but in F_3^7 the exponent is not part of the order.
constexpr const char* word_or_sign =
    R"((?<!\])_|[\s,.()${}\\"-]|([A-Z]*[a-z]+|[A-Z]+|(?<=_)\d+|\^?\d+(?:\^\d*)*|.))";

// These are the known phrases, in the spelling of words_of.
constexpr const char* field_phrase =
    R"((?:(?:over|mathbb|field|field =) g?f|q =|_|field =|field (?:of )?(?:size|order)(?: =)?)"
    R"(|field with) (\d\S*) (?:elements )?|(binary) |(ternary) )"
    R"(|(?:over z|mathbb z|integer ring|integers mod(?:ulo)?) (\d+) )";
constexpr const char* mention_phrase =
    R"((?:gf|(?:in|mathbf|subseteq) f|(p?mod|modulo)) (\d\S*) |quaternary )";
constexpr const char* parameter_phrase = R"(\[ (\d+) (\d+) (?:\d+ )?\] |n = (\d+) |k = (\d+) )";
constexpr const char* kind_phrase =
    R"((generator )|((?:parity )?check (?:matrix|matrices|mat) |parity (?:check =|matrix) |pcm ))"
    R"(|h ?[xz\d]* = |(?:matrix|display|print) h )";
constexpr const char* neutral_phrase =
    R"((?:(?:code|code no|index =|d =) \d+|g ?\d* =|matrix g|a|the|of|over|finite|linear|cyclic|code)"
    R"(|matrix|basis|parameters|=) )";

// The groups are the two orders of fields, and the number of the first column.
constexpr const char* fixed_line =
    R"(GF\(([\d^]+)\)|z = Z\((\S+)\)|(?:\[,|Columns? )(\d+)(?: through| and)?[\][\d,: ]*)";

// The number of columns that a header such as "Row,C0,C1,C2" names, without that of an index.
int column_names_in(std::string_view line) {
  Scanner scanner(line);
  const int delimiters = std::ranges::count_if(line, [](char c) { return contains(",;\t", c); });
  if (delimiters > 2 && take_match(scanner, R"(.{0,9}\b(id|ID|[Ii]ndex|[Rr]ow|[Nn]o|Unnamed)\b)"))
    return delimiters;
  int names = 0;
  int words = 0;
  for (; const Match word = take_match(scanner, R"(\W*(?:([A-Za-z](?:\w*\d)?)\b|\w+))"); ++words)
    names += !word[1].empty();
  return names >= 3 && words <= names + 3 ? names : 0;
}

}  // namespace

std::string words_of(std::string_view text) {
  constexpr std::size_t longest_title = 400;
  const std::string bare = substituted(text.substr(0, longest_title), R"((?<=[_^])\{)", "");
  std::string words = substituted(bare, word_or_sign, "$1 ");
  for (char& c : words) c = c == ':' ? '=' : static_cast<char>(std::tolower(c));
  return substituted(words, "(?<![^ ]) ", "") + (text.size() > longest_title ? "... " : "");
}

int order_of_residues(int m) { return m < 2 || is_prime(m) ? m : -m; }

// Of two fields that are named for one matrix, the one with the greater force holds.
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

// Takes a phrase and adds its subject to `subjects`, or else takes one word and returns false. The
// result is false too for a field that is only mentioned.
bool TitleReader::read_phrase(Scanner& words, std::set<std::string>& subjects) {
  if (words.take_any({"quantum code over ", "additive code over "})) {
    throw InputError(quotation(file_.written()),
                     " announces an additive or quantum code, not a linear one");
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
    // A text that speaks of both kinds of matrix is taken to be the title of a generator matrix.
    if (!kind[1].empty()) title.kind = Title::generator;
    if (kind[1].empty() && kind[2].empty()) title.kind = std::max(title.kind, Title::named_h);
    if (!kind[2].empty() && subjects.contains("'generator'")) return false;
    if (!kind[2].empty()) title.kind = Title::parity_check;
    subjects.insert(kind[2].empty() ? (kind[1].empty() ? "'H'" : "'generator'") : "'check matrix'");
    return kind[1].empty() || !subjects.contains("'check matrix'");
  } else if (!take_match(words, neutral_phrase)) {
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
  std::set<std::string> subjects;
  const std::pair size_before(title.length, title.dimension);
  bool is_whole = true;
  for (Scanner scanner(words); !scanner.at_end();) is_whole &= read_phrase(scanner, subjects);
  // Among unknown words, "k = 5" need not be the dimension.
  if (subjects.contains("the parameters")) title.is_binding = is_whole && contains(text, '[');
  if (!is_whole && !contains(text, '[') && subjects.erase("the parameters") > 0)
    std::tie(title.length, title.dimension) = size_before;
  // Magma's heading is "[7, 4, 3] Linear Code over GF(2)".
  const Match heading = whole_match(text, R"(\[\d+, ?\d+[^[]*Code over GF\(([\d^]+)\).*)");
  if (heading) title.heading_order = order_in(heading[1]);
  if (first_match(text, R"(\[,|Columns .*through)"))
    throw InputError(quotation(text), " is no heading of columns: correct it");
  if (text.ends_with(':')) title.names_property = is_property(text.substr(0, text.size() - 1));
  title.column_names = is_whole ? 0 : column_names_in(text);
  // The names of the columns are read if they only number them.
  if (is_whole || (title.column_names != 0 && whole_match(words, R"((row )?((c|v|x) \d+ )+)")))
    return true;
  subjects.erase("'generator'");
  subjects.erase("'H'");
  file_.not_read(title.line, written, listed({subjects.begin(), subjects.end()}));
  return false;
}

void TitleReader::read_name(std::string_view name) {
  const std::string words = words_of(name);
  std::set<std::string> subjects;
  for (Scanner scanner(words); !scanner.at_end();) read_phrase(scanner, subjects);
  if (whole_match(words, "(g|gen) .*")) title.kind = std::max(title.kind, Title::generator);
  if (whole_match(words, "(h|hx|hz|parmat) .*")) title.kind = std::max(title.kind, Title::named_h);
  if (whole_match(words, "(.* )?checks? .*")) title.kind = Title::parity_check;
}

}  // namespace codeclass
