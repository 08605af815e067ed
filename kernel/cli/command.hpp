// This file says what a command is, and runs one. A command runs in the same way from the command
// line and from a JSON request (doc/protocol.xml). A time limit or a signal can stop it, and a
// signal can pause it, as base/stop.hpp explains.
#pragma once

#include "cli/call.hpp"

namespace codeclass {

struct Command {
  std::string_view name;
  // --help describes the command by this one line.
  std::string_view summary;
  // --help shows these explanations and examples below the options.
  std::string_view details;
  // The command takes these options, and --help lists them in this order. On the command line,
  // every command also takes quiet and verbose.
  OptionNames options;
  // The user must give these options.
  OptionNames required = {};
  // In the usage line of --help, this text stands for the arguments that are not options, as in
  // "FILE...". It is empty if the command takes none.
  std::string_view files = {};
  // This function runs the command. It may throw InputError, which gives the exit status 2, or
  // Fault, which gives 4. If its result says that it stopped early, the status is 3, and the user
  // is shown a message that says why.
  Ending (*run)(Call& call) = nullptr;
  // If this is set, `run` applies the option timeLimit in its own way. Otherwise that option bounds
  // the whole call.
  bool applies_time_limit = false;
  // If this is set, it takes the place of `run` for additive, stabilizer and CSS codes.
  Ending (*run_additive)(Call& call) = nullptr;

  bool takes(std::string_view option) const { return std::ranges::count(options, option) > 0; }
};

// Returns the command of this name. If there is none, it throws an InputError that suggests the
// nearest name.
const Command& command_named(std::string_view name, const std::vector<Command>& commands);

// Throws InputError if the call lacks an option or a file that the command needs, and otherwise
// runs the command. If a signal or the option timeLimit stops it, Stopped may be thrown, so this
// must be called within run_to_end().
Ending run_command(const Command& command, Call& call);

// These are the exit statuses 0 to 4. `inequivalent` means that the command equiv has found two
// codes inequivalent, or that the command find has proved that no code has the given parameters.
enum class ExitStatus { finished, inequivalent, bad_input, stopped_early, fault };

// Runs `work`, and tells the user how it ended. For a JSON request, the result, the early stop or
// the error becomes the last line of the reply. On the command line, an early stop or an error is
// reported on standard error.
ExitStatus run_to_end(Call& call, const std::function<Ending()>& work);

// Returns the Ending of a command that stopped early. Its message has a form such as "stopped at
// the time limit while STAGE: CONSEQUENCE", where "while STAGE" is left out if stop.stage is empty.
Ending early_stop(const Stopped& stop, const std::string& consequence);

// After this call, the signal SIGUSR1 pauses all computations, and SIGCONT resumes them. Unlike
// SIGSTOP, this pause leaves the process able to notice that it should end. If `is_subprocess` is
// set, SIGCONT is obeyed only if the parent process has sent it. The reason is that a shell sends
// SIGCONT to the parent and to all its children whenever it moves the parent to the foreground.
void catch_hold_signals(bool is_subprocess);

}  // namespace codeclass
