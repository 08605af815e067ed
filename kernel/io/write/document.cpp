#include "io/write/document.hpp"

#include "base/hex.hpp"
#include "base/pattern.hpp"
#include "base/text.hpp"

namespace codeclass {
namespace {

// The macro \fitted shrinks a table that would be wider or taller than the page.
constexpr std::string_view latex_preamble = R"(\documentclass{article}
\usepackage[margin=25mm]{geometry}
\usepackage{graphicx}
\newsavebox{\tablebox}
\newcommand{\fitted}[1]{\sbox\tablebox{#1}%
  \ifdim\wd\tablebox>\linewidth \sbox\tablebox{\resizebox{\linewidth}{!}{\usebox\tablebox}}\fi
  \ifdim\dp\tablebox>.4\textheight \sbox\tablebox{\resizebox*{!}{.8\textheight}{\usebox\tablebox}}\fi
  \usebox\tablebox\par}
\begin{document}
\raggedright
\setlength{\parskip}{4pt}
)";

// Returns LaTeX that prints the lines as they are, each as a paragraph. A byte that is not
// printable ASCII is shown as \xHH. A line may be broken within a very long word or number.
std::string escaped_for_latex(std::string_view lines, bool is_literal) {
  constexpr int longest_word = 70;
  std::string latex;
  int word_length = 0;
  for (const char c : lines) {
    const auto is_among = [c](std::string_view set) { return set.find(c) != set.npos; };
    if (c == ' ' || c == '\n') {
      latex += c == '\n' ? "\n\n" : word_length == 0 ? "~" : " ";
      word_length = 0;
      continue;
    }
    if (++word_length % longest_word == 0) latex += "\\allowbreak{}";
    if (c < ' ' || c > '~') {
      latex += "\\texttt{\\char92x" + to_hex({&c, 1}) + '}';
    } else if (is_among("\\^_~$<>|\"`") || (is_literal && is_among("{}'"))) {
      // The typewriter font has all of ASCII, with the upright apostrophe at position 13.
      latex += text("\\texttt{\\char", c == '\'' ? 13 : +c, '}');
    } else {
      (latex += is_among("{}%&#") ? "\\" : "") += c;
    }
  }
  return latex;
}

// Returns the LaTeX of a section, without its title. In ordinary text, parameters such as [24,12,8]
// become formulas, and citations become the command \cite.
std::string latex_body(const Document::Section& section) {
  if (section.table) {
    return text("\\fitted{%\n", render_table(*section.table, TableFormat::latex), "}\n",
                escaped_for_latex(total_line(*section.table), false));
  }
  std::string latex = escaped_for_latex(section.lines, section.is_literal);
  if (section.is_literal) return "{\\ttfamily\\frenchspacing\n" + latex + "}\n";
  latex = substituted(latex, R"(\[\d+(,\d+)+\])", "$$$0$$");
  latex = substituted(latex, R"(\[([A-Z][A-Za-z]+\d\d)\])", "\\cite{$1}");
  return substituted(latex, R"(\[([A-Z][A-Za-z]+\d\d), ([^]]+)\])", "\\cite[$2]{$1}");
}

// Returns the title, and below it the lines, indented. If there are no lines, the result is empty.
std::string plain_section(std::string_view title, const std::string& lines) {
  return lines.empty() ? "" : text('\n', title, '\n', substituted(lines, "(?m)^", "  "));
}

}  // namespace

std::string plain_document(const Document& document) {
  std::string plain = document.title + '\n';
  for (const auto& [title, lines, is_literal, table] : document.sections)
    plain += plain_section(title, table ? render_table(*table) : lines);
  std::string works;
  for (const auto& [key, work] : document.references) works += text('[', key, "] ", work, '\n');
  return plain + plain_section("References", works);
}

std::string latex_document(const Document& document) {
  std::string latex = text(latex_preamble, "{\\LARGE ", document.title, "\\par}\n\n");
  for (const Document::Section& section : document.sections) {
    if (section.table || !section.lines.empty())
      latex += text("\\section*{", section.title, "}\n", latex_body(section));
  }
  std::string works;
  for (const auto& [key, work] : document.references) {
    const std::string typeset = substituted(substituted(work, "<=", "$$\\leq$$"), "\\d\\K-", "--");
    works += text("\\bibitem{", key, "} ", typeset, ".\n");
  }
  if (!works.empty())
    latex += "\\begin{thebibliography}{99}\n" + works + "\\end{thebibliography}\n";
  return latex + "\\end{document}\n";
}

}  // namespace codeclass
