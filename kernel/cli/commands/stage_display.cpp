#include "cli/commands/stage_display.hpp"

namespace codeclass {
namespace {

constexpr std::chrono::milliseconds display_interval(500);
constexpr double seconds_before_display = 2;

int threads_of(const Call& call) {
  return std::min(run_options_of(call.options).threads, available_cores());
}

}  // namespace

int canonical_form_version_of(const Call& call) {
  if (!call.command->takes("canonicalForm")) return latest_canonical_form_version;
  const auto version = call.options.integer("canonicalForm").value_or(canonical_form_version);
  if (version != 1 && version != 2) throw InputError("canonicalForm must be 1 or 2, not ", version);
  return static_cast<int>(version);
}

EquivalenceTester StageDisplay::make_tester() {
  const WorkLimit limit = {call_.options.has("timeLimit"),
                           [this](const std::string& stage) { announce(stage); },
                           threads_of(call_)};
  return EquivalenceTester(canonizer_of(call_.options), {canonical_form_version_of(call_), limit});
}

void StageDisplay::announce(const std::string& stage) {
  const std::lock_guard lock(mutex_);
  stage_ = stage;
  if (!thread_ && call_.wants_progress()) thread_.emplace(display_interval, [this] { show(); });
}

void StageDisplay::show() try {
  const std::lock_guard lock(mutex_);
  const double seconds = clock_.seconds();
  if (seconds < seconds_before_display) return;
  call_.progress({.seconds = seconds, .message = text(static_cast<int>(seconds), " s: ", stage_)});
} catch (const Fault&) {
  // The progress could not be written. The command meets the same error at its own next write.
  return;
}

int threads_for_codes(const Call& call) {
  const int codes = static_cast<int>(call.codes.size() + call.additive_codes.size());
  return call.files.empty() ? std::clamp(codes, 1, threads_of(call)) : threads_of(call);
}

}  // namespace codeclass
