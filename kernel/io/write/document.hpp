// This file lays out a document, such as the report on a classification, as plain text or as LaTeX.
#pragma once

#include "base/hex.hpp"
#include "base/pattern.hpp"
#include "io/write/table.hpp"

namespace codeclass {

struct Document {
  // A section has either lines of text or a table. If it has neither, it is left out.
  struct Section {
    std::string title;
    // These lines are plain text, and each ends in a line break.
    std::string lines = {};
    // If this is set, the lines quote a program or a command. LaTeX then shows them character by
    // character, in typewriter type.
    bool is_literal = false;
    std::optional<Table> table = {};
  };

  std::string title;
  std::vector<Section> sections;
};

// Returns the document as text, in which the lines of each section are indented below its title.
inline std::string plain_document(const Document& document) {
  std::string plain = document.title + '\n';
  for (const auto& [title, lines, is_literal, table] : document.sections) {
    const std::string body = table ? render_table(*table) : lines;
    if (!body.empty()) plain += text('\n', title, '\n', substituted(body, "(?m)^", "  "));
  }
  return plain;
}

// Returns LaTeX that prints the lines as they are, each as a paragraph, so that nothing in them can
// act as a command. A byte that is not printable ASCII is shown as \xHH.
inline std::string escaped_for_latex(std::string_view lines, bool is_literal) {
  std::string latex;
  for (const char c : lines) {
    const auto is_among = [c](std::string_view set) { return set.find(c) != set.npos; };
    if (c != '\n' && (c < ' ' || c > '~')) {
      latex += "\\texttt{\\char92x" + to_hex({&c, 1}) + '}';
    } else if (is_among("\\^_~$<>|\"`") || (is_literal && is_among("{}'"))) {
      // The typewriter font has all of ASCII, with the upright apostrophe at position 13.
      latex += text("\\texttt{\\char", c == '\'' ? 13 : +c, '}');
    } else {
      latex += std::string(is_among("{}%&#") ? "\\" : c == '\n' ? "\n" : "") + c;
    }
  }
  // Indentation and repeated spaces are kept, and a line may be broken within a very long number or
  // permutation.
  latex = substituted(latex, "(?<=\\s) ", "~");
  return substituted(latex, "[0-9(),/]{70}", "$0\\allowbreak{}");
}

// The macro \fitted shrinks a table that would be wider or taller than the page.
constexpr std::string_view latex_preamble = R"(\documentclass{article}
\usepackage[margin=25mm]{geometry}
\usepackage{graphicx}
\newsavebox{\tab}
\newcommand{\fitted}[1]{\sbox\tab{#1}%
  \ifdim\wd\tab>\linewidth \sbox\tab{\resizebox{\linewidth}{!}{\usebox\tab}}\fi
  \ifdim\dp\tab>.4\textheight \resizebox*{!}{.8\textheight}{\usebox\tab}\else \usebox\tab\fi\par}
\begin{document} \raggedright \frenchspacing \setlength{\parskip}{4pt}
)";

// Returns the document as a whole LaTeX file, whose last line is \end{document}.
inline std::string latex_document(const Document& document) {
  std::string latex = text(latex_preamble, "{\\LARGE ", document.title, "\\par}\n\n");
  for (const auto& [title, lines, is_literal, table] : document.sections) {
    const std::string body = escaped_for_latex(table ? total_line(*table) : lines, is_literal);
    if (body.empty()) continue;
    latex += "\\section*{" + title + "}\n";
    if (table) latex += "\\fitted{%\n" + render_table(*table, TableFormat::latex) + "}\n";
    latex += is_literal ? "{\\ttfamily\n" + body + "}\n" : body;
  }
  return latex + "\\end{document}\n";
}

}  // namespace codeclass
