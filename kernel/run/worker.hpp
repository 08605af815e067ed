// A worker is one thread's depth-first search. It runs for a few milliseconds at a time, which is
// called a slice, and then hands back its results and its unfinished nodes.
#pragma once

#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "plan/plan.hpp"
#include "run/frontier.hpp"
#include "run/shard_assignment.hpp"
#include "verify/class_checks.hpp"

namespace codeclass {

// A slice is a period of a few milliseconds in which one thread searches below some given nodes of
// the search tree. This is its outcome: the codes found, the count of operations, and the nodes
// whose children are still to be found.
struct Slice {
  // A thread is given a list of nodes of the search tree to search below, and takes them from the
  // last one backwards. It did not reach the first `untouched` of them.
  std::size_t untouched = 0;
  // The thread found these nodes of the search tree, but not yet their children. The last one is to
  // be taken first.
  std::vector<PendingNode> descendants;
  EncodedCodes codes;
  std::uint64_t results = 0;
  Work work = 0;
  WindowDigests digests;
};

class Worker final : private Visitor {
 public:
  // A thread searches in short periods, called slices. It starts on no further node of the search
  // tree in a slice once it has run for this time, as measured by counting operations, or produced
  // this many bytes of output.
  static constexpr Work slice_work = 4 * millisecond;
  static constexpr std::size_t slice_bytes = 1 << 17;

  // A thread calls such a function now and then while it spends a long time on one node of the
  // search tree, and passes the codes that it has found so far. The function may take those codes
  // away for output, or throw to end the search.
  using SlicePoll = std::function<void(EncodedCodes&)>;

  // Makes the searcher for one thread. `sink` formats for output the codes that are found, and is
  // null if they are only counted.
  Worker(const Job& job, const Plan& plan, const CodeSink* sink);

  // Searches depth first below these nodes of the search tree for a few milliseconds, and returns
  // what it found and what is left to do. It starts from the last of the nodes, and finds at least
  // the children of that one.
  Slice search(std::span<const PendingNode> nodes, const SlicePoll& poll);

  // Returns the counts of the classes that this thread has found since they were last added to the
  // totals of the run.
  Tally& tally() { return tally_; }

 private:
  void found(FoundClass& found) override;
  void charge(Work work) override;
  bool counts_flags() const override { return tally_.counts_flags(); }
  void parent_group(const BigInt& order) override;
  void flags_to_children(const Flags& flags, const BigInt& parent_group_order) override;

  void expand(const PendingNode& parent);
  void report(FoundClass& found);
  void report_with_key(FoundClass& found);
  void encode(FoundClass& found, std::string key);
  void add_child(FoundClass& found);

  const Plan& plan_;
  const CodeSink* sink_;
  const Job& job_;
  // An expander finds the children of nodes of a search tree, and holds this thread's tables for
  // that. There is one for each search tree of the run, made when it is first needed.
  std::vector<std::unique_ptr<Expander>> expanders_;
  Tally tally_ = job_.empty_tally();
  // This object rechecks the constraints and the automorphism group orders of codes as they are
  // found. It exists only under the option `verify`.
  std::optional<ClassChecks> checks_;
  // This computes canonical forms, by which repeats are dropped in a search that may find the same
  // class more than once.
  std::unique_ptr<Canonizer> canonizer_;

  // These members describe the present call of search(), which is called a slice.
  Slice slice_;
  const SlicePoll* poll_ = nullptr;
  // This is the time, in nominal nanoseconds, that the present call of search() has used. Unlike
  // slice_.work, it includes the building of tables that sibling nodes of the search tree share
  // (Expander::prepare).
  Work spent_ = 0;
  Work next_poll_ = 0;

  // These members describe the node of the search tree whose children are being found.
  const PendingNode* parent_ = nullptr;
  bool is_preparing_ = false;
  bool repeats_classes_ = false;
  // If the run is divided into shards (independent processes), this is the range of those that also
  // find the children of parent_, the present node of the search tree, and that divide the children
  // among themselves.
  Window window_ = {};
  // This pseudo-random number decides which shard (process of a divided run) is responsible for the
  // next child of the node parent_ of the search tree (see assign_owner).
  std::uint64_t position_ = 0;
  // This is a hash of the node parent_ of the search tree and of its children so far. If several
  // processes of a divided run compute those children, their hashes are compared when their results
  // are merged, to check that they found the same ones.
  std::uint64_t digest_ = 0;
};

}  // namespace codeclass
