// This file implements the JSON protocol (doc/protocol.xml), by which programs such as GAP use the
// kernel. The command `request` answers one request, and `serve` answers one after another.
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <thread>

#include "base/names.hpp"
#include "base/threads.hpp"
#include "cli/commands/client_commands.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/job_call.hpp"
#include "io/read/request_reader.hpp"

namespace codeclass {
namespace {

// Lays out as a table the numbers of classes that a JSON request itself supplies. Its options n and
// k only say which lengths and dimensions to show.
Ending run_table(Call& call) {
  if (call.options.has("n") != call.options.has("k"))
    throw InputError("table needs both of the options n and k, or neither");
  const Job job = {
      call.options.has("n") ? problem_of(call.options, field_of(call.options)) : Problem(),
      run_options_of(call.options)};
  const Table table = table_of(call, job, call.rows);
  return {JsonObject().add("text", render_table(table, table_format_of(call.options)))};
}

Ending run_version(Call& call);

// Returns the commands that a JSON request may name.
const std::vector<Command>& protocol_commands() {
  static const std::vector<Command> commands = [] {
    std::vector<Command> list = all_commands;
    std::erase_if(list, [](const Command& c) { return c.name == "request" || c.name == "serve"; });
    list.push_back({"table",
                    "",
                    "",
                    {"by", "format", "n", "k", "q", "additive", "shard", "showZeros"},
                    {},
                    "",
                    run_table});
    list.push_back({"version", "", "", {}, {}, "", run_version});
    list.push_back({"field", "", "", {"q"}, {"q"}, "", run_field});
    list.push_back(
        {"basis", "", "", {"stabilizer", "css", "additive", "logical"}, {}, "FILE...", run_basis});
    // answer() runs this command itself, since it takes a member of the request that a Call lacks.
    list.push_back({"circuit", "", "", {"stabilizer", "css"}, {}, "FILE FILE"});
    return list;
  }();
  return commands;
}

Ending run_version(Call& /*call*/) {
  JsonObject options;
  for (const Command& command : protocol_commands()) options.add(command.name, command.options);
  JsonObject details;
  details.add("version", CODECLASS_VERSION).add("protocol", protocol_version);
  return {details.add("options", options)};
}

// Returns a thread that sends SIGTERM to this process once the reader of standard output has closed
// it, or the process `parent` has ended. Without it, a run that prints nothing for days would not
// notice that no one awaits its answer.
PeriodicThread stop_when_abandoned(std::optional<pid_t> parent = std::nullopt) {
  return {std::chrono::milliseconds(100), [parent] {
            pollfd reply = {STDOUT_FILENO, POLLOUT, 0};
            const bool closed =
                poll(&reply, 1, 0) > 0 && (reply.revents & (POLLERR | POLLHUP)) != 0;
            if (closed || (parent && getppid() != parent)) kill(getpid(), SIGTERM);
          }};
}

// Returns the code with this parity-check matrix. Sparse checks are kept with it, since they speed
// up the search for words of low weight.
LinearCode code_with_checks(const MatrixBuilder& checks) {
  LinearCode code = checked_dual(checks.code());
  code.keep_sparse_checks(sparse_rows(checks.matrix()));
  return code;
}

// Returns the linear codes of the request. Each matrix is freed as soon as it has been reduced to
// echelon form.
std::vector<LinearCode> take_linear_codes(Request& request) {
  std::vector<MatrixBuilder> matrices = std::move(request.matrices);
  const Stage stage("reading the request");
  check_stop();
  std::vector<LinearCode> codes;
  codes.reserve(matrices.size());
  for (std::size_t i = 0; i < matrices.size(); ++i) {
    const MatrixBuilder matrix = std::move(matrices[i]);
    codes.push_back(request.holds_checks[i] ? code_with_checks(matrix) : matrix.code());
  }
  return codes;
}

// Answers the request whose JSON text is `source`. `is_served` is set under the command `serve`,
// when standard input holds further requests and so cannot be read as a file of codes.
Ending answer(Call& call, const std::string& source, bool is_served) {
  call.is_request = true;
  call.can_ask = is_served;
  const Stopwatch clock;
  Request request = parse_request(source);
  if (is_served && std::ranges::count(request.files, "-") > 0)
    throw InputError("the file - cannot be read: standard input holds the requests");
  const Command& command = command_named(request.command, protocol_commands());
  OptionNames names = joined({command.options, {"progress"}});
  if (command.takes("report")) names.emplace_back("filteredBy");
  for (const auto& [name, value] : request.options) {
    if (std::ranges::count(names, name) == 0) {
      throw InputError("unknown option ", in_quotes(name), " for ", command.name,
                       suggestion_for(name, documented(names)));
    }
    call.options.set(name, value);
  }
  const bool is_linear = kind_of(call.options).is_linear();
  if (is_linear ? !request.additive_records.empty() : !request.matrices.empty()) {
    throw InputError(is_linear
                         ? "a code of the request is not linear, and needs the option stabilizer, "
                           "css or additive"
                         : "a code of the request is linear, but the options name another family");
  }
  const bool has_codes = !request.matrices.empty() || !request.additive_records.empty();
  if (has_codes && !request.files.empty()) {
    throw InputError("a request may have codes or files, but not both");
  }
  if (command.files.empty() && (has_codes || !request.files.empty())) {
    throw InputError(command.name, " takes no codes and no files");
  }
  if (!request.matrices.empty() && call.options.flag("parityCheck")) {
    throw InputError("parityCheck applies to files alone: the codes of a request hold generators");
  }
  if (!request.rows.empty() && command.name != "table") call.warn("only table takes rows");
  call.files = std::move(request.files);
  call.rows = std::move(request.rows);

  // Reducing the matrices of a large request to echelon form may take long. So for such a request
  // the time limit covers that step too, and counts from before the request was parsed. This does
  // not apply if the call has a checkpoint, or if the command applies the time limit in its own
  // way, as optimal does.
  constexpr std::size_t short_request = 1 << 16;
  const std::optional<double> seconds = call.options.seconds("timeLimit");
  const bool counts_reading = seconds && source.size() > short_request &&
                              !command.applies_time_limit && !call.options.has("checkpoint");
  const TimeLimit limit(counts_reading ? std::optional(*seconds - clock.seconds()) : std::nullopt);
  call.codes = take_linear_codes(request);
  call.additive_codes = additive_codes_of_request(std::move(request.additive_records),
                                                  additive_options_of(call.options));
  return command.name == "circuit" ? run_circuit(call, request.circuit)
                                   : run_command(command, call);
}

ExitStatus answer_line(const std::string& line) {
  Call call;
  return run_to_end(call, [&] { return answer(call, line, /*is_served=*/true); });
}

// Waits for up to 300 microseconds, without sleeping, until standard input has data. When a program
// makes many small calls in a loop, the next request comes within that time, and waking a sleeping
// process would take longer than answering it (see bench/gap-calls).
void await_request_briefly() {
  const auto end = std::chrono::steady_clock::now() + std::chrono::microseconds(300);
  pollfd input = {STDIN_FILENO, POLLIN, 0};
  while (poll(&input, 1, 0) == 0 && std::chrono::steady_clock::now() < end)
    std::this_thread::yield();
}

}  // namespace

Ending run_request(Call& call) {
  const std::string source = read_input_until(EOF);
  const PeriodicThread watch = stop_when_abandoned();
  return answer(call, source, /*is_served=*/false);
}

Ending run_serve(Call& call) {
  std::optional<pid_t> parent;
  if (call.options.flag("subprocess")) {
    parent = getppid();
    sigset_t interrupt;
    sigemptyset(&interrupt);
    sigaddset(&interrupt, SIGINT);
    // Ctrl-C reaches both the parent process, such as GAP, and this one, and only the parent should
    // act on it. So SIGINT is blocked in this thread, and thereby in all threads that start later.
    pthread_sigmask(SIG_BLOCK, &interrupt, nullptr);
  }
  catch_hold_signals(parent.has_value());
  const PeriodicThread watch = stop_when_abandoned(parent);
  while (std::feof(stdin) == 0 && std::ferror(stdin) == 0) {
    const std::string line = read_input_until('\n');
    // The answer to a question may come after a time limit has ended its request.
    if (line.find_first_not_of(" \t\r") == std::string::npos || is_answer(line)) continue;
    const ExitStatus status = answer_line(line);
    // Between two requests there is no search to save, so SIGINT and SIGTERM may end the process at
    // once.
    for (const int signal : {SIGINT, SIGTERM}) std::signal(signal, SIG_DFL);
    if (status == ExitStatus::fault) std::_Exit(static_cast<int>(status));
    if (stop_was_signalled()) std::_Exit(static_cast<int>(ExitStatus::stopped_early));
    if (parent) await_request_briefly();
  }
  return {};
}

}  // namespace codeclass
