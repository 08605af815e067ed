// This file converts to and from text a checkpoint, from which a run can be resumed, and the result
// of a shard, which is one of several processes that share a run. Each text is one line with its
// kind, the version of its format, a checksum, and then the JSON object that the checksum covers.
#pragma once

#include "run/runner.hpp"
#include "store/spool.hpp"

namespace codeclass {

// The user gets this warning on resuming or merging a stored run that a fault of release 1.0.0 may
// have affected.
constexpr std::string_view lacking_classes_warning =
    "this run began under CodeClass 1.0.0, which could miss extensions of punctured and residual "
    "codes if field automorphisms are allowed: start it afresh to be sure of the count";

// A SavedRun has all that is needed to resume a run.
struct SavedRun {
  // The plan says which searches the run uses. The random samples of their trees, from which their
  // running times were estimated, are not stored, so a resumed run samples again for its progress
  // reports.
  Plan plan;
  RunState state;
  Spool::Mark spool;
  bool may_lack_classes = false;
};

std::string checkpoint_text(const Job& job, const Plan& plan, const RunState& state,
                            const Spool::Mark& spool);
// Reads a checkpoint. Throws InputError, naming `file`, if the text is damaged or belongs to
// another count or classification than `job`.
SavedRun parse_checkpoint(const Job& job, std::string_view stored, const std::string& file);

// A ShardState is the result of one finished shard, that is, of one of the independent processes
// among which a run was divided.
struct ShardState {
  // This is the count or classification of which this shard (process of a divided run) did a share.
  // Only its problem and its options `shard`, `canonizer`, `verify` and `by` are restored.
  Job job;
  bool has_codes = false;
  // This text encodes the problem and all options that affect the answer. The results of shards
  // (the processes of a divided run) can be merged only if they agree in it.
  std::string problem_key;
  // This is a hash of the searches that this shard (process of a divided run) used, and of the
  // nodes of their trees at which they started. The results of shards can be merged only if they
  // agree in it.
  std::string fingerprint;
  std::optional<WindowDigests> digests;
  // This names the program that computed the canonical forms, with its version. It is empty if
  // release 1.0.0 wrote this result.
  std::string canonizer;
  std::string method;
  std::vector<std::string> searches;
  std::vector<std::string> deductions;
  Tally tally;
  bool may_lack_classes = false;
};

std::string shard_text(const Job& job, const Plan& plan, const RunState& state);
// Reads the stored result of a shard, one of the processes among which a run was divided. Throws
// InputError, naming `file`, if the text is damaged.
ShardState parse_shard(std::string_view stored, const std::string& file);

}  // namespace codeclass
