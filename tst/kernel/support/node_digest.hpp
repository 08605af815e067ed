// A digest of the nodes of search trees, in the order in which a walk meets them.
#pragma once

#include "base/hash.hpp"
#include "run/shard_assignment.hpp"
#include "search/tree.hpp"

namespace codeclass {

class NodeDigest final : public Visitor {
 public:
  void add(const SearchTree& tree) {
    const auto expander = tree.make_expander();
    for (expander->visit_roots(*this); !pending_.empty();) {
      const Node node = std::move(pending_.back());
      pending_.pop_back();
      value = scramble(value ^ node_hash(node));
      expander->visit_children(node, *this);
    }
  }

  std::uint64_t value = 0;

 private:
  void found(FoundClass& found) override {
    if (found.is_parent) pending_.push_back(found.node());
  }
  void charge(Work /*work*/) override {}

  std::vector<Node> pending_;
};

}  // namespace codeclass
