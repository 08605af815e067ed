// These helpers remove the prompts and comments that stand around the statements of a program.
#pragma once

#include <string>

namespace codeclass {

// Removes a prompt such as "gap> " or "In [1]: " from the start of the line, and returns whether
// there was one. The continuation prompts "... " and "+ " could also be part of a matrix. So they
// are removed only if `continues_command` says that a command from an earlier line is unfinished.
bool remove_prompt(std::string_view& line, bool continues_command);

// Splits each line of a program into its code and its comment. A comment starts with #, % or //, or
// is enclosed in /* */ or (* *), in which case it may span several lines.
struct CommentSplitter {
  void split(std::string_view line);

  std::string code;
  std::string comment;
  bool has_comment = false;
  // If a comment is still open, this is the "*/" or "*)" that will end it. Otherwise it is empty.
  std::string_view awaited;
};

}  // namespace codeclass
