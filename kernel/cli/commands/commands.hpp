// To add a command, write the function that runs it, declare it here, and give it an entry in the
// table of commands.cpp. The command line, its --help and the JSON protocol follow from that entry.
#pragma once

#include "cli/command.hpp"

namespace codeclass {

// These are all the commands of the command line, in the order of --help.
extern const std::vector<Command> all_commands;
// The command slurm divides a run into independent processes (shards), and passes these options on
// to each of them.
extern const OptionNames shard_options;

// These are defined in search_commands.cpp.
Ending run_classify(Call& call);
Ending run_count(Call& call);
Ending run_find(Call& call);
Ending run_estimate(Call& call);
Ending run_optimal(Call& call);
Ending run_extend(Call& call);

// These are defined in related_commands.cpp.
Ending run_subcodes(Call& call);
Ending run_supercodes(Call& call);
Ending run_neighbours(Call& call);

// These are defined in given_code_commands.cpp.
Ending run_canon(Call& call);
Ending run_aut(Call& call);
Ending run_unique(Call& call);
Ending run_equiv(Call& call);
Ending run_minimal(Call& call);
Ending run_convert(Call& call);

// These are defined in additive_commands.cpp.
Ending run_additive_canon(Call& call);
Ending run_additive_aut(Call& call);
Ending run_additive_unique(Call& call);
Ending run_additive_equiv(Call& call);
Ending run_additive_convert(Call& call);

// These are defined in weight_commands.cpp.
Ending run_distance(Call& call);
Ending run_weights(Call& call);
Ending run_additive_distance(Call& call);
Ending run_additive_weights(Call& call);

// These are defined in merge_command.cpp, slurm_command.cpp and request_command.cpp.
Ending run_merge(Call& call);
Ending run_slurm(Call& call);
Ending run_request(Call& call);
Ending run_serve(Call& call);

}  // namespace codeclass
