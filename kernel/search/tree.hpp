// The shape that every enumeration has: roots, and the accepted children of a node. Threads,
// shards, checkpoints, estimates and verification are written against this file alone.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "base/big_int.hpp"
#include "problem/problem.hpp"

namespace codeclass {

// All that a tree needs to expand a class later, on another thread or in another process.
using Node = std::vector<std::uint32_t>;

// Effort in nominal nanoseconds. It is counted, never timed, so it is the same on every machine.
using Work = std::uint64_t;

// One term of a double count. Within a stage of a tree, the sum of ways / |Aut| over the parents
// equals the same sum over the children: both count the links between the two levels.
struct Links {
  int stage = 0;
  BigInt ways;
};

// A class that the search has accepted, valid during the call that reports it. Each class is
// reported once per tree. What is costly is computed only when asked for.
class FoundClass {
 public:
  Cell cell;
  bool is_result = false;  // it lies in one of the problem's cells and meets every constraint
  bool is_parent = false;  // its node must be expanded
  int kinship = 0;  // for samples: the parents of a cell that share it have much the same offspring

  virtual Node node() = 0;
  virtual LinearCode code() = 0;
  virtual const BigInt& group_order() = 0;
  // This class's term as a child. A root has no ways.
  virtual const Links& links_to_parents() = 0;

 protected:
  ~FoundClass() = default;
};

// Receives what an expansion finds. Any of its calls may throw to abandon the expansion; the
// expander can then be used again.
class Visitor {
 public:
  virtual void found(FoundClass& found) = 0;
  // Called at least once per expansion, and every few milliseconds within a long one.
  virtual void charge(Work work) = 0;

  // When true, expansions report their parent's terms, and also the children that are neither
  // results nor parents. The results, parents, nodes and their order stay the same.
  virtual bool counts_links() const { return false; }
  virtual void links_to_children(const Links& /*links*/, const BigInt& /*parent_group_order*/) {}

 protected:
  ~Visitor() = default;
};

// One thread's workspace. What it reports, and in which order, depends on the node alone.
class Expander {
 public:
  virtual ~Expander() = default;

  virtual void visit_roots(Visitor& visitor) = 0;
  virtual void visit_children(const Node& parent, Visitor& visitor) = 0;

  // Makes the tables that a node shares with its siblings, unless they are at hand. Here alone the
  // charges depend on what came before. Without it, visit_children makes them and charges nothing.
  virtual void prepare(const Node& /*parent*/, Visitor& /*visitor*/) {}
};

// A search whose results are exactly the classes of its problem. Threads share it, read-only.
class SearchTree {
 public:
  virtual ~SearchTree() = default;

  virtual std::unique_ptr<Expander> make_expander() const = 0;

  // Names the rule that picks each class's parent and the layout of nodes, as in "columns/1".
  // Stored nodes mean something only under the rule that made them.
  virtual std::string rule() const = 0;
};

}  // namespace codeclass
