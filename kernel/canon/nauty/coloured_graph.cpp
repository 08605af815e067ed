#include "canon/nauty/coloured_graph.hpp"

#include <algorithm>
#include <memory>
#include <mutex>
#include <numeric>

#include "base/error.hpp"
#include "base/stop.hpp"
#include "base/threads.hpp"

// nauty's headers spell thread-local storage the C way.
#define _Thread_local thread_local  // NOLINT
#include <nauty/nausparse.h>

namespace codeclass {
namespace {

// A graph with more than this many vertices and edges together is given to nauty on a separate
// thread, which the caller can abandon at once on an interrupt or a time limit. nauty itself can be
// stopped only between the nodes of its search tree, and in such a graph one node may take long.
constexpr std::size_t max_quick_graph_size = 50'000;

// This holds all that one call of nauty reads and writes.
struct NautyCall {
  // The neighbours of the vertex v begin at neighbours[starts[v]].
  std::vector<std::size_t> starts;
  std::vector<int> degrees;
  std::vector<int> neighbours;
  std::vector<int> cell_continues;
  int reported_vertices = 0;

  GraphLabelling result;
  // This is set if nauty returned before it had finished, because this thread or another had set
  // nauty's global flag nauty_kill_request.
  bool was_killed = false;
  // This is set if the thread that asked for this call of nauty has been stopped, and so no longer
  // waits for the result.
  std::atomic<bool> is_abandoned = false;
};

// This points to the data of the call of nauty that is running on this thread. The functions that
// nauty calls back read it, because nauty passes them no data of the caller's.
thread_local NautyCall* nauty_call = nullptr;

void on_nauty_generator(int /*count*/, int* images, int* /*orbits*/, int /*orbit_count*/,
                        int /*fixed_vertex*/, int /*vertices*/) {
  nauty_call->result.generators.emplace_back(images, images + nauty_call->reported_vertices);
}

// Computes the exact order of the graph's automorphism group, which nauty reports in floating point
// only. nauty calls this function for each subgroup in its chain of point stabilizers, with the
// index of that subgroup in the one before. The order is the product of these indices.
void on_nauty_level(int* /*lab*/, int* /*ptn*/, int /*level*/, int* /*orbits*/, statsblk* /*stats*/,
                    int /*vertex*/, int index, int /*cell_size*/, int /*cells*/, int /*children*/,
                    int /*vertices*/) {
  nauty_call->result.group_order *= index;
}

// Sets (1) or clears (0) the flag that asks nauty to return early, which all threads share. This is
// how nauty is interrupted, because it is written in C and no exception may pass through it.
void set_nauty_kill_request(int value) {
  __atomic_store_n(&nauty_kill_request, value, __ATOMIC_RELAXED);
}

void on_nauty_node(graph* /*graph*/, int* /*lab*/, int* /*ptn*/, int /*level*/, int /*cells*/,
                   int /*target_cell*/, int /*code*/, int /*words*/, int /*vertices*/) {
  if (nauty_call->is_abandoned || reason_to_stop()) set_nauty_kill_request(1);
}

// Each thread makes one NautyWorkspace before it first calls nauty. When the thread ends, the
// destructor frees the memory that nauty keeps for that thread.
struct NautyWorkspace {
  // The two checks end the process with a message if the nauty library that is linked does not
  // match the headers that this file was compiled with.
  NautyWorkspace() {
    nauty_check(WORDSIZE, 1, 1, NAUTYVERSIONID);
    nausparse_check(WORDSIZE, 1, 1, NAUTYVERSIONID);
  }
  ~NautyWorkspace() {
    SG_FREE(canonical);
    nauty_freedyn();
    nautil_freedyn();
    nausparse_freedyn();
  }

  sparsegraph canonical{};
};

void run_nauty(NautyCall& call) {
  // A nauty that was built without thread-local storage can serve only one thread at a time.
  static std::mutex one_at_a_time;
  std::unique_lock lock(one_at_a_time, std::defer_lock);
  if (!HAVE_TLS) lock.lock();
  thread_local NautyWorkspace workspace;

  DEFAULTOPTIONS_SPARSEGRAPH(options);
  options.getcanon = TRUE;
  options.defaultptn = FALSE;
  options.userautomproc = on_nauty_generator;
  options.userlevelproc = on_nauty_level;
  options.usernodeproc = on_nauty_node;
  statsblk stats;
  sparsegraph input{};
  input.nv = static_cast<int>(call.degrees.size());
  input.nde = call.starts.back();
  input.v = call.starts.data();
  input.d = call.degrees.data();
  input.e = call.neighbours.data();
  std::vector<int> orbits(input.nv);
  nauty_call = &call;
  sparsenauty(&input, call.result.order.data(), call.cell_continues.data(), orbits.data(), &options,
              &stats, &workspace.canonical);
  nauty_call = nullptr;
  call.was_killed = stats.errstatus == NAUKILLED;
  if (call.was_killed) return set_nauty_kill_request(0);
  if (stats.errstatus != 0) throw Fault("nauty failed with status ", stats.errstatus);
}

void run_nauty_on_own_thread(const std::shared_ptr<NautyCall>& call) {
  try {
    run_abandonably([call] { run_nauty(*call); });
  } catch (const Stopped&) {
    call->is_abandoned = true;
    throw;
  }
}

}  // namespace

std::string nauty_version() {
  // NAUTYVERSION has the form "2.8.6 (64 bits)", of which only the release number is returned.
  const std::string description = NAUTYVERSION;
  return description.substr(0, description.find(' '));
}

GraphLabelling ColouredGraph::label(int reported_vertices) const {
  const int size = static_cast<int>(colours_.size());
  if (size == 0) return {};
  const auto call = std::make_shared<NautyCall>();
  call->reported_vertices = reported_vertices;

  std::vector<std::size_t>& starts = call->starts;
  starts.resize(size + 1);
  for (const auto& [a, b] : edges_) {
    ++starts[a + 1];
    ++starts[b + 1];
  }
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  call->degrees.resize(size);
  assign_zeros(call->neighbours, starts.back() + 1);
  for (const auto& [a, b] : edges_) {
    check_stop();
    call->neighbours[starts[a] + call->degrees[a]++] = b;
    call->neighbours[starts[b] + call->degrees[b]++] = a;
  }

  std::vector<int>& order = call->result.order;
  order.resize(size);
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) {
    check_stop();
    return colours_[a] < colours_[b];
  });
  call->cell_continues.resize(size);
  for (int i = 0; i + 1 < size; ++i)
    call->cell_continues[i] = colours_[order[i]] == colours_[order[i + 1]];

  size + edges_.size() > max_quick_graph_size ? run_nauty_on_own_thread(call) : run_nauty(*call);
  if (!call->was_killed) return std::move(call->result);
  // nauty was stopped before it had finished. If this thread is meant to stop, check_stop() throws.
  // Otherwise the request was meant for another thread, since all threads share nauty's flag for
  // it, and the graph is labelled again from the start.
  check_stop();
  return label(reported_vertices);
}

}  // namespace codeclass
