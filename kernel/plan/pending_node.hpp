// This file defines a node of a search tree whose children have yet to be found. Threads share a
// search, and checkpoint files save it, as lists of such nodes.
#pragma once

#include "search/tree.hpp"

namespace codeclass {

// This is a node of a search tree, which stands for a class of codes, whose children have yet to be
// found. Finding them is called expanding the node.
struct PendingNode {
  Node node;
  // This is the index in Plan::trees, the list of the run's search trees, of the tree in which this
  // node lies.
  int tree = 0;
  // This is the depth of the node in its search tree. Depth 0 is an artificial top node: `node` is
  // then empty, and its children are the roots of the tree.
  int depth = 0;
  // In a run that is divided into shards (independent processes), several shards may find the
  // children of the same node of the search tree. This is true only in the one shard that counts
  // and outputs the codes among its children.
  bool reports = true;
  // This is false if the children of this node of the search tree are already queued to be
  // searched. They are then found again only to count and output those that are wanted codes.
  bool descends = true;
  // Under the option `verify`, this is |Aut(C)| for the code C at this node of the search tree, as
  // computed when the node was found. It is compared with the order that is computed when its
  // children are sought. Without that option it is 0.
  BigInt reported_order = {};

  void prepare(Expander& expander, Visitor& visitor) const {
    if (depth > 0) expander.prepare(node, visitor);
  }
  void expand(Expander& expander, Visitor& visitor) const {
    return depth == 0 ? expander.visit_roots(visitor) : expander.visit_children(node, visitor);
  }
};

}  // namespace codeclass
