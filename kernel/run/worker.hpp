// A worker is one thread's depth-first search. It runs in slices of a few milliseconds.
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

// This is the outcome of searching below some nodes for one slice.
struct Slice {
  // The slice did not reach the first `untouched` of the given nodes.
  std::size_t untouched = 0;
  // These nodes were found and are still to be expanded, the last one first.
  std::vector<PendingNode> descendants;
  EncodedCodes codes;
  std::uint64_t results = 0;
  Work work = 0;
  WindowDigests digests;
};

class Worker final : private Visitor {
 public:
  // A slice ends when it has done this much work, or encoded this many bytes of codes.
  static constexpr Work slice_work = 4 * millisecond;
  static constexpr std::size_t slice_bytes = 1 << 17;

  // This function is called now and then during a long expansion, with the codes found so far. It
  // may remove them, or throw.
  using SlicePoll = std::function<void(EncodedCodes&)>;

  // `sink` is null for a count.
  Worker(const Job& job, const Plan& plan, const CodeSink* sink);

  // Searches for one slice. It starts from the last of `nodes`, and expands at least that one.
  Slice search(std::span<const PendingNode> nodes, const SlicePoll& poll);

  // The tally counts what this worker's slices have found.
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
  // There is one expander for each tree of the plan, made when it is first needed.
  std::vector<std::unique_ptr<Expander>> expanders_;
  Tally tally_ = job_.empty_tally();
  // The checks exist only under the option `verify`.
  std::optional<ClassChecks> checks_;
  // This computes the canonical keys for a tree that repeats classes.
  std::unique_ptr<Canonizer> canonizer_;

  // These members describe the slice in progress.
  Slice slice_;
  const SlicePoll* poll_ = nullptr;
  Work spent_ = 0;  // Unlike slice_.work, this includes Expander::prepare.
  Work next_poll_ = 0;

  // These members describe the expansion in progress.
  const PendingNode* parent_ = nullptr;
  bool is_preparing_ = false;
  bool repeats_classes_ = false;
  // The shards of this window expand the parent.
  Window window_ = {};
  // This is the argument `position` of assign_owner.
  std::uint64_t position_ = 0;
  // This hashes the parent and its children so far, for WindowDigests.
  std::uint64_t digest_ = 0;
};

}  // namespace codeclass
