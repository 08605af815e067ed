// A search can be divided among independent processes, called shards. These functions read the
// files that the shards have written, in order to merge their results.
#pragma once

#include "job/merge.hpp"

namespace codeclass {

// Each file is the output of one shard (one process of a divided search). This returns the counts
// that each shard has stored in the last line of its file, as the strings "state" and
// "confirmingState". A string is empty if that line lacks it.
std::vector<ShardFile> read_shard_files(const std::vector<std::string>& paths);

// Returns the kind of code equivalence that the user asked for, as recorded in the output file of
// one shard (one process of a divided search).
Equivalence equivalence_of_shard(const std::string& path);

// Passes to `sink` the codes that the shards (the processes of a divided search) have found, one
// for each equivalence class. `paths` names their files, in the order in which merge_shards() got
// them. Throws InputError if a file lacks some of its codes.
void join_codes(const Merged& merged, const std::vector<std::string>& paths, CodeSink& sink);

}  // namespace codeclass
