#include "run/runner.hpp"

#include <algorithm>
#include <limits>

#include "base/digest.hpp"
#include "base/text.hpp"
#include "base/threads.hpp"
#include "problem/stored_problem.hpp"

namespace codeclass {
namespace {

// A search begins on one thread, and the others are started only if it is still unfinished after
// this time, as measured by counting operations.
constexpr Work solo_work = 2 * millisecond;
// Codes are output in depth-first order, so those found behind an unfinished node of the search
// tree must wait in memory. They may take about this many bytes for each thread.
constexpr std::size_t backlog_per_thread = 8 * Worker::slice_bytes;

}  // namespace

RunState initial_state(const Job& job, const Plan& plan) {
  RunState state{.tally = job.empty_tally(), .digests = WindowDigests()};
  Digest digest;
  std::vector<PendingNode> nodes;
  std::uint64_t position = 0;
  for (int index = 0; index < plan.trees.size(); ++index) {
    const PlannedTree& planned = plan.trees[index];
    digest.add(planned.tree().rule());
    if (job.options.shard)
      digest.add(problem_json(planned.problem) + problem_json(planned.searched));
    for (const int width : planned.widths) digest.add(text(width, ';'));

    // The search tree has been sampled to estimate its size, and the search normally continues from
    // the nodes at which that stopped. But the check by double counting (the option `verify`) needs
    // terms from every node, which sampling does not compute, so with that check the search starts
    // from the roots.
    const Sampler& sampler = *planned.sampler;
    const bool from_roots = state.tally.counts_flags();
    if (!from_roots) state.work += sampler.total().work - sampler.remaining_work();
    for (PendingNode& node : from_roots ? std::vector<PendingNode>(1) : sampler.start_nodes()) {
      node.tree = index;
      digest.add(std::to_string(node_hash(node.node) + node.descends));
      if (assign_owner(job.shard(), planned.widths, {0, job.shard().count}, position, node))
        nodes.push_back(std::move(node));
    }
  }
  std::ranges::reverse(nodes);
  if (!nodes.empty()) state.frontier = Frontier({{{}, std::move(nodes)}});
  state.work /= job.shard().count;
  state.fingerprint = digest.text();
  return state;
}

int thread_count(const RunOptions& options) {
  return options.threads > 0 ? options.threads : available_cores();
}

std::optional<Stop> Runner::run() {
  Worker own(job_, plan_, sink_);
  accompany([&] { take_slices(own, state_.work + solo_work); });
  if (!halted_ && !state_.frontier.empty()) {
    const int threads = thread_count(job_.options);
    backlog_ = threads * backlog_per_thread;
    run_on_threads(threads, [&](int index) {
      std::optional<Worker> other;
      accompany([&] { take_slices(index == 0 ? own : other.emplace(job_, plan_, sink_)); });
    });
  }
  const Lock lock(mutex_);
  halted_ = true;
  if (error_) std::rethrow_exception(error_);
  if (state_.written >= limit_ || stop_ == Stop::limit) return Stop::limit;
  // A run that was stopped counts as unfinished even if no node of the search tree is left, because
  // the stop may have interrupted the writing of the last codes.
  return stop_;
}

void Runner::accompany(const std::function<void()>& action) {
  Lock lock(mutex_, std::defer_lock);
  try {
    return action();
  } catch (const Abandoned&) {
    return;
  } catch (const Stopped& stopped) {
    lock.lock();
    if (!stop_) stop_ = stopped.reason;
  } catch (...) {
    lock.lock();
    if (!error_) error_ = std::current_exception();
  }
  halted_ = true;
  changed_.notify_all();
}

void Runner::check_running() const {
  if (halted_) throw Abandoned();
}

void Runner::take_slices(Worker& worker, double until_work) {
  Lock lock(mutex_);
  write_front_codes();
  // If this is set, the thread reserves only one node of the search tree at a time and leaves the
  // rest to other threads. That is so at the start, and whenever its last period of searching
  // overran because a single node was slow.
  bool one_node = true;
  while (state_.work < until_work && !state_.frontier.empty()) {
    check_running();
    const std::size_t sharers = one_node ? std::numeric_limits<int>::max() : idle_ + 1;
    const std::optional<Frontier::Claim> claim = state_.frontier.claim(sharers, backlog_);
    if (!claim) {
      ++idle_;
      changed_.wait(lock);
      --idle_;
      continue;
    }
    lock.unlock();
    check_stop();
    job_.on_work(Worker::slice_work);
    Slice slice = worker.search((*claim)->nodes,
                                [&](EncodedCodes& codes) { poll_within_slice(*claim, codes); });
    one_node = slice.work > 2 * Worker::slice_work;
    lock.lock();
    check_running();
    commit(*claim, std::move(slice), worker.tally());
  }
  state_.tally.absorb(worker.tally());
}

// A thread calls this now and then while it spends a long time on one node of the search tree. It
// throws if the run has been halted. It also queues for output the codes that the thread has found
// so far, so that they do not pile up. That is not done in a run with a checkpoint, which must
// record all the codes of a node or none.
void Runner::poll_within_slice(Frontier::Claim claim, EncodedCodes& codes) {
  check_running();
  job_.on_work(Worker::slice_work);
  if (resumable_ || codes.empty()) return;
  Lock lock(mutex_);
  changed_.wait(lock, [&] { return halted_ || state_.frontier.bytes_before(claim) <= backlog_; });
  check_running();
  state_.frontier.add_codes(claim, std::exchange(codes, {}));
  write_front_codes();
}

void Runner::commit(Frontier::Claim claim, Slice slice, Tally& tally) {
  if (resumable_) state_.tally.absorb(tally);
  state_.results += slice.results;
  state_.work += slice.work;
  for (const auto& [window, digest] : slice.digests) {
    if (state_.digests) (*state_.digests)[window] += digest;
  }
  state_.frontier.add_codes(claim, std::move(slice.codes));
  state_.frontier.release(claim, slice.untouched, std::move(slice.descendants));
  write_front_codes();
}

EncodedCodes Runner::without_repeats(const EncodedCodes& codes) {
  EncodedCodes kept;
  for (std::size_t i = 0, start = 0; i < codes.ends.size(); start = codes.ends[i++]) {
    const bool has_key = !codes.keys[i].empty();
    if (has_key && !state_.tally.record_once(codes.keys[i])) continue;
    state_.results += has_key;
    kept.bytes.append(codes.bytes, start, codes.ends[i] - start);
    kept.end_code();
  }
  return kept;
}

// Outputs the queued codes that no unfinished node of the search tree precedes in depth-first
// order, and throws Stopped when the limit on the number of codes is reached. The caller holds the
// lock on the shared state, so if the output blocks, every thread soon waits.
void Runner::write_front_codes() {
  while (!halted_ && state_.written < limit_) {
    EncodedCodes codes = state_.frontier.take_front_codes();
    if (codes.empty()) return changed_.notify_all();
    if (!codes.keys.empty()) codes = without_repeats(codes);
    if (codes.empty() || sink_ == nullptr) continue;
    std::uint64_t count = codes.ends.size();
    if (!resumable_) count = std::min(count, limit_ - state_.written);
    try {
      sink_->write(std::string_view(codes.bytes).substr(0, codes.ends[count - 1]));
    } catch (...) {
      // Writing these codes has failed and they are lost, so the run must halt before any later
      // code is written or saved.
      halted_ = true;
      throw;
    }
    state_.written += count;
  }
  if (!halted_) throw Stopped{Stop::limit};
}

}  // namespace codeclass
