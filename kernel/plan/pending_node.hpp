// This file defines a node of a search tree whose children have yet to be found. Threads share a
// search, and checkpoint files save it, as lists of such nodes.
#pragma once

#include "search/tree.hpp"

namespace codeclass {

// This is a node of a search tree, which stands for a class of codes, whose children have yet to be
// found. Finding them is called expanding the node.
struct PendingNode {
  Node node;
  // This is the index in Plan::trees of the tree in which the node lies.
  int tree = 0;
  // This is the depth of the node in its tree. Depth 0 is an artificial top node: `node` is then
  // empty, and its children are the roots of the tree.
  int depth = 0;
  // In a run that is divided into shards (independent processes), several shards may expand the
  // same node. This is true only in the one shard that counts and outputs the codes among its
  // children.
  bool reports = true;
  // This is false if the children of the node are already queued for expansion. The node is then
  // expanded only to count and output those of its children that are wanted codes.
  bool descends = true;
  // Under the option `verify`, this is |Aut(C)| for the code C of the node, as computed when the
  // node was found. It is compared with the order that is computed when the node is expanded.
  // Without that option it is 0.
  BigInt reported_order = {};

  void prepare(Expander& expander, Visitor& visitor) const {
    if (depth > 0) expander.prepare(node, visitor);
  }
  void expand(Expander& expander, Visitor& visitor) const {
    return depth == 0 ? expander.visit_roots(visitor) : expander.visit_children(node, visitor);
  }
};

}  // namespace codeclass
