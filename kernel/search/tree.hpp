// This file defines the interface of every search, which follows canonical augmentation [McKay98].
//
// Each class of codes, other than a root, has one canonical parent: the class of a smaller code,
// picked by a rule that does not depend on which member of the class it is given. So the classes
// form a tree, and a parent C is expanded in four steps.
//
//   1. Extensions: list the ways to make C larger that can still lead to a wanted code.
//   2. Orbit representatives: keep one extension from each orbit of Aut(C).
//   3. Parent test: keep a child only if undoing its extension is, up to the child's automorphisms,
//      the step that the rule picks.
//   4. Report the child, which is expanded in turn.
//
// Every class is then met exactly once, and codes with different parents are never compared. (The
// searches by cliques and by subtraction complete step 2 by comparing the canonical forms of
// siblings.) The searches differ in the extension. In the terms of the paper [BBK21]:
//
//   Algorithm 1 (Section II-B) adds a column to the generator matrix       search/columns/
//   Algorithm 2 (Section II-C) adds a column to the parity-check matrix,   search/columns/
//       which is a row and a column of the generator matrix
//   lengthening (Section III) adds a row, and any number of columns        search/rows/
//
// The code for threads, distributed runs, checkpoints, estimates of time and verification knows a
// search only through this file.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "base/big_int.hpp"
#include "base/work.hpp"
#include "problem/problem.hpp"

namespace codeclass {

// A node of a search tree encodes all that is needed to list the children of a class of codes
// later, on another thread or in another process.
using Node = std::vector<std::uint32_t>;

// One term of a double count, which checks a classification [KO06]. A flag is a pair of a code and
// a smaller code that it extends, whether or not that is its canonical parent. The flags between
// two consecutive levels of a search tree can be counted from either end. So the sum of
// count / |Aut(C)| over the smaller codes C must equal the same sum over the larger codes, where
// `count` is the number of flags that C belongs to.
struct Flags {
  int level = 0;
  BigInt count;
};

// An equivalence class of codes that the search has accepted. The object is valid only during the
// call that reports it. A search may consist of several stages, such as classifying even codes and
// puncturing them. Each class is reported once in each stage, and at most once as a result. Costly
// data, such as the order of its automorphism group, are computed only when they are asked for.
class FoundClass {
 public:
  Cell cell;
  // This is set if the codes have a wanted length and dimension, and meet every constraint.
  bool is_result = false;
  // This is set if the search must go on to list the children of this class in the search tree.
  bool is_parent = false;
  // If this is set, the object is not a class of codes, but one share of the task of listing the
  // extensions of the current code. It is a node of the search tree, and is expanded later like any
  // other. So the task for one hard code can be divided among threads and processes, and saved half
  // done.
  bool is_part = false;
  // If this is set, code() is the same representative every time that the search reports this
  // class. That matters only for a search that may report a class more than once.
  bool is_canonical = false;
  // A search gives each code that it will extend this number, so that codes with the same length,
  // dimension and number are expected to have search subtrees of similar size. To estimate the time
  // of a search, each such set of codes is sampled separately.
  int stratum = 0;

  virtual Node node() = 0;
  virtual LinearCode code() = 0;
  virtual const BigInt& group_order() = 0;
  // Returns |G| / N, where G is the group that defines equivalence, and N is the number of codes of
  // the class that a mass formula counts. That is |Aut(C)|, unless it counts only some, as for CSS
  // codes.
  virtual const BigInt& mass_order() { return group_order(); }
  // Returns the number of ways in which this code extends a smaller code, for the check by double
  // counting (see Flags). For a root of the search tree it is 0.
  virtual const Flags& flags_to_parents() = 0;

 protected:
  ~FoundClass() = default;
};

// A visitor receives the classes of codes that are found when a node of a search tree is expanded,
// and at least one call of charge() with the estimated running time. Any of these calls may throw
// an exception to abandon the expansion, and the Expander that made the call can then be used
// again. The exception Stopped (base/stop.hpp) is different: it may be thrown from anywhere, and
// leaves the expander unusable.
class Visitor : public WorkSink {
 public:
  virtual void found(FoundClass& found) = 0;

  // Returns whether the visitor checks the search by double counting (see Flags). If so, each
  // expansion of a node of the search tree calls the two functions below, and also reports the
  // accepted codes that are neither results nor to be extended. The other codes, their nodes and
  // their order stay the same.
  virtual bool counts_flags() const { return false; }
  // For the check by double counting, a search calls this once for each code that it extends. It
  // passes the order of that code's automorphism group, computed afresh from the stored code.
  virtual void parent_group(const BigInt& /*order*/) {}
  virtual void flags_to_children(const Flags& /*flags*/, const BigInt& /*parent_group_order*/) {}

 protected:
  ~Visitor() = default;
};

// An expander finds the children of the nodes of a search tree, for one thread. What it reports,
// and in which order, depends on the node alone.
class Expander {
 public:
  virtual ~Expander() = default;

  virtual void visit_roots(Visitor& visitor) = 0;
  virtual void visit_children(const Node& parent, Visitor& visitor) = 0;

  // Precomputes the tables that are the same for `parent` and its siblings in the search tree,
  // unless they are left from an earlier call. This is the only function whose reported estimate of
  // running time depends on which nodes were expanded before. If it is not called, visit_children
  // makes the tables itself, and reports no time for them.
  virtual void prepare(const Node& /*parent*/, Visitor& /*visitor*/) {}
};

// A search that finds exactly the equivalence classes of the codes that a problem asks for. All
// threads share this object, and only read it.
class SearchTree {
 public:
  virtual ~SearchTree() = default;

  virtual std::unique_ptr<Expander> make_expander() const = 0;

  // Returns a name with a version, such as "lengthen/1", that identifies three conventions of the
  // search: which smaller code is the parent of each class, how a node is encoded, and in which
  // order siblings are reported. Checkpoints and shards (the separate shares of a distributed run)
  // rely on all three. So whoever changes one of them, or a constant behind it, must add a new
  // version and keep the old one.
  virtual std::string rule() const = 0;

  // Returns whether the search may report the same equivalence class as a result more than once. If
  // so, the caller compares canonical forms and keeps the first report, and divides no term of
  // the double count by a group order. Only the search in search/prescribed/ does this.
  virtual bool repeats_classes() const { return false; }
};

// Returns the search tree whose rule() is `rule`, whose make_expander() calls `make`, and whose
// repeats_classes() is `repeats`. The tree owns `make`, so an Expander that `make` returns may
// refer to the values that `make` has captured.
template <class MakeExpander>
std::unique_ptr<SearchTree> tree_from(const std::string& rule, MakeExpander make,
                                      bool repeats = false) {
  struct Tree final : SearchTree {
    Tree(std::string text, MakeExpander&& maker, bool may_repeat)
        : name(std::move(text)), make(std::move(maker)), repeats(may_repeat) {}
    std::unique_ptr<Expander> make_expander() const override { return make(); }
    std::string rule() const override { return name; }
    bool repeats_classes() const override { return repeats; }

    std::string name;
    MakeExpander make;
    bool repeats;
  };
  return std::make_unique<Tree>(rule, std::move(make), repeats);
}

}  // namespace codeclass
