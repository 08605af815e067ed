#include "cli/code_list.hpp"

namespace codeclass {
namespace {

constexpr std::chrono::milliseconds display_interval(500);
constexpr double seconds_before_display = 2;

Ending finish_list(Call& call, std::uint64_t count, const JsonObject& details) {
  Ending ending = {JsonObject().add("count", to_big(count)).add_members(details)};
  call.close_list(ending);
  return ending;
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
                           [this](const std::string& stage) { announce(stage); }};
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
  return;  // The output has failed, which the command learns at its own next write.
}

Ending list_each(Call& call, const CodeFunction& compute, const Selection& select,
                 const JsonObject& details) {
  call.write_codes("");
  int threads = std::min(run_options_of(call.options).threads, available_cores());
  if (call.files.empty()) threads = std::clamp(static_cast<int>(call.codes.size()), 1, threads);
  std::uint64_t count = 0;
  const auto deliver = [&](const Batch& batch) {
    std::string texts;
    for (std::size_t i = 0; i < batch.results.size(); ++i) {
      const std::size_t start = texts.size();
      const std::string& result = batch.results[i];
      texts +=
          select ? select(batch.codes[i], result, batch.first_index + i) : std::string_view(result);
      count += texts.size() > start ? 1 : 0;
    }
    Output& list = call.write_codes(texts);
    // A file may be a pipe whose writer waits for these results.
    if (!call.files.empty() && !batch.results.empty()) list.flush();
  };
  StageDisplay display(call);
  for_each_code(
      {[&] { return call.next(); }, [&] { return display.make_tester(); }, compute, deliver},
      threads);
  return finish_list(call, count, details);
}

Ending list_together(
    Call& call,
    const std::function<std::string(std::span<const LinearCode>, EquivalenceTester&)>& compute,
    const JsonObject& details) {
  call.write_codes("");
  const Stage reading("reading the codes");
  const std::vector<LinearCode> codes = all_codes(call);
  if (codes.empty()) throw InputError("together needs at least one code");
  const Stage labelling("labelling the codes together");
  StageDisplay display(call);
  EquivalenceTester tester = display.make_tester();
  call.write_codes(compute(codes, tester));
  return finish_list(call, codes.size(), details);
}

}  // namespace codeclass
