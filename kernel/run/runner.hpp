// The runner executes a plan on many threads.
//
// A worker claims the first free nodes of the frontier (frontier.hpp), searches below them for one
// slice of a few milliseconds, and puts back the nodes that it did not reach. So no subtree stays
// with one thread for long, however uneven the tree, and the frontier holds little more than one
// path for each thread.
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
  // This many codes have gone to the sink.
  std::uint64_t written = 0;
  double work = 0;

  // Shards can be merged only if they agree in these two members. The fingerprint is a hash of the
  // plan and of the nodes from which the search started. A run that began under release 1.0.0 has
  // no digests.
  std::string fingerprint = {};
  std::optional<WindowDigests> digests = {};
};

// Returns the state in which the search of the job's shard begins.
RunState initial_state(const Job& job, const Plan& plan);

// Returns the number of threads that the options ask for.
int thread_count(const RunOptions& options);

class Runner {
 public:
  Runner(const Job& job, const Plan& plan, RunState& state, CodeSink* sink)
      : job_(job), plan_(plan), sink_(sink), state_(state) {}

  // Runs the search. Returns the reason if it was stopped, and nothing if it finished.
  std::optional<Stop> run();

  // Another thread may accompany run() with an action that it passes to this function. Whatever the
  // action throws halts the run, just as if a worker had thrown it.
  void accompany(const std::function<void()>& action);
  // Such an action may call these two, which throw Abandoned once the run is over or halted. For a
  // job with a checkpoint, `inspect` returns look(s) for a state s from which the run can resume,
  // and no code is written during that call.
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
  // This is set if the job has a checkpoint. Each slice must then be counted and written either in
  // full or not at all, whenever the state is saved.
  const bool resumable_ = !job_.options.checkpoint.empty();
  const std::uint64_t limit_ = job_.options.limit.value_or(UINT64_MAX);

  std::atomic<bool> halted_ = false;
  // This mutex guards all the members below.
  std::mutex mutex_;
  std::condition_variable changed_;
  RunState& state_;
  int idle_ = 0;
  // No claim is made while more than this many bytes of codes wait before it.
  std::size_t backlog_ = 0;
  std::optional<Stop> stop_;
  std::exception_ptr error_;
};

}  // namespace codeclass
