#include "cli/code_batches.hpp"
#include "cli/code_list.hpp"
#include "cli/commands/commands.hpp"
#include "cli/options/file_options.hpp"
#include "code/words/minimal_words.hpp"

namespace codeclass {
namespace {

std::string words_line(const LinearCode& code, std::uint64_t /*index*/,
                       EquivalenceTester& /*tester*/) {
  const Matrix words = minimal_codewords(code);
  std::string line =
      '{' + record_of_type("words").add("count", std::to_string(words.rows())).members();
  append_json_matrix(line += R"(,"words":)", code.field(), words);
  return line += "}\n";
}

Ending run_minimal(Call& call) {
  CodeList list(call);
  for_each_code(call, {words_line, add_results_to(list)});
  return list.finish();
}

}  // namespace

Command minimal_command() {
  return {
      .name = "minimal",
      .summary = "List the minimal codewords of each code, one per scalar multiple",
      .details =
          R"(A word is minimal if only its own multiples have their support within its support.

Example:
  codeclass minimal hamming.txt)",
      .options = joined({{"q", "threads", "timeLimit", "output"}, reading_options()}),
      .files = "FILE...",
      .run = run_minimal,
  };
}

}  // namespace codeclass
