#include "io/additive/file_readers.hpp"

#include "base/pattern.hpp"

namespace codeclass {

bool names_logicals(std::string_view words) {
  return bool(whole_match(
      words, R"([#%/ ]*(?:(?:[xz] )?(?:logical|destabili[sz]er)s? (?:[xz] )?(?:op\w* )?)"
             R"(|l ?[xz] |[xz] ?(?:l|bar|~) |(?:bar|overline) [xz] )(?:\d+ )?(?:= )?)"));
}

void check_title(std::string_view words, const ReadAdditive& read, InputFile& file) {
  const Match said = first_match(words, R"((?|\[ \[ (\d+) (\d+) |\bn = (\d+) k = (\d+) ))");
  const AdditiveCode& code = read.code;
  if (!said || !code.kind.is_quantum() ||
      (said[1] == text(code.length()) && said[2] == text(code.dimension())))
    return;
  file.warn(read.line, "the text above speaks of a [[", said[1], ',', said[2],
            "]] code, but this is a ", code.parameters_text(), " code");
}

}  // namespace codeclass
