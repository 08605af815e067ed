// These functions read the files that the shards of a run have written, in order to merge them.
#pragma once

#include "job/merge.hpp"

namespace codeclass {

// Returns the stored states in the last record of each file. They are empty if it has none.
std::vector<ShardFile> read_shard_files(const std::vector<std::string>& paths);

// Returns the equivalence that the user asked for in the run of this shard.
Equivalence equivalence_of_shard(const std::string& path);

// Passes the codes of all the shards to the sink, with each class once. `paths` names the files in
// the order in which they were merged. Throws InputError if a file lacks some of its codes.
void join_codes(const Merged& merged, const std::vector<std::string>& paths, CodeSink& sink);

}  // namespace codeclass
