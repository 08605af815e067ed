// Matrices that are copied from papers and terminals contain signs such as ω, ² and the Unicode
// minus. This file gives their spellings in ASCII.
#pragma once

#include "base/pattern.hpp"

namespace codeclass {

// Each pair is a regular expression in UTF-8 and the ASCII text that replaces its matches. A bar
// over a letter becomes ~ after the letter. Other characters stay as they are, so that no reader
// accepts them as part of a matrix.
constexpr std::pair<const char*, const char*> ascii_spellings[] = {
    // These invisible characters are removed: a byte-order mark (which concatenated files may have
    // anywhere), a zero-width space, Ctrl-Z, a form feed, and a terminal's colour code such as
    // ESC[31m.
    {"\uFEFF|\u200B|\x1A|\f|\x1B\\[[\\d;?]*.?", ""},
    {"−|–|—", "-"},
    {"“|”", "\""},
    {"ω|𝜔", "w"},
    {"ϖ|ῶ", "w~"},
    {"\u0304|\u0305", "~"},
    {"α", "a"},
    // A sequence of raised or lowered digits is one number, so it gets one sign ^ or _. The digits
    // themselves are replaced by in_ascii().
    {"(?:⁰|¹|²|³|⁴|⁵|⁶|⁷|⁸|⁹)++", "^$0"},
    {"(?:₀|₁|₂|₃|₄|₅|₆|₇|₈|₉)++", "_$0"},
    {"𝔽", "GF"},
    {"·|⋅", "."},
    {"…|⋯|⋮", "..."},
    {"│|⎡|⎢|⎣|⎤|⎥|⎦|⎛|⎜|⎝|⎞|⎟|⎠", "|"},
    // These are no-break, thin and wide spaces. The single byte A0 is the no-break space of
    // Latin-1.
    {"\u00A0|\u2007|\u2009|\u202F|\u3000|\xA0", " "},
};

// Returns the text with the signs that are listed above in their ASCII spelling, so that "ω²" gives
// "w^2" and "𝔽₁₆" gives "GF_16".
inline std::string in_ascii(std::string text) {
  for (const auto& [signs, ascii] : ascii_spellings) text = substituted(text, signs, ascii);
  int digit = 0;
  for (const char* signs : {"⁰|₀", "¹|₁", "²|₂", "³|₃", "⁴|₄", "⁵|₅", "⁶|₆", "⁷|₇", "⁸|₈", "⁹|₉"})
    text = substituted(text, signs, std::to_string(digit++).c_str());
  return text;
}

// Returns whether the text has any byte but printable ASCII, tabs and line ends. The loop has no
// branches, so that it is vectorised.
inline bool has_typography(std::string_view text) {
  unsigned char any = 0;
  for (const char c : text) {
    const unsigned char is_unprintable = static_cast<unsigned char>(c - ' ') > '~' - ' ';
    any |= is_unprintable - (c == '\t') - (c == '\n') - (c == '\r');
  }
  return any != 0;
}

}  // namespace codeclass
