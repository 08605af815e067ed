// A command on given codes passes a function to one of these, which reads the codes, shows the
// progress, and writes the results as a list. They obey the options threads, canonizer, timeLimit,
// format and output.
#pragma once

#include "base/threads.hpp"
#include "cli/command.hpp"
#include "job/code_batches.hpp"

namespace codeclass {

// Returns the version of the canonical form that the option canonicalForm asks for. The commands
// without that option show no form, and use the latest version.
int canonical_form_version_of(const Call& call);

// This class shows the progress of the work on given codes. Once the object has existed for two
// seconds, it shows the stage that one of its testers has last announced.
class StageDisplay {
 public:
  explicit StageDisplay(Call& call) : call_(call) {}

  // Returns a tester for the call's options. It must not be used after the display has ended.
  EquivalenceTester make_tester();

 private:
  void announce(const std::string& stage);
  void show();

  Call& call_;
  const Stopwatch clock_;
  // This mutex guards the remaining members.
  std::mutex mutex_;
  std::string stage_;
  // The thread starts at the first announcement, since most calls are too short for one.
  std::optional<PeriodicThread> thread_;
};

// Such a function gets each code with its result and its position in the input, counted from 1. It
// gets them one at a time and in that order. It returns the text to write, which may be empty.
using Selection =
    std::function<std::string(const LinearCode&, const std::string& result, std::uint64_t index)>;

// Writes compute(code, tester) for each given code, or what `select` makes of it if that is not
// null. The text of a code must come from text_of_code(). The last record has the number of texts
// that were written, and then `details`.
Ending list_each(Call& call, const CodeFunction& compute, const Selection& select = nullptr,
                 const JsonObject& details = {});

// This serves the option `together`. It calls `compute` once for all the given codes, and that
// returns one text for each code, all joined.
Ending list_together(
    Call& call,
    const std::function<std::string(std::span<const LinearCode>, EquivalenceTester&)>& compute,
    const JsonObject& details = {});

}  // namespace codeclass
