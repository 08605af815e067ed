// A run can be divided into shards, which are processes that search disjoint parts of it without
// contact. This file combines their results into the result of the whole run.
#pragma once

#include <set>

#include "job/job.hpp"

namespace codeclass {

struct ShardFile {
  std::string name;
  // These are the counts of classes that one shard (process) of a divided run has stored, for its
  // main run and for the second run by which the option `confirm` checks it. `state` is empty if
  // the shard is unfinished.
  std::string state;
  std::string confirming_state = {};
};

struct Merged {
  // This describes the whole count or classification, as far as the processes that shared it have
  // recorded it: the problem, and the options `verify` and `by`.
  Job job;
  bool has_codes = false;
  Report report;
  // These warnings for the user arise only from results that release 1.0.0 has written.
  std::set<std::string> warnings;
  // Entry i describes shard i, the i-th of the independent processes that shared the run. It holds
  // the position of that shard's file in the list given to merge_shards, and the number of classes
  // that the shard found.
  std::vector<std::pair<std::size_t, std::uint64_t>> shards;
};

// Adds up the results of the shards (independent processes) into which a run was divided. Throws
// InputError, naming the shards to rerun, unless the files hold every finished shard of one run
// exactly once. Throws Fault if a check of the option `verify` or `confirm` fails on the sums.
Merged merge_shards(const std::vector<ShardFile>& files);

}  // namespace codeclass
