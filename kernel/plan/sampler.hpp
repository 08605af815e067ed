// The sampler estimates the size of a search tree by Knuth's method [Knuth75], with a sample of the
// nodes on each level in place of a single path [Chen92]. A pass samples every level from the top
// down, and each pass takes a larger sample than the one before, up to a limit.
//
// Sampling is also the beginning of the search. The sampler keeps a list of "open" nodes, which are
// the roots of disjoint subtrees that together make up the unfinished part of the tree. When the
// sample includes an open node, its children replace it in the list, provided that the list has
// room for them. Later passes and the search itself then start from the children.
#pragma once

#include <map>
#include <memory>
#include <vector>

#include "plan/pending_node.hpp"
#include "plan/strata.hpp"
#include "plan/tuning.hpp"
#include "plan/turns.hpp"

namespace codeclass {

// An Effort adds up, over some nodes of a search tree, the work of finding their children, the
// number of those nodes, and the number of wanted codes ("results") among the children.
struct Effort {
  double work = 0;
  double nodes = 0;
  double results = 0;
  // This counts the wanted codes that have the problem's lexicographically greatest (n, k).
  double goal_results = 0;
  // This is processor time. Unlike `work`, it is measured and varies from run to run, so the choice
  // of a search must not depend on it.
  double seconds = 0;

  void add(const Effort& other, double weight = 1);
};

// A Sampler estimates the work and the number of codes of a search tree from random samples of its
// nodes. The estimates are reproducible: except for the measured seconds, they depend only on the
// tree and on the limits on work that were passed to step().
class Sampler final : private LimitedVisitor {
 public:
  // Codes with the length and dimension `goal` are also counted separately. Processor time is
  // measured only if `is_timed` is set, since that takes two system calls for each node.
  Sampler(std::shared_ptr<const SearchTree> tree, Cell goal, bool is_timed = false);

  // Finds the children of the next node of the sample, and returns true. Returns false instead if
  // the whole tree has been searched, or if this node needs more work than `allowance`.
  bool step(Work allowance, const Poll& poll);

  const SearchTree& tree() const { return *tree_; }
  Work spent() const { return spent_; }
  // Returns what the scheduler in turns.hpp must know of this sampler: its budget, the work that it
  // has spent, and a lower bound on the work of its next step. If the last step gave up on a node
  // as too costly, that bound is the work that had been counted for the node by then.
  Account account(double budget) const {
    return {is_exhausted() ? 0 : budget, 1.0 * spent_, 1.0 * charged_};
  }
  bool is_exhausted() const { return open_count_ == 0; }
  // Returns the size of the sample so far: the nominal number of nodes drawn from each level of the
  // tree, summed over the finished passes from top to bottom. Until the first pass is finished
  // there is no estimate, and total() and remaining_work() are only lower bounds.
  std::size_t sample_size() const { return finished_size_; }
  bool has_estimate() const { return finished_size_ > 0; }

  Effort total() const;
  // Returns the nodes from which the real search should start, so that it repeats little of the
  // sampling and still finds every wanted code.
  std::vector<PendingNode> start_nodes() const;
  // These return the estimated work of a search from start_nodes(), by depth and in total.
  std::vector<double> remaining_by_depth() const;
  double remaining_work() const;

 private:
  struct OpenNode {
    StratumKey stratum;
    // The unexpanded ("open") nodes are numbered in the order in which they were found, so that the
    // search can later take them in that order.
    std::uint64_t number;
  };
  struct Level {
    std::multimap<Node, OpenNode> open;
    // This is the exact cost of the "closed" nodes of this level: those that the sampler has
    // expanded and whose children it has all stored, so that they need not be sampled again.
    Effort closed;
    // This is the work of those closed nodes that had wanted codes among their children. The
    // sampler does not output codes, so the search must expand those nodes again.
    double repeated_work = 0;
    // Each pass from the top of the tree to the bottom gives one estimate for this level. This is
    // the sum of those estimates over the finished passes, each multiplied by the sample size of
    // its pass.
    Effort finished_passes;
    Effort current_pass;
  };

  void found(FoundClass& found) override;

  void close(PendingNode parent);
  void start_level();
  void start_next_level();
  Effort estimate(std::size_t depth) const;

  std::shared_ptr<const SearchTree> tree_;
  Cell goal_;
  bool is_timed_;
  std::unique_ptr<Expander> expander_;
  Random random_{0};
  Work spent_ = 0;

  std::vector<Level> levels_;
  std::size_t open_count_ = 1;
  std::uint64_t opened_ = 0;
  std::vector<PendingNode> closed_with_results_;
  std::size_t finished_size_ = 0;

  // These members describe the pass in progress, which goes down the tree and draws about size_
  // nodes from each level. It has reached the level depth_.
  std::size_t size_ = tuning::first_sample_size;
  std::size_t depth_ = 0;
  // These sampled nodes of depth depth_ are still to be expanded, the last one first.
  std::vector<SampledNode> sample_;
  Strata next_level_;

  // These members describe the node whose children are being found. If that takes more work than
  // step() allows, it is abandoned, and a later step starts the same node again.
  Effort effort_;
  std::size_t children_found_ = 0;
  // This many children of the node have been offered to the sample of the next level, by this
  // attempt or by an abandoned one. A new attempt skips them, so that none is offered twice.
  std::size_t children_sampled_ = 0;
  // The sampler's list of unexpanded nodes has room for this many children of the node.
  std::size_t room_ = 0;
  std::vector<std::pair<Node, StratumKey>> children_;
};

}  // namespace codeclass
