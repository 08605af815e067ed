// LatexReader reads matrices in LaTeX: the environments array, tabular, matrix, pmatrix, bmatrix
// and their variants.
#pragma once

#include <utility>

#include "io/read/entries.hpp"
#include "io/read/table_reader.hpp"

namespace codeclass {

// Each pair is a regular expression for some LaTeX commands and the text that replaces them. The
// pairs are applied in this order. Afterwards, without_latex() removes all braces and underscores,
// and turns each "\n" into a space.
constexpr std::pair<const char*, const char*> latex_commands[] = {
    // A backslash before a character that is no letter is a thin space or the like, as in "\,".
    {R"(\\(?:[^A-Za-z]|$|q?quad(?![A-Za-z])))", "\n"},
    // The argument of these commands, such as {1-3} or {2mm}, is no matrix entry.
    {R"(\\(?:cline|h?phantom|[hv]space)\{[-+.\w]*\})", "{}"},
    // Empty braces mark the end of each command, so that its name runs into no letter or digit.
    {R"(\\[A-Za-z]+)", "$0{}"},
    {R"(\\(?:omega|w|om)\b)", "w"},
    // These are the usual macros for the conjugate of w.
    {R"(\\(?:varpi|wb|ob|bw)\b)", "w~"},
    {R"(\\alpha\b)", "a"},
    {R"(\\zeta\b)", "t"},
    {R"(\\xi\b)", "x"},
    {R"(\\gamma\b)", "g"},
    {R"(\\beta\b)", "u"},
    {R"(\\theta\b)", "o"},
    {R"(\\cdot\b)", "."},
    {R"(\\[cldv]?dots\b)", "..."},
    // These commands only affect the layout.
    {R"(\\(?:h?phantom|[hv]space|[hcv]line|hdashline|(?:top|mid|bottom)rule|left|right|mbox|small)"
     R"(|math(?:bf|tt|rm|sf)|text(?:bf|tt)?|bf|tt|rm|bm|boldsymbol)\b)",
     ""},
    // A bar becomes ~ after the next letter or digit. The underscore tells this ~ from a space.
    {R"(\\(?:bar|overline)\b([^A-Za-z\d\\]*[A-Za-z\d]))", "$1_~"},
};

// This matches any sequence of the LaTeX that only sets a formula apart, such as blanks, $, \[, \],
// \quad, \label{...} and \begin{equation}.
constexpr const char* formula_layout =
    R"((\s|\$|\\[\][(),;]|\\q?quad|\\label\{[^}]*\}|\\(begin|end)\{equation\*?\})*)";

// This matches one thing that may follow a matrix in LaTeX: a closing delimiter such as \right), a
// space such as \quad, or a transposition such as ^T or ^{\top}. Group 1 is not empty exactly for a
// transposition.
constexpr const char* closer_or_transposition =
    R"([\s\])]+|\\right *\\?[\])}]|\\[,;]|\\q?quad)"
    R"(|\^ *(\{(?:\\\w+\{)?(?:T|t|\\top|\\intercal)\}+|T|t|\\top|\\intercal))";

// Returns the text before the first \begin{array}, \begin{tabular} or \begin{...matrix}, or the
// whole text if there is none.
inline std::string_view before_environment(std::string_view text) {
  const Match start = first_match(text, R"(\\begin\{(?:[^}]*atrix|(?:array|tabular)(?![^}])))");
  return start ? text.substr(0, start[0].data() - text.data()) : text;
}

// Returns the LaTeX text in plain spelling. Commands that spell a matrix entry are translated, so
// that \omega^{2} gives w^2 and \bar{\omega} gives w~. Braces and commands that only affect the
// layout, such as \mathbf and \hline, are removed. Unknown commands are kept.
inline std::string without_latex(std::string_view text, bool keeps_blanks) {
  // An exponent of several characters, as in w^{12}, gets parentheses in place of its braces.
  // Without them it would run into the entry that follows it.
  std::string plain = substituted(text, R"(\^ *\{ *([-\d][^}]*[^} ]) *\})", "^($1)");
  for (const auto& [commands, spelling] : latex_commands) {
    if (contains(plain, '\\')) plain = substituted(plain, commands, spelling);
  }
  // In LaTeX, ~ is a space. But "w~" is the conjugate of w, and "_~" stands for a bar.
  plain = substituted(plain, "(?<![w_])~", "\n");
  std::erase_if(plain,
                [&](char c) { return contains("{}$_", c) || (is_blank(c) && !keeps_blanks); });
  std::ranges::replace(plain, '\n', ' ');
  return plain;
}

class LatexReader {
 public:
  LatexReader(InputFile& file, MatrixQueue& queue, TableReader& table)
      : file_(file), queue_(queue), table_(table) {}

  // Reads the current line, which `code` gives without its comment. Returns false if the line is
  // neither part of a LaTeX matrix environment nor only delimiters around one.
  bool read(std::string_view code) {
    Scanner scanner(code);
    if (follows_matrix_ && first_ + 1 != queue_.added()) {
      // Rows of another matrix have been read since the last LaTeX matrix ended. So it is not clear
      // to which matrix a \right or ^T would belong, and it is refused.
      if (first_match(code, R"(^(\\right|\^))")) refuse(code);
      follows_matrix_ = false;
    }
    if (follows_matrix_) read_after(scanner);
    const std::string_view outside = open_line_ == 0 ? before_environment(code) : "";
    if (contains(outside, "\\end{array}") || contains(outside, "atrix}")) refuse(outside);
    if (outside == code && scanner.rest() == code) {
      return contains("\\$", code[0]) && take_match(scanner, formula_layout) &&
             consists_of(scanner.rest(), "\\left([");
    }
    while (!scanner.at_end()) {
      if (open_line_ == 0) {
        begin(scanner);
      } else if (std::exchange(awaits_columns_, false)) {
        // This matches a column specification such as {ccc|c} or {*{7}{c}}.
        const Match columns = take_match(scanner, R"(\s*\{([^{}]|\{[^{}]*\})*\})");
        if (columns && !consists_of(columns[0], "{}clr|:* 0123456789"))
          file_.not_read(file_.number(), columns[0]);
        has_halves_ = has_two_equal_blocks(columns[0]);
      } else if (take_match(scanner, R"((\\\\|\\cr\b)(\[[-.\d]+\w\w\])?)")) {
        end_row();
      } else if (scanner.take(end_)) {
        end_row();
        open_line_ = 0;
        table_.add_gap(Gap::title);
        follows_matrix_ = first_ + 1 == queue_.added();
        if (follows_matrix_) read_after(scanner);
      } else {
        // The row goes on at least up to the next backslash.
        row_ += take_match(scanner, R"(.[^\\]*)")[0];
      }
    }
    row_ += ' ';
    return true;
  }

  // Returns the line where the matrix environment that is still open began, or 0 if none is open.
  long open_line() const { return open_line_; }

 private:
  // Reads the text before a matrix, an opening delimiter and the start of the environment, as far
  // as the line has them. An example is "G = \left( \begin{array}". Anything between the delimiter
  // and the environment, such as I_4, would be another block of the matrix, and is refused.
  void begin(Scanner& scanner) {
    take_match(scanner, formula_layout);
    const std::string_view before = before_environment(scanner.rest());
    scanner.skip(before.size());
    const std::string_view title = before.substr(0, before.rfind("\\left"));
    const std::string_view delimiter = before.substr(title.size());
    // The pattern accepts nothing, or an opening delimiter such as "\left(" and spaces after it.
    if (!contains(delimiter, "\\right") &&
        !whole_match(delimiter, R"((\\left *\\?[({[](\s|\\[,;])*)?)"))
      refuse(delimiter);
    if (contains(before, "atrix}")) refuse(before);
    if (contains(delimiter, "\\right")) queue_.titles.read(delimiter, delimiter);
    if (!consists_of(title, "$\\[( ")) queue_.titles.read(title, title);
    if (scanner.at_end()) return;

    // This matches the start of an environment, such as \begin{pmatrix} or \begin{array}[t]. Group
    // 1 is its name in braces. The environments vmatrix (a determinant) and bordermatrix (with
    // labels) are refused.
    const Match name = take_match(
        scanner, R"(\\begin(\{(?:[pbB]?(?:small|Nice)?[Mm]atrix\*?|array|tabular)\})(\[\w\])?)");
    if (!name) refuse(scanner.rest());
    end_ = text("\\end", name[1]);
    awaits_columns_ = !contains(end_, "atrix");
    has_halves_ = false;
    open_line_ = file_.number();
    first_ = queue_.added();
    row_.clear();
    table_.add_gap(Gap::title);
  }

  void end_row() {
    const std::string written = std::exchange(row_, {});
    const std::string row(trimmed(without_latex(written, false)));
    if (row.empty() || table_.read(row, Style::latex)) return;
    if (queue_.added() == first_ && !contains(row, "\\begin")) queue_.titles.read(row, written);
    if (queue_.added() != first_ || queue_.titles.title.column_names == 0) refuse(written);
  }

  // Reads the closing delimiters and the transposition signs that follow a matrix, on the line
  // where it ends or on later ones.
  void read_after(Scanner& scanner) {
    WrittenMatrix& matrix = *queue_.find(first_);
    if (has_halves_) matrix.halved_rows = static_cast<int>(matrix.rows.size());
    while (const Match part = take_match(scanner, closer_or_transposition)) {
      matrix.description.is_transposed ^= !part[1].empty();
    }
    if (scanner.at_end()) return;
    const bool is_same_line = scanner.rest() != file_.line();
    // Refuse a matrix that is only part of a larger expression, as it is if a power, a sum, another
    // block such as I_4, a product such as \otimes, or another matrix follows.
    if (take_match(scanner, R"([\^+'|]|I_|\\(otimes|oplus|times|cdot|middle|right)\b)") ||
        (is_same_line && before_environment(scanner.rest()).empty())) {
      refuse(file_.written());
    }
    follows_matrix_ = false;
    scanner.take_any({",", "."});
    // The field may follow the matrix, as in \in \mathbb{F}_3^{4 \times 7}. Group 1 of the pattern
    // is its order.
    const std::string words = words_of(scanner.rest());
    const Match field = first_match(words, R"(^(?:in|over) (?:mathbb )?g?f (\d+) )");
    if (field && is_same_line && matrix.field.order == 0)
      matrix.field = {order_in(field[1]), NamedField::announced, file_.number()};
  }

  [[noreturn]] void refuse(std::string_view text) const {
    throw InputError(quotation(text),
                     " touches a matrix, and is not understood: write out all its entries");
  }

  InputFile& file_;
  MatrixQueue& queue_;
  TableReader& table_;
  long open_line_ = 0;
  // This is the serial number, among the file's matrices in `queue_`, of the matrix in the latest
  // LaTeX environment.
  std::size_t first_ = 0;
  // This is true if the column specification of an array or tabular, such as {ccc|c}, comes next.
  bool awaits_columns_ = false;
  bool has_halves_ = false;
  // This is true if only closing delimiters and transposition signs have come since the end of the
  // last matrix, so that a further ^T would still apply to it.
  bool follows_matrix_ = false;
  // This is the command that ends the open environment, such as \end{pmatrix}.
  std::string end_;
  std::string row_;
};

}  // namespace codeclass
