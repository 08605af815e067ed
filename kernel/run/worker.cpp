#include "run/worker.hpp"

#include <algorithm>
#include <utility>

#include "base/hash.hpp"
#include "code/words/packed_code.hpp"

namespace codeclass {

Worker::Worker(const Job& job, const Plan& plan, const CodeSink* sink)
    : plan_(plan), sink_(sink), job_(job), expanders_(plan.trees.size()) {
  if (job.options.verify)
    checks_.emplace(job.problem, job.options.canonizer, sink != nullptr, tally_.check_counts());
}

Slice Worker::search(std::span<const PendingNode> nodes, const SlicePoll& poll) {
  poll_ = &poll;
  spent_ = 0;
  next_poll_ = 2 * slice_work;
  slice_.untouched = nodes.size();
  std::vector<PendingNode>& stack = slice_.descendants;
  while (spent_ < slice_work && slice_.codes.bytes.size() < slice_bytes) {
    if (!stack.empty()) {
      const PendingNode parent = std::move(stack.back());
      stack.pop_back();
      expand(parent);
    } else if (slice_.untouched > 0) {
      expand(nodes[--slice_.untouched]);
    } else {
      break;
    }
  }
  return std::exchange(slice_, {});
}

void Worker::expand(const PendingNode& parent) {
  const PlannedTree& planned = plan_.trees[parent.tree];
  std::unique_ptr<Expander>& expander = expanders_[parent.tree];
  if (!expander) {
    // The run's search trees are searched in order. So when this thread begins a new one, it frees
    // the tables with which it found children in all earlier trees but the last.
    for (int earlier = 0; earlier + 1 < parent.tree; ++earlier) expanders_[earlier].reset();
    expander = planned.tree().make_expander();
  }
  parent_ = &parent;
  repeats_classes_ = planned.tree().repeats_classes();
  window_ = window_of(job_.shard(), planned.widths, parent.depth);
  const bool is_shared = window_.size > 1 && parent.descends;
  if (is_shared) position_ = digest_ = node_hash(parent.node);
  if (checks_) checks_->start_expansion(node_hash(parent.node));

  std::vector<PendingNode>& stack = slice_.descendants;
  const std::size_t first_child = stack.size();
  is_preparing_ = true;
  parent.prepare(*expander, *this);
  is_preparing_ = false;
  parent.expand(*expander, *this);
  std::reverse(stack.begin() + first_child, stack.end());
  if (is_shared) slice_.digests[{parent.tree, parent.depth, window_.first}] += digest_;
}

void Worker::found(FoundClass& found) {
  if (parent_->reports) repeats_classes_ ? report_with_key(found) : report(found);
  if (found.is_parent && parent_->descends) add_child(found);
}

void Worker::report(FoundClass& found) {
  tally_.record(parent_->tree, found);
  if (!found.is_result) return;
  ++slice_.results;
  if (checks_) checks_->check_result(found);
  if (sink_) encode(found, {});
}

// Reports a wanted code from a search that may find the same class more than once. The code is not
// counted here, but queued with its canonical form. When its turn for output comes,
// Runner::without_repeats counts it unless an earlier code had the same canonical form.
void Worker::report_with_key(FoundClass& found) {
  if (counts_flags()) tally_.record_flags_to_parents(parent_->tree, found.flags_to_parents());
  if (!found.is_result) return;
  const LinearCode code = found.code();
  if (checks_) checks_->recheck(code);
  if (found.is_canonical) {
    std::string key;
    pack_code(code, key);
    return encode(found, std::move(key));
  }
  if (!canonizer_) canonizer_ = make_canonizer(job_.options.canonizer);
  encode(found, canonical_key(*canonizer_, code, job_.problem.group));
}

void Worker::encode(FoundClass& found, std::string key) {
  EncodedCodes& codes = slice_.codes;
  if (sink_) sink_->encode_found(found, codes.bytes);
  codes.end_code(std::move(key));
  if (codes.bytes.size() >= 2 * slice_bytes) (*poll_)(codes);
}

void Worker::add_child(FoundClass& found) {
  PendingNode child{found.node(), parent_->tree, parent_->depth + 1};
  if (counts_flags()) {
    if (!repeats_classes_) child.reported_order = found.group_order();
    if (parent_->reports) checks_->parent_was_reported(node_hash(child.node));
  }
  if (window_.size > 1) {
    digest_ = scramble(digest_ ^ node_hash(child.node));
    if (!assign_owner(job_.shard(), plan_.trees[child.tree].widths, window_, position_, child))
      return;
  }
  slice_.descendants.push_back(std::move(child));
}

void Worker::charge(Work work) {
  check_stop();
  if (!is_preparing_) slice_.work += work;
  spent_ += work;
  if (spent_ < next_poll_) return;
  next_poll_ = spent_ + slice_work;
  (*poll_)(slice_.codes);
}

void Worker::parent_group(const BigInt& order) {
  if (parent_->reports) checks_->parent_was_expanded(parent_->reported_order, order);
}

void Worker::flags_to_children(const Flags& flags, const BigInt& parent_group_order) {
  if (parent_->reports) tally_.record_flags_to_children(parent_->tree, flags, parent_group_order);
}

}  // namespace codeclass
