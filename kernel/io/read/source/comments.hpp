// These helpers remove the prompts and comments that stand around the statements of a program.
#pragma once

#include <utility>

#include "base/pattern.hpp"

namespace codeclass {

// This matches the prompt of an interactive system, such as "gap>", "sage:", ">>>" or "In [1]:".
// Group 1 is Python's continuation prompt "... " or R's "+ ", either of which could also be part of
// a matrix.
constexpr const char* session_prompt =
    R"(gap>|sage:|\.{4}:|>>>?|julia>|magma>|> |In ?\[\d+\]:=?|octave:\d+>|(\.{3}[ :]|\+ ))";

// Removes a prompt such as "gap> " or "In [1]: " from the start of the line, and returns whether
// there was one. The continuation prompts "... " and "+ " could also be part of a matrix. So they
// are removed only if `continues_command` says that a command from an earlier line is unfinished.
inline bool remove_prompt(std::string_view& line, bool continues_command) {
  Scanner scanner(line);
  const Match found = take_match(scanner, session_prompt);
  if (!found || (!continues_command && !found[1].empty())) return false;
  line = trimmed(scanner.rest());
  return true;
}

// This matches the text of a line up to its first comment sign, which is #, %, //, /* or (*. These
// uses of the signs start no comment: those in a string, a spreadsheet's error value such as
// "#N/A", Mathematica's call as in "{{1,0},{0,1}} // Transpose", and the remainder of Python or R
// as in "A % 2".
constexpr const char* code_before_comment =
    R"((?:[\d\s,[*^]++|"[^"]*+"?|#(?=N/A|DIV/|REF!|VALUE!|NAME\?|NUM!)|\}\}\s*// *[A-Za-z]+;?$)"
    R"(|[A-Za-z\])]\s*%%? *\d+ *(?=[),#]|$)|(?!//|/\*|\(\*[ *])[^#%])*+)";

// Splits each line of a program into its code and its comment. A comment starts with #, % or //, or
// is enclosed in /* */ or (* *), in which case it may span several lines.
struct CommentSplitter {
  void split(std::string_view line) {
    code = comment = "";
    has_comment = !awaited.empty();
    for (Scanner scanner(line); !scanner.at_end();) {
      if (awaited.empty()) {
        code += take_match(scanner, code_before_comment)[0];
        // This matches the sign that starts the comment: /*, (*, or any sequence of #, % and /.
        const Match start = take_match(scanner, R"(/\*|\(\*.|[#%/]+)");
        has_comment |= bool(start);
        awaited = start[0] == "/*" ? "*/" : (start[0].starts_with('(') ? "*)" : "");
      }
      const std::size_t end = awaited.empty() ? line.npos : scanner.rest().find(awaited);
      comment += scanner.rest().substr(0, end);
      if (end == line.npos) break;
      scanner.skip(end + std::exchange(awaited, "").size());
    }
  }

  std::string code;
  std::string comment;
  bool has_comment = false;
  // If a comment is still open, this is the "*/" or "*)" that will end it. Otherwise it is empty.
  std::string_view awaited;
};

}  // namespace codeclass
