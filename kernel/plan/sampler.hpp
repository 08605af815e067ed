// The sampler estimates the size of a search tree by Knuth's method [Knuth75], with a sample of the
// nodes on each level in place of a single path [Chen92]. A pass samples every level from the top
// down, and each pass takes a larger sample than the one before, up to a limit.
//
// Sampling is also the beginning of the search. The sampler keeps a list of open nodes, whose
// subtrees together hold all that it has not seen. When it expands one of them, the children take
// its place, as long as the list has room. Neither a later pass nor the search repeats that work.
#pragma once

#include <map>
#include <memory>
#include <vector>

#include "plan/pending_node.hpp"
#include "plan/strata.hpp"
#include "plan/tuning.hpp"
#include "plan/turns.hpp"

namespace codeclass {

// An effort is the cost of expanding some nodes, and the number of results that this finds.
struct Effort {
  double work = 0;
  double nodes = 0;
  double results = 0;
  // This counts the results that lie in the problem's greatest cell.
  double goal_results = 0;
  // The seconds are measured and not counted, so no plan may depend on them.
  double seconds = 0;

  void add(const Effort& other, double weight = 1);
};

// All the estimates of a sampler, except the seconds, depend only on the tree and on the allowances
// that were passed to step().
class Sampler final : private LimitedVisitor {
 public:
  // Only a timed sampler measures seconds, which takes two system calls for each node.
  Sampler(std::shared_ptr<const SearchTree> tree, Cell goal, bool is_timed = false);

  // Expands one node and returns true, unless the tree is exhausted or the expansion takes more
  // work than `allowance`.
  bool step(Work allowance, const Poll& poll);

  const SearchTree& tree() const { return *tree_; }
  Work spent() const { return spent_; }
  // Returns the account of this sampler (turns.hpp), given its budget. If the last step abandoned
  // its node, then the next one needs at least the work that was counted for that node.
  Account account(double budget) const {
    return {is_exhausted() ? 0 : budget, 1.0 * spent_, 1.0 * charged_};
  }
  bool is_exhausted() const { return open_count_ == 0; }
  // Returns the sum of the sample sizes of the finished passes. Until the first pass has reached
  // the bottom of the tree there is no estimate, and the figures below are lower bounds.
  std::size_t sample_size() const { return finished_size_; }
  bool has_estimate() const { return finished_size_ > 0; }

  Effort total() const;
  // A search that starts from these nodes finds every result.
  std::vector<PendingNode> start_nodes() const;
  // These return the estimated work of a search from start_nodes(), by depth and in total.
  std::vector<double> remaining_by_depth() const;
  double remaining_work() const;

 private:
  struct OpenNode {
    StratumKey stratum;
    // Open nodes are numbered in the order in which they were found.
    std::uint64_t number;
  };
  struct Level {
    std::multimap<Node, OpenNode> open;
    // This is the exact effort of the closed nodes, which are those whose children have replaced
    // them as open nodes.
    Effort closed;
    // This is the work of the closed nodes that gave results. Results are not stored, so the search
    // must expand those nodes again.
    double repeated_work = 0;
    // This is the sum over the finished passes of (estimate) * (sample size).
    Effort finished_passes;
    Effort current_pass;
  };

  void found(FoundClass& found) override;

  bool try_to_expand(const PendingNode& parent, Work allowance, const Poll& poll);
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

  // These members describe the pass in progress.
  std::size_t size_ = tuning::first_sample_size;
  std::size_t depth_ = 0;
  // These sampled nodes of depth depth_ are still to be expanded, the last one first.
  std::vector<SampledNode> sample_;
  Strata next_level_;

  // These members describe the expansion in progress. An expansion that exceeds its allowance is
  // tried again by a later step.
  Effort effort_;
  std::size_t children_found_ = 0;
  // This many children have been offered to next_level_, by this attempt or an abandoned one.
  std::size_t children_sampled_ = 0;
  // At most this many children may become open nodes.
  std::size_t room_ = 0;
  std::vector<std::pair<Node, StratumKey>> children_;
};

}  // namespace codeclass
