#include "job/job.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/threads.hpp"
#include "base/wording.hpp"
#include "formula/burnside/formula.hpp"
#include "job/method.hpp"
#include "job/progress.hpp"
#include "store/checkpoint.hpp"

namespace codeclass {
namespace {

// While a search runs, a separate thread checks at this interval whether it is time to save a
// checkpoint or to report the progress.
constexpr std::chrono::milliseconds monitor_interval(50);

// A Run counts or classifies the requested codes once, by a search or by Burnside's lemma. Under
// the option `confirm` there are two runs, of which the second checks the first.
class Run {
 public:
  Run(const Job& job, const Stopwatch& clock, const Plan* independent_of = nullptr)
      : job_(job), clock_(clock), independent_of_(independent_of) {
    if (!job.options.checkpoint.empty()) checkpoint_.emplace(job);
    if (!resume()) start();
  }

  // Returns the searches that were chosen for this run. There are none if the classes are counted
  // by a formula.
  const Plan& plan() const { return plan_; }

  Report perform() { return state_ ? search(*state_) : use_formula(); }

 private:
  bool resume() {
    const Stage stage("reading the checkpoint");
    std::optional<SavedRun> saved = checkpoint_ ? checkpoint_->load() : std::nullopt;
    if (!saved) return false;
    plan_ = std::move(saved->plan);
    state_ = std::move(saved->state);
    for (const PlannedTree& tree : plan_.trees) {
      for (const Cell cell : tree.problem.cells) {
        if (!independent_of_ || independent_of_->is_independent_of(*tree.search, cell)) continue;
        throw InputError("the checkpoint ", job_.options.checkpoint, " confirms another run");
      }
    }
    if (job_.sink) checkpoint_->spool();
    if (saved->may_lack_classes) listener_.info(0, text("warning: ", lacking_classes_warning));
    listener_.info(1, text("resuming from ", job_.options.checkpoint, " with ",
                           counted(state_->results, "code"), " found"));
    return true;
  }

  void start() {
    const Stage stage("choosing the algorithm");
    std::string outlook;
    const auto poll = [&] {
      job_.on_work(millisecond);
      if (meter_.is_due()) meter_.report_phase("choosing the algorithm" + outlook);
    };
    const auto show_leader = [&](const Sampler& leader) {
      if (clock_.seconds() > 1)
        outlook = "; on one core, the best so far takes " + estimate_text(leader);
    };
    std::optional<Plan> chosen = choose_method(
        job_, {.shards = job_.shard().count, .poll = poll, .show_leader = show_leader},
        independent_of_);
    if (!chosen) return;
    plan_ = std::move(*chosen);
    state_ = initial_state(job_, plan_);
    if (checkpoint_) checkpoint_->save(plan_, *state_, {});
  }

  Report use_formula() {
    listener_.info(2, "plan: Burnside's lemma");
    const Stage stage("counting by formula");
    std::optional<PeriodicThread> display;
    if (listener_.wants_progress()) {
      display.emplace(monitor_interval, [&] {
        try {
          meter_.report_phase("counting by formula");
        } catch (const Fault&) {
          // The progress report could not be written. The error is ignored on this thread, since
          // writing the final result will meet it again.
        }
      });
    }
    Report report{.method = "formula", .count = 0};
    for (const auto& [cell, count] : count_by_formula(job_.problem)) {
      report.rows.push_back({cell, {}, count});
      *report.count += count;
    }
    return report;
  }

  Report search(RunState& state) {
    for (const PlannedTree& tree : plan_.trees)
      listener_.info(2, text("plan: ", tree_text(tree), " (rule ", tree.tree().rule(), ")"));
    const std::optional<Stop> stop = run_workers(state);
    if (checkpoint_) {
      const Uninterrupted saving;
      checkpoint_->save(plan_, state, checkpoint_->mark());
    }

    Report report =
        stop ? stopped_report(*stop, state) : tally_report(job_, state.tally, !job_.options.shard);
    report.method = plan_.method();
    report.searches = plan_.search_names();
    report.deductions = plan_.deductions;
    if (!stop && job_.options.shard) report.shard_state = shard_text(job_, plan_, state);
    if (checkpoint_ && job_.sink && (!stop || stop == Stop::limit)) {
      const Stage stage("writing the codes");
      const std::uint64_t count = stop ? *job_.options.limit : report.count->get_ui();
      checkpoint_->spool().deliver(*job_.problem.field, count, *job_.sink, [&] {
        check_stop();
        meter_.report_phase("writing the codes");
      });
    }
    return report;
  }

  Report stopped_report(Stop reason, const RunState& state) const {
    if (reason == Stop::limit) return {Stopped{reason}};
    std::string stage = text("searching, with ", counted(state.results, "code"), " found so far");
    if (const double fraction = meter_.fraction_done(plan_, state.work); fraction > 0) {
      const int percent = static_cast<int>(100 * fraction);
      stage += text(" and, by the estimate, ", percent == 0 ? "under 1" : text(percent), "% done");
    }
    return {Stopped{reason, stage}, checkpoint_.has_value()};
  }

  std::optional<Stop> run_workers(RunState& state) {
    CodeSink* sink = checkpoint_ && job_.sink ? &checkpoint_->spool() : job_.sink;
    const std::optional<double> limit = job_.options.time_limit;
    const TimeLimit time_left(limit ? std::optional(*limit - clock_.seconds()) : std::nullopt);
    Runner runner(job_, plan_, state, sink);
    meter_.start_search(state.results, state.work);
    std::optional<PeriodicThread> monitor;
    const auto look = [&] {
      if (meter_.is_due()) meter_.refine(plan_, [&] { save_and_report(runner); });
      save_and_report(runner);
    };
    if (checkpoint_ || listener_.wants_progress())
      monitor.emplace(monitor_interval, [&runner, look] { runner.accompany(look); });
    return runner.run();
  }

  // Saves a checkpoint and reports the progress, each if it is due. After a checkpoint at t
  // seconds, the next is due min(t/4, 60) seconds later, which bounds the work that a killed
  // process loses. It is put off further if saving would otherwise take more than 1/20 of the time.
  void save_and_report(Runner& runner) {
    runner.check_running();
    if (checkpoint_ && clock_.seconds() >= next_save_) {
      const auto [copy, mark] = runner.inspect(
          [&](const RunState& state) { return std::pair(state, checkpoint_->mark()); });
      const Stopwatch saving;
      checkpoint_->save(plan_, copy, mark);
      next_save_ =
          clock_.seconds() + std::max(std::min(clock_.seconds() / 4, 60.0), 20 * saving.seconds());
    }
    if (!meter_.is_due()) return;
    const auto [results, work] =
        runner.inspect([](const RunState& state) { return std::pair(state.results, state.work); });
    meter_.report_search(plan_, results, work);
  }

  const Job& job_;
  Listener& listener_ = listener_of(job_);
  const Stopwatch& clock_;
  const Plan* independent_of_;
  ProgressMeter meter_{job_, listener_, clock_};
  std::optional<Checkpoint> checkpoint_;
  // The next checkpoint is due at this time of clock_.
  double next_save_ = 0;
  Plan plan_;
  // This holds the unfinished nodes of the search tree, and the counts of the classes found. It is
  // empty if the classes are counted by a formula.
  std::optional<RunState> state_;
};

// Returns the second computation, by which the option `confirm` checks the counts of the first,
// `job`. It counts the same classes again by a search, leaving out the lengths and dimensions for
// which bounds prove that there is no code. It takes canonical forms from nauty if the first used
// this package's own algorithm, and vice versa, and has a checkpoint file of its own.
Job confirming_job(const Job& job) {
  const RunOptions& first = job.options;
  const bool was_native = first.canonizer == CanonizerKind::native;
  const RunOptions options = {
      .algorithm = "search",
      .canonizer = was_native ? CanonizerKind::nauty : CanonizerKind::native,
      .threads = first.threads,
      .shard = first.shard,
      .checkpoint = first.checkpoint.empty() ? "" : first.checkpoint + ".confirm",
      .time_limit = first.time_limit,
      .by = first.by};
  return {possible_cells(job.problem), options, nullptr, job.listener};
}

// Runs the action and returns its report. If a time limit or a signal stops it, this returns a
// report that says so. If computing a canonical form exceeds its limit on the number of operations,
// the error is rethrown with advice for a user who asked for a search.
Report unless_stopped(const std::function<Report()>& action) {
  try {
    return action();
  } catch (const Stopped& stopped) {
    return {stopped};
  } catch (const WorkLimitError& error) {
    throw LimitError(
        "the search met a code that is beyond the canonizer's limit of work: ", error.what(),
        ". Ask for a dimension nearer to 0 or to n, or for a single code, which find gives without "
        "a canonical form");
  }
}

Report run_and_confirm(const Job& job) {
  const Stopwatch clock;
  Run first(job, clock);
  if (!job.options.confirm) return first.perform();

  // The option `confirm` needs a second search that is independent of the first. If there is none,
  // refuse now, and not after the first search has run for days.
  const Job second_job = confirming_job(job);
  if (const Reason reason = why_unserved(second_job.problem, {"search", &first.plan()}))
    throw LimitError(*reason);
  Report report = first.perform();
  if (report.stop) return report;

  listener_of(job).info(2, "confirming by an independent search");
  Report other = unless_stopped([&] { return Run(second_job, clock, &first.plan()).perform(); });
  if (other.stop) {
    other.stop->stage += ", in the second run that confirm asks for";
    return other;
  }
  report.confirming_shard_state = other.shard_state;
  if (!job.options.shard) add_confirmation(report, other, second_job.options.canonizer);
  return report;
}

}  // namespace

Report tally_report(const Job& job, const Tally& tally, bool is_whole) {
  const Stage stage("adding up and checking the results");
  Report report{.count = to_big(tally.total()), .rows = tally.rows()};
  if (!job.options.verify || !is_whole) return report;
  report.verification = verify(job.problem, tally, job.options.canonizer);
  if (tally.check_counts().pieces_without_counts > 0) return report;
  for (const auto& [cell, count] : tally.parents())
    report.parents.push_back({cell, {}, to_big(count)});
  return report;
}

void add_confirmation(Report& first, const Report& other, CanonizerKind other_canonizer) {
  if (first.rows != other.rows) {
    const auto [ours, theirs] = std::ranges::mismatch(first.rows, other.rows);
    const Cell cell = ours == first.rows.end()     ? theirs->cell
                      : theirs == other.rows.end() ? ours->cell
                                                   : std::min(ours->cell, theirs->cell);
    throw Fault("confirmation failed: the two runs differ at ", cell_text(cell),
                ". In all, the first found ", *first.count, " classes and the second ",
                *other.count);
  }
  first.confirmation = {other.searches, other_canonizer};
}

Report run_job(const Job& job) {
  check_options(job);
  const TimeLimit limit(job.options.checkpoint.empty() ? job.options.time_limit : std::nullopt);
  return unless_stopped([&] { return run_and_confirm(job); });
}

}  // namespace codeclass
