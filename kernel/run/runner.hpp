// The runner carries out the chosen searches on many threads.
//
// The threads share the "frontier", a list in depth-first order of the nodes of the search tree
// whose children are still to be found (frontier.hpp). A thread reserves the first free nodes,
// searches below them for a "slice" of a few milliseconds, and puts back the nodes that it did not
// reach. So no subtree stays with one thread for long, however uneven the tree is, and the frontier
// holds little more than the branches off one path for each thread.
#pragma once

#include <atomic>
#include <cmath>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <utility>

#include "plan/planner.hpp"
#include "run/worker.hpp"

namespace codeclass {

// This is the state of a search in progress, which is what a checkpoint saves.
struct RunState {
  Frontier frontier;
  Tally tally;
  std::uint64_t results = 0;
  // This many codes have been output so far.
  std::uint64_t written = 0;
  double work = 0;

  // A run may be divided among independent processes, called shards. These two members show whether
  // they all divided the search tree in the same way, so that their results can be added. The
  // fingerprint is a hash of the chosen searches and of their starting nodes. The digests are
  // hashes of the nodes whose children several shards compute, and of those children. A run that
  // began under release 1.0.0 has no digests.
  std::string fingerprint = {};
  std::optional<WindowDigests> digests = {};
};

// Returns the state in which the search begins, with the starting nodes of all the chosen search
// trees. If the run is divided into shards (independent processes), it has only the nodes whose
// children this shard must find.
RunState initial_state(const Job& job, const Plan& plan);

// Returns the number of threads that the options ask for.
int thread_count(const RunOptions& options);

class Runner {
 public:
  Runner(const Job& job, const Plan& plan, RunState& state, CodeSink* sink)
      : job_(job), plan_(plan), sink_(sink), state_(state) {}

  // Runs the search. Returns the reason if it was stopped, and nothing if it finished.
  std::optional<Stop> run();

  // Calls `action`, which another thread runs alongside run(), for example to save checkpoints. If
  // the action throws an error, or Stopped (for a time limit or a signal), that halts the search,
  // and run() reports it just as if a searching thread had thrown it.
  void accompany(const std::function<void()>& action);
  // A thread that runs alongside the search, through accompany(), may call these two functions.
  // Both throw Abandoned once the search is over or halted. `inspect` returns look(s) for the
  // present state s of the search, which cannot change during that call. If the run has a
  // checkpoint file, it can be resumed from s.
  void check_running() const;
  auto inspect(const auto& look) {
    const Lock lock(mutex_);
    check_running();
    return look(std::as_const(state_));
  }

 private:
  using Lock = std::unique_lock<std::mutex>;

  void take_slices(Worker& worker, double until_work = HUGE_VAL);
  void poll_within_slice(Frontier::Claim claim, EncodedCodes& codes);
  void commit(Frontier::Claim claim, Slice slice, Tally& tally);
  EncodedCodes without_repeats(const EncodedCodes& codes);
  void write_front_codes();

  const Job& job_;
  const Plan& plan_;
  CodeSink* sink_;
  // This is set if the run has a checkpoint file. The outcome of each short period of a thread's
  // search must then enter the shared counts and the output all at once, so that a saved state
  // never holds only a part of it.
  const bool resumable_ = !job_.options.checkpoint.empty();
  const std::uint64_t limit_ = job_.options.limit.value_or(UINT64_MAX);

  std::atomic<bool> halted_ = false;
  // This mutex guards all the members below.
  std::mutex mutex_;
  std::condition_variable changed_;
  RunState& state_;
  int idle_ = 0;
  // A thread may not start on a node of the search tree while more than this many bytes of codes
  // wait for output before that node in depth-first order.
  std::size_t backlog_ = 0;
  std::optional<Stop> stop_;
  std::exception_ptr error_;
};

}  // namespace codeclass
