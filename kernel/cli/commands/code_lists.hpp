// These functions serve the commands that write one result for each code that the user gives. The
// type of the codes is LinearCode or AdditiveCode.
#pragma once

#include "cli/commands/stage_display.hpp"

namespace codeclass {

// Ends the list of codes that the call writes. The result has the member "count", and then
// `details`.
inline Ending finish_list(Call& call, std::uint64_t count, const JsonObject& details) {
  Ending ending = {JsonObject().add("count", to_big(count)).add_members(details)};
  call.close_list(ending);
  return ending;
}

// A Selection decides what to write for a given code. It gets the code, the text that was computed
// for it, and its position in the input, counted from 1. It is called for one code at a time, in
// the order of the input, and may return an empty text.
template <class Code>
using Selection =
    std::function<std::string(const Code&, const std::string& result, std::uint64_t index)>;

// Reads the given codes, and writes a list with the text compute(code, tester) for each, in the
// order of the input. The texts are computed on several threads. If `select` is not null, its
// results are written in their place. A code must be written as by text_of_code(). The last record
// of the list has the number of non-empty texts, and then the members of `details`.
template <class Code>
Ending list_each(Call& call, const CodeFunction<Code>& compute,
                 const Selection<Code>& select = nullptr, const JsonObject& details = {}) {
  call.write_codes("");
  std::uint64_t count = 0;
  const auto deliver = [&](const Batch<Code>& batch) {
    std::string texts;
    for (std::size_t i = 0; i < batch.results.size(); ++i) {
      const std::size_t start = texts.size();
      const std::string& result = batch.results[i];
      texts +=
          select ? select(batch.codes[i], result, batch.first_index + i) : std::string_view(result);
      count += texts.size() > start ? 1 : 0;
    }
    Output& list = call.write_codes(texts);
    // The input may be a pipe from a program that waits for these results before it sends more.
    if (!call.files.empty() && !batch.results.empty()) list.flush();
  };
  compute_for_each_code<Code>(call, compute, deliver);
  return finish_list(call, count, details);
}

}  // namespace codeclass
