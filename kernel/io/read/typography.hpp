// The signs that papers and terminals use in matrices, and their spelling in ASCII.
#pragma once

#include "io/read/pattern.hpp"

namespace codeclass {

// Each pattern in UTF-8 is followed by what replaces it. A bar over a letter becomes ~ after it.
// Other characters stay as they are, so that no grammar accepts them.
constexpr std::pair<const char*, const char*> ascii_spellings[] = {
    // These are byte-order marks, which joined files have anywhere, and a terminal's colour codes.
    {"\uFEFF|\u200B|\x1A|\f|\x1B\\[[\\d;?]*.?", ""},
    {"−|–|—", "-"},
    {"“|”", "\""},
    {"ω|𝜔", "w"},
    {"ϖ|ῶ", "w~"},
    {"\u0304|\u0305", "~"},
    {"α", "a"},
    {"²", "^2"},
    {"³", "^3"},
    {"₂", "_2"},
    {"₃", "_3"},
    {"₄", "_4"},
    {"₅", "_5"},
    {"𝔽", "GF"},
    {"·|⋅", "."},
    {"…|⋯|⋮", "..."},
    {"│|⎡|⎢|⎣|⎤|⎥|⎦|⎛|⎜|⎝|⎞|⎟|⎠", "|"},
    // The last of these blanks is the no-break space of Latin-1.
    {"\u00A0|\u2007|\u2009|\u202F|\u3000|\xA0", " "},
};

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
