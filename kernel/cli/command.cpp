#include "cli/command.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <fstream>
#include <iostream>

#include "base/names.hpp"
#include "base/wording.hpp"

namespace codeclass {
namespace {

// If the process has not ended this many seconds after SIGINT or SIGTERM, it is assumed to be
// blocked in writing to a pipe that no one reads. SIGALRM then ends it.
constexpr unsigned seconds_until_alarm = 20;

// If a call has a checkpoint file, its search stops at the time limit and is saved. The steps
// before and after the search cannot be saved, and may go on for this many seconds beyond that
// limit.
constexpr double grace_seconds = 0.5;

void on_stop_signal(int /*signal*/, siginfo_t* /*sender*/, void* /*context*/) {
  if (signal_stop()) alarm(seconds_until_alarm);
}

void on_hold_signal(int signal, siginfo_t* /*sender*/, void* /*context*/) {
  hold_computations(signal == SIGUSR1);
}

void on_continue_in_subprocess(int /*signal*/, siginfo_t* sender, void* /*context*/) {
  if (sender->si_pid == getppid()) hold_computations(false);
}

void handle_signal(int signal, void (*handler)(int, siginfo_t*, void*)) {
  struct sigaction action {};
  action.sa_sigaction = handler;
  action.sa_flags = SA_RESTART | SA_SIGINFO;
  sigaction(signal, &action, nullptr);
}

// Returns the result of `work`. If a time limit or a signal interrupts it, this returns an Ending
// that says why and in which step, and marks any unfinished list of codes as incomplete.
Ending ending_of_work(Call& call, const std::function<Ending()>& work) {
  try {
    return work();
  } catch (const Stopped& stopped) {
    Ending ending = early_stop(stopped, "the result is incomplete");
    if (call.has_open_list()) call.close_list(ending);
    return ending;
  }
}

// Runs a command that has both a checkpoint file and a time limit of `limit` seconds. A checkpoint
// saves the search, but not the steps around it, such as choosing the algorithm and writing the
// codes. If one of those took longer than the limit, no repetition of the call would get past it.
// So a call that runs out of time in such a step writes the file CHECKPOINT.overtime. That file
// holds the number of seconds that the next call may take, which is twice as many as this one had.
Ending run_with_checkpoint(double limit, const Command& command, Call& call) {
  const std::string path = *call.options.text("checkpoint") + ".overtime";
  double granted = 0;
  std::ifstream(path) >> granted;
  const double seconds = std::max(limit + grace_seconds, granted);
  const TimeLimit extended_limit(seconds);
  Ending ending = ending_of_work(call, [&] { return command.run(call); });
  if (!ending.stop || ending.is_saved || ending.stop->reason == Stop::limit) {
    std::remove(path.c_str());
  } else if (ending.stop->reason == Stop::time_limit && std::ofstream(path)
                                                            << 2 * seconds << std::endl) {
    ending.stop_message +=
        text(". That step cannot be saved halfway, so the same call will next take up to ",
             duration_text(2 * seconds), " for it");
  }
  return ending;
}

bool replies_to_pipe() {
  struct stat output {};
  return fstat(STDOUT_FILENO, &output) == 0 && S_ISFIFO(output.st_mode);
}

// Tells the user of an error, and returns `status`. For a JSON request, the error is the last line
// of the reply. If that cannot be written, the message goes to standard error, unless standard
// output is a pipe: its reader has then closed it, and so wants no answer. `is_limit` is set if the
// request was valid, but beyond a limit on size or effort.
ExitStatus report_error(Call& call, ExitStatus status, const std::string& message,
                        bool is_limit = false) {
  const char* const cause = status == ExitStatus::bad_input ? "input" : "fault";
  if (!call.is_request) {
    call.info(0, "codeclass: " + message);
    return status;
  }
  JsonObject record = record_of_type("error").add("cause", cause).add("message", message);
  if (is_limit) record.add("limit", true);
  try {
    call.print(record.line()).flush();
  } catch (const Fault&) {
    if (!replies_to_pipe()) std::cerr << "codeclass: " << message << '\n';
  }
  return status;
}

}  // namespace

const Command& command_named(std::string_view name, const std::vector<Command>& commands) {
  std::vector<std::string_view> names(commands.size());
  std::ranges::transform(commands, names.begin(), &Command::name);
  return commands[position_of_name("command", name, names)];
}

Ending run_command(const Command& command, Call& call) {
  for (const std::string_view name : command.required) {
    if (call.options.has(name)) continue;
    throw InputError(command.name, " needs the option ",
                     call.is_request ? text(name) : flag_name(name));
  }
  if (!call.is_request && !command.files.empty() && call.files.empty()) {
    throw InputError(command.name, " needs a file to read (- is standard input)");
  }
  // The commands merge and table learn the family of the codes from their input, if they need it.
  if (command.name != "merge" && command.name != "table") check_family(call.options);
  call.command = &command;
  const auto run = command.run_additive && !kind_of(call.options).is_linear() ? command.run_additive
                                                                              : command.run;
  if (!command.takes("timeLimit")) return run(call);
  for (const int signal : {SIGINT, SIGTERM}) handle_signal(signal, on_stop_signal);
  const std::optional<double> limit = call.options.seconds("timeLimit");
  if (limit && call.options.has("checkpoint")) return run_with_checkpoint(*limit, command, call);
  const TimeLimit whole_call(command.applies_time_limit ? std::nullopt : limit);
  return run(call);
}

ExitStatus run_to_end(Call& call, const std::function<Ending()>& work) try {
  const Ending ending = ending_of_work(call, work);
  call.print(call.is_request ? last_record(ending).line() : "").flush();
  if (!ending.stop) return ending.answered_no ? ExitStatus::inequivalent : ExitStatus::finished;
  if (!call.is_request) call.info(0, "codeclass: " + ending.stop_message);
  return ExitStatus::stopped_early;
} catch (const LimitError& error) {
  return report_error(call, ExitStatus::bad_input, error.what(), /*is_limit=*/true);
} catch (const InputError& error) {
  return report_error(call, ExitStatus::bad_input, error.what());
} catch (const std::bad_alloc&) {
  return report_error(call, ExitStatus::fault, "out of memory");
} catch (const std::exception& error) {
  return report_error(call, ExitStatus::fault, error.what());
}

Ending early_stop(const Stopped& stop, const std::string& consequence) {
  const char* const cause = stop.reason == Stop::limit        ? "at the limit"
                            : stop.reason == Stop::time_limit ? "at the time limit"
                                                              : "by a signal";
  return {
      {},
      stop,
      text("stopped ", cause, stop.stage.empty() ? "" : " while ", stop.stage, ": ", consequence)};
}

void catch_hold_signals(bool is_subprocess) {
  handle_signal(SIGUSR1, on_hold_signal);
  handle_signal(SIGCONT, is_subprocess ? on_continue_in_subprocess : on_hold_signal);
}

}  // namespace codeclass
