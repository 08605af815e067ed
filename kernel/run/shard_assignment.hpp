// This file divides a search tree among shards, which are processes that never communicate.
//
// Each node has an owner, the one shard that counts and outputs the wanted codes among its
// children. Those children are computed by all shards in the owner's "window", which is a range of
// shards that is halved again and again as the depth grows. The owners of the children are spread
// evenly over that window, and those of the search's starting nodes over all shards. So the cheap
// top of the tree is repeated by many shards, which gives each of them many small subtrees, while
// the costly lower levels are searched only once.
//
// The division is correct only if all shards that expand a node find the same children in the same
// order. Each shard keeps a hash of them, and the command `merge` compares the hashes.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <vector>

#include "plan/sampler.hpp"
#include "run/job_description.hpp"

namespace codeclass {

// These hashes let `merge` check that the shards (independent processes) of a run agreed about the
// nodes of a search tree that several of them expanded, that is, whose children they computed. A
// "window" is a range of shards that expand the same nodes at one depth. The map is indexed by the
// number of the search tree, the depth and the first shard of the window. Its value is the sum,
// over those nodes, of a hash of the node and the sequence of its children.
using WindowDigests = std::map<std::array<int, 3>, std::uint64_t>;

std::uint64_t node_hash(const Node& node);

// Decides how much of the top of a search tree is repeated when it is divided among `shards`
// independent processes. Entry i of the result is the greatest number of them that may compute the
// children of one node of depth i. Beyond the last entry that number is 1.
std::vector<int> window_widths(const Sampler& sampler, int shards);

// A window is a range of shards (the numbered processes that share a run), from `first` to
// first + size - 1, which all compute the children of the same nodes at some depth of the search
// tree.
struct Window {
  int first;
  int size;

  bool contains(int shard) const { return first <= shard && shard < first + size; }
};

// Returns the range of shards (the numbered processes that share a run) that compute the children
// of the same nodes at this depth of the search tree as `shard` does. `widths` is the result of
// window_widths(), and bounds the size of that range at each depth.
Window window_of(Shard shard, const std::vector<int>& widths, int depth);

// Picks from `shards`, a range of the numbered processes that share a run, the owner of a node of
// the search tree: the one process that counts and outputs the wanted codes among its children. It
// sets node.reports if the owner is `shard`, and returns whether the process `shard` must compute
// the node's children, as its owner or to find its own share of the nodes below. The choice is made
// by `position`, which starts as a hash of the parent, and which each call advances so that
// siblings are spread evenly.
bool assign_owner(Shard shard, const std::vector<int>& widths, Window shards,
                  std::uint64_t& position, PendingNode& node);

}  // namespace codeclass
