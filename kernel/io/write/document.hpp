// This file lays out a document, such as the report on a classification, as plain text or as LaTeX.
#pragma once

#include "io/write/table.hpp"
#include "problem/bounds/literature.hpp"

namespace codeclass {

struct Document {
  // A section has either lines of text or a table. If it has neither, it is left out.
  struct Section {
    std::string title;
    // Each line ends in a line break. The lines are plain text, and may cite a work in
    // `references` as "[Ward98]" or "[HP03, Section 2.7]".
    std::string lines = {};
    // If this is set, the lines quote a program or a command. LaTeX then shows them character by
    // character, in typewriter type.
    bool is_literal = false;
    std::optional<Table> table = {};
  };

  std::string title;
  std::vector<Section> sections;
  Bibliography references;
};

std::string plain_document(const Document& document);
// Returns a whole LaTeX file, whose last line is \end{document}. No text in the document can act as
// a command of LaTeX.
std::string latex_document(const Document& document);

}  // namespace codeclass
