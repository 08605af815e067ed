// This file converts checkpoints and the results of shards to and from text. Each is one line with
// its kind, the version of its layout, a checksum, and then the JSON object that the checksum
// covers.
#pragma once

#include "run/runner.hpp"
#include "store/spool.hpp"

namespace codeclass {

// This warning is given for a stored run whose member `may_lack_classes` is true.
constexpr std::string_view lacking_classes_warning =
    "this run began under CodeClass 1.0.0, which could miss extensions of punctured and residual "
    "codes if field automorphisms are allowed: start it afresh to be sure of the count";

// A SavedRun has all that is needed to resume a run.
struct SavedRun {
  // The plan is restored, but its samples are not stored, so its samplers start afresh.
  Plan plan;
  RunState state;
  Spool::Mark spool;
  bool may_lack_classes = false;
};

std::string checkpoint_text(const Job& job, const Plan& plan, const RunState& state,
                            const Spool::Mark& spool);
// Reads a checkpoint. Throws InputError, naming `file`, if the text is damaged or belongs to
// another job.
SavedRun parse_checkpoint(const Job& job, std::string_view stored, const std::string& file);

// A ShardState is the result of a finished shard.
struct ShardState {
  // Only the job's problem and its options shard, canonizer, verify and by are restored.
  Job job;
  bool has_codes = false;
  // All shards of one problem have the same key.
  std::string problem_key;
  // This is RunState::fingerprint, which identifies the plan.
  std::string fingerprint;
  std::optional<WindowDigests> digests;
  // This names the canonizer and its version. It is empty for a shard of release 1.0.0.
  std::string canonizer;
  std::string method;
  std::vector<std::string> searches;
  std::vector<std::string> deductions;
  Tally tally;
  bool may_lack_classes = false;
};

std::string shard_text(const Job& job, const Plan& plan, const RunState& state);
// Reads the result of a shard. Throws InputError, naming `file`, if the text is damaged.
ShardState parse_shard(std::string_view stored, const std::string& file);

}  // namespace codeclass
