#include "run/shard_assignment.hpp"

#include <algorithm>

#include "base/hash.hpp"

namespace codeclass {
namespace {

// When a run is divided into shards (independent processes), several of them repeat the top of the
// search tree, and this constant limits that waste. Let W be the running time of the whole search,
// and W_i that of the levels down to depth i. The number w of shards that compute the children of
// each node of depth i is chosen so that w * W_i <= repeated_share * W. The value was measured on
// 64 shards of the binary [17,9,3] and [18,10,3] codes: see bench/long-runs.
constexpr double repeated_share = 0.012;

// This is 2^64 divided by the golden ratio. Any consecutive multiples of it are spread evenly
// modulo 2^64.
constexpr std::uint64_t golden_step = 0x9e3779b97f4a7c15;

}  // namespace

std::uint64_t node_hash(const Node& node) {
  std::uint64_t hash = 0;
  for (const std::uint32_t word : node) hash = scramble(hash ^ word);
  return hash;
}

std::vector<int> window_widths(const Sampler& sampler, int shards) {
  const std::vector<double> levels = sampler.remaining_by_depth();
  // If sampling has not reached the bottom of the search tree, there is no estimate of its running
  // time. The depths that sampling has passed are then assumed to be cheap, and every shard (each
  // of the processes that share the run) searches them in full.
  if (!sampler.has_estimate()) return std::vector(std::max<int>(levels.size() - 2, 1), shards);
  const double affordable = repeated_share * sampler.remaining_work() + 1;
  std::vector<int> widths;
  double work_above = 0;
  for (const double work : levels) {
    work_above += work;
    if (affordable < 2 * work_above) break;
    widths.push_back(affordable >= shards * work_above ? shards
                                                       : static_cast<int>(affordable / work_above));
  }
  return widths;
}

// A run is divided among numbered processes, called shards. This returns the "window" of this shard
// at this depth of the search tree: the range of shards that compute the children of the same nodes
// there. It is found by halving the range of all shards until at most widths[depth] are left. The
// widths do not grow with the depth, so each window lies in that of the depth before.
Window window_of(Shard shard, const std::vector<int>& widths, int depth) {
  if (depth >= widths.size()) return {shard.index, 1};
  Window window{0, shard.count};
  while (window.size > std::max(widths[depth], 1)) {
    const Window lower{window.first, window.size / 2};
    window = lower.contains(shard.index)
                 ? lower
                 : Window{lower.first + lower.size, window.size - lower.size};
  }
  return window;
}

bool assign_owner(Shard shard, const std::vector<int>& widths, Window shards,
                  std::uint64_t& position, PendingNode& node) {
  const int owner = shards.first + static_cast<int>(((position >> 32) * shards.size) >> 32);
  position += golden_step;
  node.reports = owner == shard.index;
  return node.reports || (node.descends && window_of(shard, widths, node.depth).contains(owner));
}

}  // namespace codeclass
