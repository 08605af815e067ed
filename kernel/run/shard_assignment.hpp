// This file divides a search tree among shards that never communicate.
//
// Each node has an owner, the one shard that reports what its expansion finds. The node is expanded
// by all shards in the owner's window: a range of shards, got by halving the whole range more often
// as the depth grows. The owners of its children are spread evenly over that window, and those of
// the search's starting nodes are spread over all shards. So the cheap top of the tree is repeated
// by many shards, which gives each of them many small subtrees, while the costly lower levels
// are searched only once.
//
// This is right only if the shards of a window find the same children in the same order. Each shard
// keeps a digest of them, and `merge` compares the digests.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <vector>

#include "plan/sampler.hpp"
#include "run/job_description.hpp"

namespace codeclass {

// A key consists of the index of a tree of the plan, the depth and the first shard of a window. Its
// value is the sum, over the nodes that the window expands, of a hash of the node and the sequence
// of its children.
using WindowDigests = std::map<std::array<int, 3>, std::uint64_t>;

std::uint64_t node_hash(const Node& node);

// Entry i of the result is the greatest number of shards that may expand one node of depth i.
// Beyond the last entry that number is 1.
std::vector<int> window_widths(const Sampler& sampler, int shards);

// A window is the range of shards from `first` to first + size - 1.
struct Window {
  int first;
  int size;

  bool contains(int shard) const { return first <= shard && shard < first + size; }
};

// Returns the window of this depth that contains the shard, in a tree with these widths.
Window window_of(Shard shard, const std::vector<int>& widths, int depth);

// Picks the node's owner from `shards`, and sets whether `shard` reports the node. Returns whether
// that shard must expand it. `position` starts as the hash of the parent, and moves on with each of
// its children.
bool assign_owner(Shard shard, const std::vector<int>& widths, Window shards,
                  std::uint64_t& position, PendingNode& node);

}  // namespace codeclass
