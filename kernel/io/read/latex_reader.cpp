#include "io/read/latex_reader.hpp"

#include <utility>

#include "io/read/entries.hpp"

namespace codeclass {
namespace {

// Commands, and what stands for them. Those of the second line are usual macros for w's conjugate.
constexpr std::pair<std::string_view, std::string_view> commands[] = {
    {" omega w om ", "w"},
    {" varpi wb ob bw ", "w~"},
    {" alpha ", "a"},
    {" zeta ", "t"},
    {" xi ", "x"},
    {" gamma ", "g"},
    {" beta ", "u"},
    {" theta ", "o"},
    {" cdot ", "."},
    {" dots cdots ldots vdots ddots ", "..."},
    {"  quad qquad ", " "},
    {" bar overline phantom hphantom hspace vspace hline hdashline cline vline toprule midrule"
     " bottomrule mathbf mathtt mathrm mathsf textbf texttt text mbox bf tt rm bm boldsymbol small"
     " left right ",
     ""},
};

// The delimiters and environments that only set a formula apart.
constexpr const char* formula_layout =
    R"((\s|\$|\\[\][(),;]|\\q?quad|\\label\{[^}]*\}|\\(begin|end)\{equation\*?\})*)";

// What may follow a matrix: a closing delimiter, a space, or the superscript in the group.
constexpr const char* closer_or_transposition =
    R"([\s\])]+|\\right *\\?[\])}]|\\[,;]|\\q?quad)"
    R"(|\^ *(\{(?:\\\w+\{)?(?:T|t|\\top|\\intercal)\}+|T|t|\\top|\\intercal))";

// The place of the first \begin of a matrix.
std::size_t start_of_environment(std::string_view text) {
  const Match start = first_match(text, R"(\\begin\{(?:[^}]*atrix|(?:array|tabular)(?![^}])))");
  return start ? start[0].data() - text.data() : text.npos;
}

}  // namespace

std::string without_latex(std::string_view text, bool keeps_blanks) {
  std::string plain;
  bool has_bar = false;
  for (Scanner scanner(text); !scanner.at_end();) {
    std::string part(1, scanner.peek());
    scanner.skip();
    if (part == "\\") {
      const std::string_view name = scanner.take_while(is_letter);
      if (name.empty() && !scanner.at_end()) scanner.skip();  // It is a thin space or the like.
      if (is_one_of(" cline phantom hphantom hspace vspace ", name))
        take_match(scanner, R"(\{[-+.\w]*\})");
      has_bar = has_bar || name == "bar" || name == "overline";
      const auto is_named = [&](const auto& command) { return is_one_of(command.first, name); };
      const auto* const known = std::ranges::find_if(commands, is_named);
      part = known != std::end(commands) ? std::string(known->second) : '\\' + std::string(name);
    } else if (contains("{}$_", part[0]) || (is_blank(part[0]) && !keeps_blanks)) {
      part = "";
    } else if (part == "^") {
      // Without its braces, a long exponent would run into what follows it.
      const Match exponent = take_match(scanner, R"( *\{ *([-\d][^}]*[^} ]) *\})");
      if (exponent) part += '(' + std::string(exponent[1]) + ')';
    } else if (part == "~" && !plain.ends_with('w')) {
      part = " ";
    }
    plain += part;
    if (!part.empty() && is_name_character(part[0]) && std::exchange(has_bar, false)) plain += '~';
  }
  return plain;
}

bool LatexReader::read(std::string_view code) {
  Scanner scanner(code);
  if (follows_matrix_) read_after(scanner);
  const std::string_view outside =
      open_line_ == 0 ? code.substr(0, start_of_environment(code)) : "";
  if (contains(outside, "\\end{array}") || contains(outside, "atrix}")) refuse(outside);
  if (open_line_ == 0 && scanner.rest() == code && start_of_environment(code) == code.npos) {
    return contains("\\$", code[0]) && take_match(scanner, formula_layout) &&
           consists_of(scanner.rest(), "\\left([");
  }
  while (!scanner.at_end()) {
    if (open_line_ == 0) {
      begin(scanner);
    } else if (std::exchange(awaits_columns_, false)) {
      const Match columns = take_match(scanner, R"(\s*\{([^{}]|\{[^{}]*\})*\})");
      if (columns && !consists_of(columns[0], "{}clr|:* 0123456789"))
        file_.not_read(file_.number(), columns[0]);
    } else if (scanner.peek() == '\\' &&
               take_match(scanner, R"((\\\\|\\cr\b)(\[[-.\d]+\w\w\])?)")) {
      end_row();
    } else if (scanner.take(end_)) {
      end_row();
      open_line_ = 0;
      table_.add_gap(Gap::title);
      follows_matrix_ = first_ + 1 == queue_.added();
      if (follows_matrix_) read_after(scanner);
    } else {
      row_ += scanner.peek();
      scanner.skip();
    }
  }
  row_ += ' ';
  return true;
}

// Reads a title, an opening delimiter and the start of an environment, as far as they are there.
// Whatever stands between the last two would be another block of the matrix.
void LatexReader::begin(Scanner& scanner) {
  take_match(scanner, formula_layout);
  const std::string_view before = scanner.rest().substr(0, start_of_environment(scanner.rest()));
  scanner.skip(before.size());
  const std::string_view title = before.substr(0, before.rfind("\\left"));
  const std::string_view delimiter = before.substr(title.size());
  if (!contains(delimiter, "\\right") &&
      !whole_match(delimiter, R"((\\left *\\?[({[](\s|\\[,;])*)?)"))
    refuse(delimiter);
  if (contains(before, "atrix}")) refuse(before);
  if (contains(delimiter, "\\right")) queue_.titles.read(delimiter, delimiter);
  if (!consists_of(title, "$\\[( ")) queue_.titles.read(title, title);
  if (scanner.at_end()) return;

  // The environments vmatrix and bordermatrix mean something else.
  const Match name = take_match(
      scanner, R"(\\begin(\{(?:[pbB]?(?:small|Nice)?[Mm]atrix\*?|array|tabular)\})(\[\w\])?)");
  if (!name) refuse(scanner.rest());
  end_ = text("\\end", name[1]);
  awaits_columns_ = !contains(end_, "atrix");
  open_line_ = file_.number();
  first_ = queue_.added();
  row_.clear();
  table_.add_gap(Gap::title);
}

void LatexReader::end_row() {
  const std::string written = std::exchange(row_, {});
  const std::string row(trimmed(without_latex(written, false)));
  if (row.empty() || table_.read(row, Style::latex)) return;
  if (queue_.added() == first_ && !contains(row, "\\begin")) queue_.titles.read(row, written);
  if (queue_.added() != first_ || queue_.titles.title.column_names == 0) refuse(written);
}

// Closing delimiters and a superscript may follow the matrix, on this line or on later ones.
void LatexReader::read_after(Scanner& scanner) {
  WrittenMatrix& matrix = *queue_.find(first_);
  while (const Match part = take_match(scanner, closer_or_transposition)) {
    matrix.description.is_transposed ^= !part[1].empty();
  }
  if (scanner.at_end()) return;
  const bool is_same_line = scanner.rest() != file_.line();
  if (take_match(scanner, R"([\^+'|]|I_|\\(otimes|oplus|times|cdot|middle|right)\b)") ||
      (is_same_line && start_of_environment(scanner.rest()) == 0)) {
    refuse(file_.written());
  }
  follows_matrix_ = false;
  scanner.take_any({",", "."});
  // The field may follow, as in \in \mathbb{F}_3^{4 \times 7}.
  const std::string words = words_of(scanner.rest());
  const Match field = first_match(words, R"(^(?:in|over) (?:mathbb )?g?f (\d+) )");
  if (field && is_same_line && matrix.field.order == 0)
    matrix.field = {order_in(field[1]), NamedField::announced, file_.number()};
}

void LatexReader::refuse(std::string_view text) const {
  throw InputError(quotation(text),
                   " touches a matrix, and is not understood: write out all its entries");
}

}  // namespace codeclass
