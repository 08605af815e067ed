#include "io/read/source/comments.hpp"

#include <utility>

#include "base/pattern.hpp"

namespace codeclass {
namespace {

// This matches the text of a line up to its first comment sign, which is #, %, //, /* or (*. These
// uses of the signs start no comment: those in a string, a spreadsheet's error value such as
// "#N/A", Mathematica's call as in "{{1,0},{0,1}} // Transpose", and the remainder of Python or R
// as in "A % 2".
constexpr const char* code_before_comment =
    R"((?:[\d\s,[*^]++|"[^"]*+"?|#(?=N/A|DIV/|REF!|VALUE!|NAME\?|NUM!)|\}\}\s*// *[A-Za-z]+;?$)"
    R"(|[A-Za-z\])]\s*%%? *\d+ *(?=[),#]|$)|(?!//|/\*|\(\*[ *])[^#%])*+)";

// This matches the prompt of an interactive system, such as "gap>", "sage:", ">>>" or "In [1]:".
// Group 1 is Python's continuation prompt "... " or R's "+ ", either of which could also be part of
// a matrix.
constexpr const char* prompt =
    R"(gap>|sage:|\.{4}:|>>>?|julia>|magma>|> |In ?\[\d+\]:=?|octave:\d+>|(\.{3}[ :]|\+ ))";

}  // namespace

bool remove_prompt(std::string_view& line, bool continues_command) {
  Scanner scanner(line);
  const Match found = take_match(scanner, prompt);
  if (!found || (!continues_command && !found[1].empty())) return false;
  line = trimmed(scanner.rest());
  return true;
}

void CommentSplitter::split(std::string_view line) {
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

}  // namespace codeclass
