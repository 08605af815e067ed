// This file implements the commands that search for codes: classify, extend, find, count, estimate
// and optimal.
#include <cmath>

#include "base/wording.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/job_call.hpp"
#include "io/write/report.hpp"
#include "job/find.hpp"
#include "problem/request.hpp"

namespace codeclass {
namespace {

// Runs a count or classification, and on the command line tells the user how many classes it has
// found. If this process is one shard of a run that is divided among several processes, the command
// merge can read its output only in `mergeable_format`, so the user is told if the format is
// another.
Report run_and_tell(Call& call, const Job& job, std::string_view mergeable_format) {
  if (job.options.shard &&
      call.options.text("format").value_or(text(mergeable_format)) != mergeable_format)
    call.info(1, text("merge reads shards only in the format ", mergeable_format));
  check_output(call);
  Report report = run_job(job);
  if (!report.stop && !call.is_request) {
    const std::string scope = job.options.shard ? " in this shard" : "";
    call.info(1, text(*report.count, report.count == 1 ? " class" : " classes", scope,
                      " (method: ", report.method,
                      report.searches.empty() ? "" : "; search: " + listed(report.searches),
                      "; group: ", group_name(job.problem), ")"));
  }
  return report;
}

Ending list_classes(Call& call, Job job) {
  CallSink sink(call, job);
  job.sink = &sink;
  Ending ending =
      ending_of(call, job, run_and_tell(call, job, "jsonl"), equivalence_of(call.options));
  call.close_list(ending);
  return ending;
}

// Returns how the command optimal has ended. It has stopped early if a distance, or a number of
// classes that the user asked for, is unknown.
Ending ending_of_optimal(const Job& job, const OptimalCodes& table) {
  const auto open = std::ranges::count_if(
      table.cells, [&](const DistanceBounds& bounds) { return !table.is_answered(bounds); });
  if (open == 0) return {};
  const std::string consequence =
      text(counted(open, "cell"), open == 1 ? " is" : " are", " undecided");
  if (table.was_interrupted) return early_stop({Stop::signal}, consequence);
  if (job.options.time_limit) return early_stop({Stop::time_limit}, consequence);
  return {{}, Stopped{Stop::limit}, "stopped at the limits of the searches: " + consequence};
}

}  // namespace

Ending run_classify(Call& call) { return list_classes(call, stated_job(call)); }

Ending run_extend(Call& call) {
  const Stage stage("reading the given codes and sorting them into classes");
  const std::vector<LinearCode> given = all_codes(call);
  Job job = stated_job(call, call.options.has("q") || given.empty() ? nullptr : &given[0].field());
  restrict_to_extensions(job, given, *call.options.integer<Derivation>("as"));
  return list_classes(call, std::move(job));
}

// Unlike classify, the command find has finished, and has not stopped early, once it has as many
// codes as the option `limit` asks for.
Ending run_find(Call& call) {
  Job job = stated_job(call);
  if (!job.options.limit) job.options.limit = 1;
  check_output(call);
  CallSink sink(call, job);
  job.sink = &sink;
  const Report report = find_codes(job);

  const BigInt count = report.count.value_or(to_big(*job.options.limit));
  Ending ending = {JsonObject().add("count", count).add("method", report.method)};
  if (report.stop != Stop::limit) {
    ending = ending_of(call, job, report, equivalence_of(call.options));
  } else if (job.options.verify || job.options.confirm) {
    call.warn(text(
        call.options.has("report") ? "no report was written" : "nothing was verified or confirmed",
        ", since the search ended as soon as it had the codes"));
  }
  ending.details.add("complete", !report.stop && job.shard().count == 1);
  call.close_list(ending);
  if (report.stop || report.count > 0) return ending;

  // No code was found. This proves that there is none only if the run was not divided among several
  // processes (shards). A shard that found none is reported to the user as undecided. Its output
  // file has been closed as a finished one above, so that the command merge can complete the proof
  // from all the shards.
  ending.answered_no = job.shard().count == 1;
  if (call.is_request) return ending;
  if (ending.answered_no) {
    call.info(1, text("there is no such code (method: ", report.method, ")"));
  } else {
    ending.stop = Stopped{Stop::limit};
    ending.stop_message =
        "undecided: this shard has no code, and only all the shards together "
        "can prove that there is none";
  }
  return ending;
}

Ending run_count(Call& call) {
  const Job job = stated_job(call);
  const TableFormat format =
      table_format_of(call.options, job.options.shard ? TableFormat::json : TableFormat::table);
  const Report report = run_and_tell(call, job, "json");
  Ending ending = ending_of(call, job, report, equivalence_of(call.options));
  if (!ending.stop) write_counts(call, table_of(call, job, report.rows), format, ending);
  return ending;
}

Ending run_estimate(Call& call) {
  const Job job = stated_job(call);
  const TableFormat format = table_format_of(call.options);
  if (format == TableFormat::latex) throw InputError("an estimate has no format latex");
  const Estimate estimate = estimate_job(job);
  if (estimate.stop) {
    std::string consequence = "there is no estimate";
    if (estimate.seconds > 0) {
      consequence +=
          text(", since the sample has not reached the last level; the search takes more than ",
               duration_text(estimate.seconds));
    }
    return early_stop(*estimate.stop, consequence);
  }
  JsonObject details;
  const BigInt count = estimate.count.value_or(0);
  details.add("count", count).add("milliseconds", BigInt(std::ceil(1000 * estimate.seconds)));
  details.add("method", estimate.method).add("threads", job.options.threads);
  details.add("search", estimate.searches).add("metCodes", estimate.count.has_value());
  if (call.is_request) return {details};

  if (format == TableFormat::json) {
    call.print(details.line());
  } else if (format == TableFormat::csv) {
    call.print(text("count,seconds,threads,method\n", count, ',', estimate.seconds, ',',
                    job.options.threads, ',', estimate.method, '\n'));
  } else {
    const std::string shown = estimate.count ? count.get_str() : "unknown: the sample met no code";
    call.print(text("count    ", shown, "\nseconds  ", estimate.seconds, " (",
                    duration_text(estimate.seconds), ")\nthreads  ", job.options.threads,
                    "\nmethod   ", estimate.method, '\n'));
    if (!estimate.searches.empty()) call.print(text("search   ", listed(estimate.searches), '\n'));
  }
  return {details};
}

// A JSON request may name the format "all". The last line of its reply then holds the table in
// every format, so that GAP can show it in any of them later without another search.
Ending run_optimal(Call& call) {
  const Job job = stated_job(call);
  const bool wants_all_formats = call.only_replies() && call.options.text("format") == "all";
  const TableFormat format = wants_all_formats ? TableFormat::table : table_format_of(call.options);
  check_output(call);
  const OptimalCodes table = find_optimal_codes(job, call.options.flag("classes"));

  Ending ending = ending_of_optimal(job, table);
  if (table.counts_classes)
    ending.details.add("group", group_record(equivalence_of(call.options), job.problem));
  const auto rendered = [&](TableFormat chosen) {
    return render_distances(table, axes_of(call.options, job.problem), chosen, ending.details);
  };
  if (call.is_request) call.print(distance_records(table));
  if (!call.only_replies()) call.write_table(rendered(format));
  if (!wants_all_formats) return ending;
  JsonObject texts;
  for (const std::string_view name : table_format_names)
    texts.add(name, rendered(table_format_named(name)));
  ending.details.add("texts", texts);
  return ending;
}

}  // namespace codeclass
