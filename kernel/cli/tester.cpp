#include "cli/tester.hpp"

#include "base/error.hpp"
#include "cli/options/run_options.hpp"
#include "cli/stage_display.hpp"

namespace codeclass {

int canonical_form_version_of(const Call& call) {
  if (call.command != "canon") return latest_canonical_form_version;
  const auto version = call.options.integer("canonicalForm").value_or(canonical_form_version);
  if (version != 1 && version != 2) throw InputError("canonicalForm must be 1 or 2, not ", version);
  return static_cast<int>(version);
}

EquivalenceTester tester_for(const Call& call) {
  const WorkLimit work_limit = {call.options.seconds("timeLimit").has_value(),
                                StageDisplay::announce};
  return EquivalenceTester(canonizer_of(call.options),
                           {canonical_form_version_of(call), work_limit});
}

}  // namespace codeclass
