// This file implements the commands subcodes, supercodes and neighbours, which list codes on the
// same coordinates as the codes that the user gives.
#include "cli/commands/commands.hpp"
#include "cli/commands/job_call.hpp"
#include "cli/commands/stage_display.hpp"
#include "problem/prescribed_group.hpp"
#include "search/related/related_codes.hpp"

namespace codeclass {
namespace {

// Returns the job that the call's options state for codes with the field and the length of `given`.
// Unless the options say otherwise, it allows zero columns and every dimension.
Job job_beside(Call& call, const LinearCode& given) {
  call.options.set("n", text(given.length()));
  if (!call.command->takes("k")) call.options.set("k", text("0..", given.length()));
  if (!call.options.has("dualDistance")) call.options.set("dualDistance", "1");
  Job job = stated_job(call, &given.field());
  if (has_prescribed_group(job.problem)) {
    throw InputError(call.command->name,
                     " cannot take a prescribed group; it takes automorphismOrder");
  }
  return job;
}

// Writes one list with the codes that `search` finds for all the given codes.
Ending list_related(Call& call, decltype(list_subcodes)& search) {
  check_output(call);
  const RunOptions run = run_options_of(call.options);
  if (run.limit == 0) throw InputError("limit must be at least 1, not 0");
  StageDisplay display(call);
  RelatedList list = {.by_orbits = call.options.flag("orbits")};
  while (list.testers.size() < std::min(run.threads, available_cores()))
    list.testers.push_back(display.make_tester());
  std::map<std::pair<int, int>, Job> jobs;
  while (const std::optional<LinearCode> given = call.next()) {
    const std::pair space = {given->field().order(), given->length()};
    if (!jobs.contains(space)) jobs.emplace(space, job_beside(call, *given));
    const Job& job = jobs.at(space);
    CallSink sink(call, job);
    list.deliver = [&](const LinearCode& code) {
      std::string bytes;
      sink.encode(code, bytes);
      sink.write(bytes);
      if (list.count == run.limit) throw Stopped{Stop::limit};
    };
    call.write_codes("");
    search(*given, job.problem, list);
  }
  if (!call.is_request) call.info(1, text(list.by_orbits ? "orbits: " : "classes: ", list.count));
  Ending ending = {JsonObject().add("count", to_big(list.count))};
  call.close_list(ending);
  return ending;
}

}  // namespace

Ending run_subcodes(Call& call) { return list_related(call, list_subcodes); }

Ending run_supercodes(Call& call) { return list_related(call, list_supercodes); }

Ending run_neighbours(Call& call) {
  // The codes are self-dual under the inner product that one of these options names. If several
  // do, the last decides.
  std::string form = "euclidean";
  for (const char* const name : {"form", "selfOrthogonal", "selfDual"}) {
    if (call.options.text(name).value_or("false") != "false") form = *call.options.text(name);
  }
  call.options.set("selfDual", form);
  return list_related(call, list_neighbours);
}

}  // namespace codeclass
