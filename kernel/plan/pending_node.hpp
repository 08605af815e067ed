// This file defines the unit in which searches are scheduled and saved.
#pragma once

#include "search/tree.hpp"

namespace codeclass {

// This is a node of a search tree that has yet to be expanded.
struct PendingNode {
  Node node;
  // This is the index in Plan::trees of the tree in which the node lies.
  int tree = 0;
  // At depth 0, `node` is empty, and the expansion gives the roots of the tree.
  int depth = 0;
  // This is false if another shard reports what the expansion finds.
  bool reports = true;
  // This is false if the children are pending already, so that the node is expanded only for its
  // results.
  bool descends = true;
  // Under the option `verify`, this is the order of the automorphism group that was computed when
  // the node was found. Otherwise it is 0.
  BigInt reported_order = {};

  void prepare(Expander& expander, Visitor& visitor) const {
    if (depth > 0) expander.prepare(node, visitor);
  }
  void expand(Expander& expander, Visitor& visitor) const {
    return depth == 0 ? expander.visit_roots(visitor) : expander.visit_children(node, visitor);
  }
};

}  // namespace codeclass
