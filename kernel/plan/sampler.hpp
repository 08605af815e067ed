// The sampler estimates the size of a search tree by Knuth's method [Knuth75], with a sample of the
// nodes on each level in place of a single path [Chen92]. A "pass" samples every level (depth) of
// the tree from the top down, and each pass takes a larger sample than the one before, up to a
// limit.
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

// An Effort adds up, over some nodes of a search tree, the work (count of operations, in nominal
// nanoseconds) of finding their children, the number of those nodes, and the number of wanted codes
// ("results") among the children.
struct Effort {
  double work = 0;
  double nodes = 0;
  double results = 0;
  // This counts the wanted codes whose length and dimension (n, k) are the lexicographically
  // greatest that the problem asks for.
  double goal_results = 0;
  // This is the processor time taken to find the children of nodes of a search tree. Unlike the
  // operation count `work`, it is measured and varies from run to run, so the choice of a search
  // algorithm must not depend on it.
  double seconds = 0;

  void add(const Effort& other, double weight = 1);
};

// A Sampler estimates the work (count of operations) and the number of codes of a search tree from
// random samples of its nodes. The estimates are reproducible: except for the measured seconds,
// they depend only on the tree and on the limits on work that were passed to step().
class Sampler final : private LimitedVisitor {
 public:
  // Prepares to estimate the cost of searching `tree` and its number of wanted codes, from random
  // samples of its nodes. Codes with the length and dimension `goal` are also counted separately.
  // Processor time is measured only if `is_timed` is set, since that takes two system calls for
  // each node.
  Sampler(std::shared_ptr<const SearchTree> tree, Cell goal, bool is_timed = false);

  // Finds the children of the next node in the random sample of the search tree, and returns true.
  // Returns false instead if the whole tree has been searched, or if this node needs more than
  // `allowance` nominal nanoseconds.
  bool step(Work allowance, const Poll& poll);

  const SearchTree& tree() const { return *tree_; }
  Work spent() const { return spent_; }
  // Returns what the scheduler in turns.hpp must know of this sampler: the time that it may spend,
  // the time that it has spent, and a lower bound on the time of its next step(), all in nominal
  // nanoseconds. If the last step gave up on a node of the search tree as too costly, that bound is
  // the time that had been counted for the node by then.
  Account account(double budget) const {
    return {is_exhausted() ? 0 : budget, 1.0 * spent_, 1.0 * charged_};
  }
  bool is_exhausted() const { return open_count_ == 0; }
  // Returns the size of the sample so far: the nominal number of nodes drawn at each depth of the
  // search tree, summed over the finished passes from its top to its bottom. Until the first pass
  // is finished there is no estimate, and total() and remaining_work() are only lower bounds.
  std::size_t sample_size() const { return finished_size_; }
  bool has_estimate() const { return finished_size_ > 0; }

  Effort total() const;
  // Returns the nodes of the search tree from which the exhaustive search should start, so that it
  // repeats little of what was computed to estimate the tree's size, and still finds every wanted
  // code.
  std::vector<PendingNode> start_nodes() const;
  // These return the estimated time, in nominal nanoseconds, of searching the tree from
  // start_nodes(), for each depth and in total.
  std::vector<double> remaining_by_depth() const;
  double remaining_work() const;

 private:
  struct OpenNode {
    StratumKey stratum;
    // The "open" nodes of the search tree, whose children are yet to be stored, are numbered in the
    // order in which they were found, so that the search can later take them in that order.
    std::uint64_t number;
  };
  struct Level {
    std::multimap<Node, OpenNode> open;
    // This is the exact cost of the "closed" nodes at this depth of the search tree: those whose
    // children the sampler has all found and stored, so that they need not be sampled again.
    Effort closed;
    // Some nodes at this depth of the search tree, whose children the sampler has found and stored,
    // have wanted codes among those children. The sampler does not output codes, so the search must
    // find the children again. This is the cost of that, in nominal nanoseconds.
    double repeated_work = 0;
    // Each pass of random sampling from the top of the search tree to the bottom gives one estimate
    // of the cost and the numbers of nodes and codes at this depth. This is the sum of those
    // estimates over the finished passes, each multiplied by the sample size of its pass.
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

  // These members describe the present pass of random sampling, which goes down the search tree and
  // draws about size_ nodes at each depth. It has reached the depth depth_.
  std::size_t size_ = tuning::first_sample_size;
  std::size_t depth_ = 0;
  // These are the sampled nodes at depth depth_ of the search tree whose children are still to be
  // found. The last one is taken first.
  std::vector<SampledNode> sample_;
  Strata next_level_;

  // These members describe the node of the search tree whose children are being found. If that
  // takes longer than step() allows, it is abandoned, and a later step starts the same node again.
  Effort effort_;
  std::size_t children_found_ = 0;
  // This many children of the present node of the search tree have been offered to the random
  // sample of the next depth, by this attempt to find them or by an earlier one that was cut short.
  // A new attempt skips them, so that none is offered twice.
  std::size_t children_sampled_ = 0;
  // The sampler keeps a list of the nodes of the search tree from which the search will continue.
  // That list has room for this many children of the node that is being sampled.
  std::size_t room_ = 0;
  std::vector<std::pair<Node, StratumKey>> children_;
};

}  // namespace codeclass
