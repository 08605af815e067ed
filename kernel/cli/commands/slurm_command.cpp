// This file implements the command slurm, which submits a run to the Slurm scheduler of a computing
// cluster. The run is divided into shards, which are independent processes. Each shard is one task
// of a Slurm "job array", and a last Slurm job merges their results.
#include <algorithm>
#include <array>
#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "base/names.hpp"
#include "base/pattern.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/job_call.hpp"
#include "cli/commands/subprocess.hpp"
#include "io/read/isometry_reader.hpp"

namespace codeclass {
namespace {

using Arguments = std::vector<std::string>;

// A run on a cluster is divided into independent processes, called shards. The first of these two
// shell scripts runs one shard, and the second merges the results of all. Their text is the same
// for every run. The options of a run are passed to them as arguments, so no shell ever interprets
// the user's text.
constexpr std::string_view shard_script = R"(#!/bin/sh
# usage: shard.sh [FIRST+]SHARDS CODECLASS COMMAND [OPTION...]
# Task I runs shard FIRST+I. On USR1, the warning of the time limit, it saves it and requeues itself.
shard=$SLURM_ARRAY_TASK_ID shards=${1#*+}
case $1 in *+*) shard=$((${1%+*} + shard)) ;; esac
shift
name=shard-$shard
warned=
trap 'warned=yes; kill -TERM "$!"' USR1
"$@" --shard "$shard/$shards" --checkpoint "$name.checkpoint" --output "$name.json" &
wait "$!"
status=$?
if [ -n "$warned" ]; then
  wait
  [ -e "$name.json" ] && exit 0
  scontrol requeue "${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID"
fi
exit "$status"
)";

constexpr std::string_view merge_script = R"(#!/bin/sh
# usage: merge.sh SHARDS CODECLASS merge [OPTION...]
shards=$1
shift
# shellcheck disable=SC2046
exec "$@" $(seq -f 'shard-%.0f.json' 0 $((shards - 1)))
)";

// Slurm is asked to send SIGUSR1 to a task this many seconds before the task's time runs out.
constexpr int warning_seconds = 60;
// This is the default of Slurm's setting MaxArraySize, the greatest number of tasks in a job array.
constexpr int usual_array_limit = 1001;

// Returns the command-line arguments that repeat the options with these names. Options that are
// absent or false are left out.
Arguments flags_of(const Options& options, const OptionNames& names) {
  Arguments flags;
  for (const std::string_view name : names) {
    const std::optional<std::string> value = options.text(name);
    if (!value || *value == "false") continue;
    flags.push_back(flag_name(name));
    // The command-line arguments built here are stored in the directory of a Slurm run, to
    // recognise that run when it is submitted again. So they must stay as release 1.1.0 wrote them,
    // without "true" after an option that took no value then.
    const OptionSpec& spec = option_spec(name);
    if (spec.type == ValueType::flag || (spec.was_flag && *value == "true")) continue;
    // The user may have named a file of generators of a group. The Slurm tasks run later and in
    // another directory, so they are given the generators themselves.
    flags.push_back(spec.type == ValueType::isometries ? text_of_isometries(*value) : *value);
  }
  return flags;
}

// Removes from `words` every use of one option of sbatch, the program that submits jobs to Slurm.
// Returns the value of the last use, or an empty string if there is none. For the letter a and the
// name --array, a use has the form -aV, -a V, --array=V or --array V, where the name may be
// abbreviated, as in --arr=V.
std::string take_option(Arguments& words, char letter, std::string_view long_name) {
  std::string value;
  for (auto word = words.begin(); word != words.end();) {
    const bool is_short = word->starts_with(text('-', letter));
    const std::string name = word->substr(0, is_short ? 2 : word->find('='));
    if (is_short || (name.size() > 3 && long_name.starts_with(name))) {
      const bool two_words = name == *word;
      if (two_words && word + 1 == words.end()) throw InputError(name, " needs a value");
      value = two_words ? word[1] : word->substr(name.size() + (is_short ? 0 : 1));
      word = words.erase(word, word + (two_words ? 2 : 1));
    } else {
      ++word;
    }
  }
  return value;
}

// Throws InputError if the user's options for sbatch would keep it from queueing the script and
// printing the id of the job at once. Like sbatch, this recognises abbreviations of long options,
// and short options that are joined in one word, as in -vQ.
void refuse_unusable_options(const Arguments& words) {
  struct Unusable {
    char letter;
    std::string_view name;
    std::string_view effect;
  };
  constexpr std::string_view waits = "makes sbatch wait for the array before the merge is queued";
  constexpr std::array<Unusable, 7> unusable = {{
      {'Q', "--quiet", "hides the job id that the merge must wait for"},
      {'W', "--wait", waits},
      {0, "--test-only", "queues nothing"},
      {'h', "--help", "queues nothing"},
      {0, "--usage", "queues nothing"},
      {'V', "--version", "queues nothing"},
      {0, "--wrap", "replaces the script"},
  }};
  for (const std::string& word : words) {
    const std::string name = word.substr(0, word.find('='));
    // The short options -H, -O, -s and -v of sbatch take no value, so another may follow them in
    // the same word. This finds the first letter that is not one of them.
    const std::size_t letter =
        word.starts_with('-') ? word.find_first_not_of("HOsv", 1) : std::string::npos;
    for (const Unusable& option : unusable) {
      if ((name.size() > 3 && option.name.starts_with(name)) ||
          (letter != std::string::npos && word[letter] == option.letter)) {
        throw InputError("the option ", word, " of sbatch ", option.effect, ": leave it out");
      }
    }
  }
  if (std::getenv("SBATCH_WAIT") != nullptr)
    throw InputError("the variable SBATCH_WAIT ", waits, ": unset it");
}

// Finds the line of sbatch's output that has the form ID or ID;CLUSTER, perhaps after "Submitted
// batch job". Groups 1 and 2 of the match are the id and the cluster. Other lines are skipped,
// since a site may have replaced sbatch by a script that prints more. There is no match unless
// exactly one line has that form.
Match line_with_job_id(std::string_view output) {
  constexpr const char* id_line = R"((?s)(?:Submitted batch job )?(\d++)(?:;(.*+))?)";
  std::vector<Match> found;
  for (Scanner lines(output); !lines.at_end(); lines.take('\n')) {
    if (const Match match = whole_match(lines.take_until("\n"), id_line)) found.push_back(match);
  }
  return found.size() == 1 ? found[0] : Match();
}

// Returns the greatest number of tasks in one job array, on the cluster that sbatch will use under
// these options. If the settings of the cluster cannot be read, Slurm's default is assumed.
int array_limit(Arguments sbatch_options) try {
  const std::string cluster = take_option(sbatch_options, 'M', "--clusters");
  Arguments line = {"scontrol", "show", "config"};
  if (!cluster.empty()) line.insert(line.begin() + 1, "--clusters=" + cluster);
  const std::string settings = output_of_program(line);
  const auto setting = [&](std::string_view name, int otherwise) {
    const std::size_t digits = settings.find_first_of("0123456789", settings.find(name));
    return digits == std::string::npos ? otherwise : std::stoi(settings.substr(digits));
  };
  return std::max(1, std::min(setting("MaxArraySize", usual_array_limit),
                              setting("max_array_tasks", max_shards)));
} catch (const std::exception&) {
  return usual_array_limit;
}

// A submission queues the Slurm jobs of one run, and records those that are queued so far.
struct Submission {
  const Call& call;
  int shards;
  std::filesystem::path directory = std::filesystem::absolute(*call.options.text("directory"));
  Arguments sbatch_options = {call.files.begin() + 1, call.files.end()};
  // This text identifies the run by its command and options. claim_directory() stores it in the
  // file "problem" of the run's directory, and another run may then not use that directory.
  std::string problem;
  // These are the ids of the job arrays that have been queued so far, separated by commas.
  std::string arrays;
  // This is the cluster that sbatch named in its answer to a submission, or empty if it named none.
  std::string cluster;

  void claim_directory() const { write_file(directory / "problem", problem + '\n'); }

  // Submits a Slurm job that runs `script`, and returns its id. The job starts when those whose ids
  // are listed in `after`, between commas, have ended. If sbatch gets an option twice, it obeys the
  // last use. So the user's options are put after `defaults`, which they may override, but before
  // the options for the dependency and the cluster, which they may not.
  std::string submit(const Arguments& defaults, std::string after, const Arguments& script) {
    Arguments line = {"sbatch", "--parsable", "--open-mode=append",
                      "--chdir=" + directory.string()};
    line.insert(line.end(), defaults.begin(), defaults.end());
    line.insert(line.end(), sbatch_options.begin(), sbatch_options.end());
    std::replace(after.begin(), after.end(), ',', ':');
    if (!after.empty()) line.push_back("--dependency=afterany:" + after);
    if (!cluster.empty()) line.push_back("--clusters=" + cluster);
    line.insert(line.end(), script.begin(), script.end());

    const std::string output = output_of_program(line);
    const Match reply = line_with_job_id(output);
    if (!reply) {
      claim_directory();
      throw Fault(
          "sbatch succeeded, so a job of this run may be queued (see squeue), "
          "but in place of its id sbatch printed ",
          in_quotes(output));
    }
    if (reply.last_group == 2) cluster = reply[2];
    return std::string(reply[1]);
  }

  // Submits a Slurm task for each shard (one of the processes that share the search), in several
  // job arrays if the cluster does not allow so many tasks in one. Once the first array is queued,
  // the directory for the results is marked as belonging to this run. Without that mark, a later
  // run for another problem could use the directory, and the results of the two could be confused.
  void submit_shards() {
    Arguments flags = flags_of(call.options, shard_options);
    problem = text(call.files.front(), " --shards ", shards);
    for (const std::string& flag : flags) problem += ' ' + flag;
    const std::string earlier = text(std::ifstream(directory / "problem").rdbuf());
    if (!earlier.empty() && earlier != problem + '\n') {
      throw InputError(directory.string(),
                       " belongs to another run: ", earlier.substr(0, earlier.size() - 1));
    }

    // The user may pass --array=TASKS%N to sbatch, or just one of its two parts. TASKS selects the
    // shards (processes of the divided search) to run, and N limits how many of them run at once.
    const std::string wish = take_option(sbatch_options, 'a', "--array");
    const std::string tasks = wish.substr(0, wish.find('%')), at_once = wish.substr(tasks.size());
    const bool picks_tasks = !tasks.empty() && tasks != text("0-", shards - 1);
    const int limit = array_limit(sbatch_options);
    if (picks_tasks && shards > limit) {
      throw InputError("the shards need several arrays of ", limit, " tasks, so --array=", wish,
                       " cannot pick among them: write --array=0-", shards - 1, at_once);
    }

    write_file(directory / "shard.sh", shard_script);
    const int threads = call.options.has("threads") ? run_options_of(call.options).threads : 1;
    for (int first = 0; first < shards; first += limit) {
      const std::string range =
          picks_tasks ? tasks : text("0-", std::min(limit, shards - first) - 1);
      const std::string offset = first == 0 ? "" : text(first, '+');
      Arguments script = {directory / "shard.sh", text(offset, shards), path_of_this_program(),
                          call.files.front(),     "--threads",          text(threads)};
      script.insert(script.end(), flags.begin(), flags.end());
      // The option --array=TASKS%N lets at most N tasks run at once, but Slurm applies this limit
      // to each job array separately. To keep it for the whole run, each array then starts only
      // after the earlier ones have ended.
      const std::string id =
          submit({text("--array=", range, at_once), text("--cpus-per-task=", threads), "--requeue",
                  text("--signal=B:USR1@", warning_seconds), "--job-name=codeclass",
                  text("--output=shard-", offset, "%a.log")},
                 at_once.empty() ? "" : arrays, script);
      arrays += first == 0 ? id : ',' + id;
      if (first == 0) claim_directory();
    }
  }

  // Submits the Slurm job that merges the results of the shards (the processes of the divided
  // search) into the file `result`, and returns its id. It runs even if some shards have failed,
  // and its log then names those to rerun.
  std::string submit_merge(const std::string& result) {
    write_file(directory / "merge.sh", merge_script);
    Arguments script = flags_of(call.options, {"format"});
    script.insert(script.begin(), {directory / "merge.sh", text(shards), path_of_this_program(),
                                   "merge", "--output", result});
    return submit({"--job-name=codeclass-merge", "--output=merge.log"}, arrays, script);
  }
};

// Throws InputError for any error in the options that would otherwise appear only when the queued
// Slurm jobs run. Returns the number of shards, which are the independent processes that share the
// search.
int check_submission(Call& call) {
  constexpr std::array<std::string_view, 2> commands = {"count", "classify"};
  if (call.files.empty()) throw InputError("slurm needs the command to run: count or classify");
  position_of_name("command", call.files.front(), commands);
  refuse_unusable_options({call.files.begin() + 1, call.files.end()});
  const std::int64_t shards = *call.options.integer("shards");
  if (shards < 1 || shards > max_shards) throw InputError("shards must be from 1 to ", max_shards);

  Job job = stated_job(call);
  job.options.shard = Shard{0, static_cast<int>(shards)};
  check_job(job);
  if (call.files.front() == "count") {
    table_format_of(call.options);
  } else {
    call.code_format();
    if (call.options.has("by")) throw InputError("classify has no option by");
  }
  return job.options.shard->count;
}

}  // namespace

Ending run_slurm(Call& call) {
  Submission run{call, check_submission(call)};
  std::error_code error;
  std::filesystem::create_directories(run.directory, error);
  if (error) throw InputError("cannot make ", run.directory.string(), ": ", error.message());
  check_output(call);
  const std::string result = call.writes_file()
                                 ? std::filesystem::absolute(*call.options.text("output"))
                                 : run.directory / "result";
  std::string merge;
  try {
    run.submit_shards();
    merge = run.submit_merge(result);
  } catch (const std::exception& failure) {
    if (run.arrays.empty()) throw;
    throw Fault(failure.what(), "; the array ", run.arrays, " is queued",
                run.cluster.empty() ? "" : " on the cluster " + run.cluster,
                ": cancel it, or let it end, before you submit again");
  }
  JsonObject reply =
      JsonObject().add("array", run.arrays).add("merge", merge).add("result", result);
  if (!run.cluster.empty()) reply.add("cluster", run.cluster);
  if (!call.is_request) {
    call.print(text("array   ", run.arrays, "\nmerge   ", merge, "\nresult  ", result,
                    run.cluster.empty() ? "" : "\ncluster " + run.cluster, '\n'));
  }
  return {reply};
}

}  // namespace codeclass
