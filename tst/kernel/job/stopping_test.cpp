// Time limits and signals, in every stage of every command.
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <iterator>
#include <thread>

#include "job/find.hpp"
#include "support/catch.hpp"
#include "support/command_runner.hpp"
#include "support/random_codes.hpp"
#include "support/toy_tree.hpp"

namespace codeclass {
namespace {

std::vector<std::string> split_call(const std::string& line) {
  std::istringstream stream(line);
  return {std::istream_iterator<std::string>(stream), {}};
}

// The processor time of the processes that have ended, which a busy machine does not inflate.
double seconds_of_children() {
  rusage usage{};
  getrusage(RUSAGE_CHILDREN, &usage);
  return usage.ru_utime.tv_sec + usage.ru_utime.tv_usec * 1e-6;
}

// Each of these calls would take from ten seconds to years. The bound is wide enough for a slow
// machine and for the sanitizers.
CommandResult check_stops(const std::string& call) {
  INFO(call);
  const double before = seconds_of_children();
  CommandResult result = run_kernel(split_call(call + " --threads 1 --time-limit 0.3"));
  CHECK(seconds_of_children() - before < 3);
  CHECK(result.status == 3);
  CHECK_THAT(result.err, mentions("stopped at the time limit"));
  CHECK_THAT(result.out, !mentions("finished"));
  return result;
}

std::string random_rows(int q, int n, int k) {
  Random random(n);
  std::string rows;
  for (int i = 0; i < k; ++i) {
    for (int j = 0; j < n; ++j) rows += static_cast<char>('0' + random.below(q));
    rows += '\n';
  }
  return rows + '\n';
}

void wait_until(const std::function<bool()>& holds) {
  for (int tries = 0; tries < 6000 && !holds(); ++tries)
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
}

const std::string short_request = R"({"protocol":1,"command":"count","options":{"n":7,"k":3}})"
                                  "\n";

TEST_CASE("a time limit stops every stage of a search", "[slow]") {
  for (const char* const call :
       {"count -n 1024 -k 512 --cyclic", "find -q 256 -n 5000 -k 2500 -d 2000",
        "find -q 9 -n 22 -k 16 -d 6 --dual-distance 1", "find -q 243 -n 5000 -k 4997 -d 3",
        "count -q 256 -n 7 -k 3 -d 4 --algorithm generator-columns",
        "count -n 4000..5000 -k 1..90 -d 100", "count -n 60 -k 25 --algorithm formula",
        "classify -q 256 -n 5000 -k 2500 --self-dual --max-codes 5",
        "estimate -q 251 -n 1000 -k 500 --cyclic"}) {
    CHECK_THAT(check_stops(call).err, mentions(" while "));
  }
  CHECK_THAT(check_stops("optimal -q 256 -n 5000 -k 2500").err, mentions("1 cell is undecided"));
}

TEST_CASE("a time limit stops the work on a given code", "[slow]") {
  const ScratchFolder folder;
  const std::string file = folder.write("code", random_rows(7, 80, 40));
  for (const char* const command : {"canon", "aut", "aut --together", "unique"})
    check_stops(text(command, " -q 7 ", file));
  check_stops("aut --canonizer nauty -q 251 " + folder.write("long", random_rows(10, 3000, 3)));
  check_stops("minimal " + folder.write("binary", random_rows(2, 200, 29)));
  check_stops("weights --parity-check " + folder.write("long", random_rows(2, 3000, 60)));
  check_stops("distance " + folder.write("hard", random_rows(2, 400, 200)));
}

TEST_CASE("the results before a hard code are delivered, and marked as incomplete", "[threads]") {
  const ScratchFolder folder;
  std::string codes;
  for (int i = 0; i < 50; ++i) codes += "1 2 3\n\n";
  const std::string file = folder.write("codes", codes + random_rows(7, 80, 40) + "1 1\n");
  const std::string call = text("canon -q 7 --format plain --threads ", GENERATE(1, 3), ' ', file);
  CommandResult result;
  // The limit grows until the machine, however slow, gets as far as the hard code.
  for (int tenths = 2; tenths < 600 && !mentions("code 51").match(result.err); tenths *= 2)
    result = run_kernel(split_call(text(call, " --time-limit ", tenths / 10.0)));
  CHECK(result.status == 3);
  CHECK_THAT(result.err, mentions("code 51, with 50 codes done"));
  CHECK(std::ranges::count(result.out, '\n') == 2 * 50 + 1);
  CHECK(result.out.ends_with("# INCOMPLETE: the run stopped early (timeLimit)\n"));
}

TEST_CASE("serve lives on after a time limit", "[threads]") {
  const ScratchFolder folder;
  const std::string hard =
      text(R"({"protocol":1,"command":"aut","options":{"q":7,"timeLimit":"0.1"},"files":[")",
           folder.write("code", random_rows(7, 80, 40)), "\"]}\n");
  const CommandResult result = run_kernel({"serve"}, hard + short_request);
  CHECK(result.status == 0);
  CHECK_THAT(result.out, mentions(R"({"type":"stopped","reason":"timeLimit")"));
  CHECK(result.out.ends_with(run_kernel({"request"}, short_request).out));
}

TEST_CASE("a time limit also covers the reading of a long request") {
  std::string request = R"({"codes":[{"q":2,"generator":[[1)";
  for (int j = 0; j < 50000; ++j) request += ",1";
  request += R"(]]}],"command":"convert","protocol":1,"options":{"timeLimit":)";
  CHECK_THAT(run_kernel({"request"}, request + "0}}").out, mentions("while reading the request"));
  CHECK_THAT(run_kernel({"request"}, request + "1000}}").out, mentions(R"("count":"1")"));
}

// This test and the next cannot run under ThreadSanitizer. It holds back a signal for as long as
// the thread that got it waits for a mutex, and here the owner of that mutex waits for the signal.
TEST_CASE("a signal stops a command that waits for its input") {
  const ScratchFolder folder;
  const std::string pipe = folder.path("pipe");
  REQUIRE(mkfifo(pipe.c_str(), S_IRWXU) == 0);
  int writer = -1;
  const CommandResult result =
      run_kernel({"convert", "tst/data/hamming.txt", pipe}, "", -1, [&](int process) {
        writer = open(pipe.c_str(), O_WRONLY);  // This returns once the kernel has opened it too.
        kill(process, SIGINT);
      });
  close(writer);
  CHECK(result.status == 3);
  CHECK_THAT(result.out, mentions(R"({"type":"stopped","reason":"signal")"));
}

// The kernel opens a pipe, which tells the test that it is ready for signals. The code that it
// reads from there is worked on only if it is not held.
TEST_CASE("only its parent's SIGCONT resumes a subprocess that is held") {
  const ScratchFolder folder;
  const std::string pipe = folder.path("pipe");
  REQUIRE(mkfifo(pipe.c_str(), S_IRWXU) == 0);
  const std::string reply = folder.write("reply", "");
  const int out = open(reply.c_str(), O_WRONLY);
  const auto has_finished = [&] { return mentions("finished").match(file_contents(reply)); };
  const auto pause = [] { std::this_thread::sleep_for(std::chrono::milliseconds(300)); };
  const std::string request = text(R"({"protocol":1,"command":"aut","files":[")", pipe, "\"]}\n");
  run_kernel({"serve", "--subprocess"}, request, out, [&](int process) {
    const int writer = open(pipe.c_str(), O_WRONLY);
    kill(process, SIGUSR1);
    pause();
    const pid_t shell = fork();
    if (shell == 0) _exit(kill(process, SIGCONT));
    waitpid(shell, nullptr, 0);
    CHECK(write(writer, "111\n", 4) == 4);
    close(writer);
    pause();
    CHECK_FALSE(has_finished());
    kill(process, SIGCONT);
    wait_until(has_finished);
    CHECK(has_finished());
    kill(process, SIGKILL);
  });
  close(out);
}

TEST_CASE("a stop says how far the search got, and gives no count", "[threads]") {
  Job job = toy_job(std::make_shared<ToyTree>(ToyShape{.depth = 40}), {.threads = 1});
  job.on_work = signal_after(20);
  const Report report = run_job(job);
  REQUIRE(report.stop == Stop::signal);
  CHECK_THAT(report.stop->stage, mentions("codes found so far") && !mentions("with 0 codes"));
  CHECK_FALSE(report.count.has_value());
  CHECK(report.rows.empty());
}

TEST_CASE("a stop that strikes the last codes in the sink does not read as finished") {
  struct StoppedSink : LineSink {
    void write(std::string_view /*bytes*/) override { throw Stopped{Stop::time_limit}; }
  } sink;
  const auto tree = std::make_shared<ToyTree>(ToyShape{.depth = 2});
  CHECK(run_job(toy_job(tree, {.threads = 1}, &sink)).stop == Stop::time_limit);
}

// Here the step that cannot be saved is the wait for a given code that never comes.
TEST_CASE("with a checkpoint, a step that cannot be saved gets twice the time in the next call") {
  const ScratchFolder folder;
  const std::string given = folder.path("given");
  REQUIRE(mkfifo(given.c_str(), S_IRWXU) == 0);
  const std::string call =
      text("extend --as punctured -n 8 -k 4 -d 4 ", given, " --checkpoint ", folder.path("saved"));
  CHECK_THAT(run_kernel(split_call(call + " --time-limit 0")).err, mentions("up to 1 s"));
  CHECK_THAT(run_kernel(split_call(call + " --time-limit 0")).err, mentions("up to 2 s"));
  std::filesystem::remove(given);
  std::filesystem::copy("tst/data/hamming.txt", given);
  CHECK(run_kernel(split_call(call + " --time-limit 1000")).status == 0);
  CHECK_FALSE(std::filesystem::exists(folder.path("saved.overtime")));
}

}  // namespace
}  // namespace codeclass
