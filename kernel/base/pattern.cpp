#include "base/pattern.hpp"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <map>
#include <memory>

#include "base/check.hpp"

namespace codeclass {
namespace {

PCRE2_SPTR bytes_of(const char* text) { return reinterpret_cast<PCRE2_SPTR>(text ? text : ""); }

const pcre2_code* compiled(const char* pattern, int options) {
  thread_local std::map<std::pair<const char*, int>, std::shared_ptr<pcre2_code>> patterns;
  std::shared_ptr<pcre2_code>& code = patterns[{pattern, options}];
  if (code) return code.get();
  int error = 0;
  PCRE2_SIZE place = 0;
  code.reset(pcre2_compile(bytes_of(pattern), PCRE2_ZERO_TERMINATED, options, &error, &place, {}),
             pcre2_code_free);
  ensure(code != nullptr, "every pattern is valid");
  pcre2_jit_compile(code.get(), PCRE2_JIT_COMPLETE);
  return code.get();
}

// Returns the status of a call of PCRE2 if it means a match or no match. Any other status is taken
// to mean that the text exceeded PCRE2's limits on work or memory, and throws InputError.
int checked(int status) {
  if (status >= PCRE2_ERROR_NOMATCH) return status;
  throw InputError("this line is too long to be understood: break it up, or remove it");
}

Match match_of(std::string_view text, const pcre2_code* code) {
  Match match;
  thread_local const std::shared_ptr<pcre2_match_data> data(
      pcre2_match_data_create(match.groups.size(), {}), pcre2_match_data_free);
  // PCRE2's default limit of 10^7 steps for one match is too low for a text that lists millions of
  // entries, so the limit is raised with the length of the text.
  thread_local const std::shared_ptr<pcre2_match_context> limits(pcre2_match_context_create({}),
                                                                 pcre2_match_context_free);
  pcre2_set_match_limit(&*limits, 10'000'000 + 8 * std::min<std::size_t>(text.size(), 1 << 28));
  const int count =
      checked(pcre2_match(code, bytes_of(text.data()), text.size(), 0, 0, &*data, &*limits));
  ensure(count != 0, "a Match has room for all groups of its pattern");
  for (const PCRE2_SIZE* ends = pcre2_get_ovector_pointer(&*data); match.last_group + 1 < count;
       ends += 2)
    match.groups[++match.last_group] =
        text.substr(std::min(ends[0], text.size()), ends[1] - ends[0]);
  return match;
}

}  // namespace

Match first_match(std::string_view text, const char* pattern) {
  return match_of(text, compiled(pattern, 0));
}

Match whole_match(std::string_view text, const char* pattern) {
  return match_of(text, compiled(pattern, PCRE2_ANCHORED | PCRE2_ENDANCHORED));
}

Match take_match(Scanner& scanner, const char* pattern) {
  const Match match = match_of(scanner.rest(), compiled(pattern, PCRE2_ANCHORED));
  scanner.skip(match[0].size());
  return match;
}

// If the result does not fit into the buffer, PCRE2 reports the size that it needs, and the second
// pass of the loop succeeds.
std::string substituted(std::string_view text, const char* pattern, const char* replacement) {
  constexpr int options =
      PCRE2_SUBSTITUTE_GLOBAL | PCRE2_SUBSTITUTE_UNSET_EMPTY | PCRE2_SUBSTITUTE_OVERFLOW_LENGTH;
  std::string result(2 * text.size() + 1, '\0');
  for (PCRE2_SIZE size = result.size();; result.resize(size)) {
    const int status =
        pcre2_substitute(compiled(pattern, 0), bytes_of(text.data()), text.size(), 0, options, {},
                         {}, bytes_of(replacement), PCRE2_ZERO_TERMINATED,
                         reinterpret_cast<PCRE2_UCHAR*>(result.data()), &size);
    if (status != PCRE2_ERROR_NOMEMORY && checked(status) >= 0) return result.erase(size);
  }
}

}  // namespace codeclass
