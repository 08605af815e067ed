// This file implements the command merge. A run can be divided into shards, which are independent
// processes that each write a file. The command adds up their counts, or joins their lists of
// codes.
#include "cli/commands/commands.hpp"
#include "cli/commands/job_call.hpp"
#include "io/shard_files.hpp"

namespace codeclass {

Ending run_merge(Call& call) {
  if (call.files.empty()) throw InputError("merge needs the files of the shards");
  check_output(call);
  const Stage stage("merging the shards");
  const Merged merged = merge_shards(read_shard_files(call.files));
  Job job = merged.job;
  const Problem& problem = job.problem;
  for (const std::string& warning : merged.warnings) call.warn(warning);

  const Equivalence equivalence = equivalence_of_shard(call.files.front());
  Ending ending;
  if (merged.has_codes) {
    warn_of_lost_attributes(call);
    for (const Invariant invariant : invariants_of(call.options, "attributes"))
      check_invariant(invariant, problem.kind);
    if (call.options.flag("showZeros") && !call.options.has("report"))
      call.warn("showZeros has no effect: the shards hold codes, and no table is written");
    if (tabulates_form(call.options) &&
        !problem.group.preserves(*problem.field, problem.constraints.hull_form)) {
      throw InputError(
          "the equivalence of these shards does not preserve the hull: give them the attribute "
          "hullDimension too");
    }
    CallSink sink(call, job);
    job.sink = &sink;
    join_codes(merged, call.files, sink);
    ending = ending_of(call, job, merged.report, equivalence);
    call.close_list(ending);
  } else {
    if (!call.options.words("attributes").empty())
      call.warn("attributes has no effect: the shards hold counts, and no codes");
    ending = ending_of(call, job, merged.report, equivalence);
    write_counts(call, table_of(call, job, merged.report.rows), table_format_of(call.options),
                 ending);
  }
  const TableAxes axes = axes_of(problem.cells);
  std::vector<std::string_view> by(job.options.by.size());
  std::ranges::transform(job.options.by, by.begin(), invariant_name);
  ending.details.add("holds", merged.has_codes ? "codes" : "counts");
  ending.details.add("q", problem.kind.field_order(*problem.field))
      .add("d", problem.constraints.distance);
  ending.details.add("n", std::vector(axes.lengths.begin(), axes.lengths.end()));
  ending.details.add("k", std::vector(axes.dimensions.begin(), axes.dimensions.end()))
      .add("by", by);
  return ending;
}

}  // namespace codeclass
