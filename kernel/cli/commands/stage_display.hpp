// This file lets a command compute something for the codes that the user gives, on the threads and
// under the limits of the call, and shows how far that has got.
#pragma once

#include <mutex>

#include "base/threads.hpp"
#include "cli/command.hpp"
#include "job/code_batches.hpp"

namespace codeclass {

// Returns the version of the canonical form that the option canonicalForm asks for. A command
// without that option never outputs a canonical form, so it uses the latest version.
int canonical_form_version_of(const Call& call);

// This class tells the user which step of a long computation on given codes is under way. The
// objects from make_tester() announce each long step as it begins. Once the display has existed for
// two seconds, it shows the latest announcement as the progress of the call.
class StageDisplay {
 public:
  explicit StageDisplay(Call& call) : call_(call) {}

  // Returns an object that computes canonical forms and automorphism groups under the call's
  // options. It must not be used after this display has been destroyed.
  EquivalenceTester make_tester();

 private:
  void announce(const std::string& stage);
  void show();

  Call& call_;
  const Stopwatch clock_;
  // This mutex guards the members below it.
  std::mutex mutex_;
  std::string stage_;
  // This thread calls show(). It starts only at the first announcement, since most calls never make
  // one.
  std::optional<PeriodicThread> thread_;
};

// Returns on how many threads the codes that the call is given are worked on.
int threads_for_codes(const Call& call);

// Calls compute(code, tester) for each code that the call is given, on several threads, and passes
// the results to `deliver` in the order of the input.
template <class Code>
void compute_for_each_code(Call& call, const CodeFunction<Code>& compute,
                           const std::function<void(const Batch<Code>&)>& deliver) {
  const auto next = [&] {
    if constexpr (std::is_same_v<Code, LinearCode>) {
      return call.next();
    } else {
      return call.next_additive();
    }
  };
  StageDisplay display(call);
  for_each_code<Code>({next, [&] { return display.make_tester(); }, compute, deliver},
                      threads_for_codes(call));
}

}  // namespace codeclass
