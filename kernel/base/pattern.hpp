// These functions match regular expressions, with which the parsers of input files recognise
// tokens, labels, prompts of other programs and the like. A pattern must be a string literal in the
// syntax of Perl, and it matches bytes. Many patterns use the possessive repetitions "*+" and "++",
// which never give back what they have matched, and so need no stack for backtracking in a long
// text.
#pragma once

#include <array>

#include "base/scanner.hpp"

namespace codeclass {

struct Match {
  explicit operator bool() const { return last_group >= 0; }
  std::string_view operator[](int group) const { return groups[group]; }

  // This is the number of the last capture group of the regular expression that took part in the
  // match, or -1 if there is no match.
  int last_group = -1;
  // These are the texts that the capture groups of the regular expression matched. Group 0 is the
  // whole match. A group that took no part in it is empty.
  std::array<std::string_view, 8> groups = {};
};

// Returns the first match of the pattern anywhere in the text.
Match first_match(std::string_view text, const char* pattern);
// Matches the pattern against the whole text, from its first byte to its last.
Match whole_match(std::string_view text, const char* pattern);
// Matches the pattern at the position of the scanner, and moves the scanner past the match, if any.
Match take_match(Scanner& scanner, const char* pattern);

// Returns the text with each match of the regular expression `pattern` replaced by `replacement`,
// in which $1 stands for the first capture group.
std::string substituted(std::string_view text, const char* pattern, const char* replacement);

}  // namespace codeclass
