// This file defines commands, and runs them. A command runs in the same way from the command line
// and from a request of the JSON protocol. It is stopped by its time limit or by a signal, and can
// be paused by a signal; base/stop.hpp explains how these act.
#pragma once

#include "cli/call.hpp"

namespace codeclass {

struct Command {
  std::string_view name;
  // The summary is a single line.
  std::string_view summary;
  // --help shows these explanations and examples below the options.
  std::string_view details;
  // --help lists the options in this order, followed by quiet and verbose.
  OptionNames options;
  OptionNames required = {};
  // This text stands for the command's operands in --help. It is empty if there are none.
  std::string_view files = {};
  // This function runs the command. It may throw InputError (exit status 2) or Fault (status 4). If
  // its Ending reports a stop, the status is 3, and the stop's message is shown to the user.
  Ending (*run)(Call& call) = nullptr;
  // If this is set, `run` applies the option timeLimit in its own way. Otherwise that option bounds
  // the whole call.
  bool applies_time_limit = false;

  bool takes(std::string_view option) const { return std::ranges::count(options, option) > 0; }
};

// Returns the command of this name. If there is none, it throws an InputError that suggests the
// nearest name.
const Command& command_named(std::string_view name, const std::vector<Command>& commands);

// Checks that the call has what the command needs. It then runs the command until it ends, or until
// a signal or the option timeLimit stops it.
Ending run_command(const Command& command, Call& call);

enum class ExitStatus { finished, inequivalent, bad_input, stopped_early, fault };

// Runs `work`, and reports its Ending or its exception: as the last record of a reply, or on
// standard error.
ExitStatus run_to_end(Call& call, const std::function<Ending()>& work);

// Returns the Ending of a stop, with a message such as "stopped at the time limit while `stage`:
// `consequence`". The stage may be empty.
Ending early_stop(const Stopped& stop, const std::string& consequence);

// From now on SIGUSR1 pauses the computations until SIGCONT. Unlike SIGSTOP, it leaves the process
// able to notice that it should end. If `is_subprocess`, only the parent's SIGCONT counts, since a
// shell sends one to all the processes of a job that it puts in the foreground.
void catch_hold_signals(bool is_subprocess);

}  // namespace codeclass
