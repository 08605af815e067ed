#include "cli/code_list.hpp"
#include "cli/commands.hpp"

namespace codeclass {
namespace {

Ending run_convert(Call& call) {
  CodeList list(call);
  const std::unique_ptr<CodeSource> source = call.open_codes();
  while (const std::optional<LinearCode> code = source->next()) list.add(*code, {});
  return list.finish();
}

}  // namespace

Command convert_command() {
  return {
      .name = "convert",
      .summary = "Write codes in another format",
      .details = R"(The format of the input is detected. Each matrix is put in reduced echelon form.

Example:
  codeclass convert codes.jsonl --format magma -o codes.m)",
      .options = {"q", "format", "output"},
      .files = "FILE...",
      .run = run_convert,
  };
}

}  // namespace codeclass
