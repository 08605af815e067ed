// A Relay lets a search run another tree as one of its stages, and build on that tree's results.
#pragma once

#include <functional>
#include <utility>

#include "search/tree.hpp"

namespace codeclass {

// A search may consist of several stages, each with a search tree of its own. A Relay receives the
// classes and the work that the tree of one stage reports, and passes them to the visitor of the
// whole search. It appends the number `mark` to each node, so that the node's stage can be
// recognised later. It also renumbers the levels of the check by double counting (Flags, in
// tree.hpp), so that no two stages share a level.
class Relay final : public Visitor, private FoundClass {
 public:
  // The check by double counting keeps separate sums for each level of a search tree. Level i of
  // this stage is reported to the whole search as level first + i * step.
  struct Levels {
    int first;
    int step;
  };
  using TakeResult = std::function<void(FoundClass&)>;

  // If `take_result` is given, it receives the results of the stage, and they are not reported as
  // results of the whole search.
  Relay(Visitor& visitor, std::uint32_t mark, Levels levels, TakeResult take_result = nullptr)
      : visitor_(visitor), mark_(mark), levels_(levels), take_result_(std::move(take_result)) {}

  void found(FoundClass& inner) override {
    inner_ = &inner;
    cell = inner.cell;
    is_result = inner.is_result && !take_result_;
    is_parent = inner.is_parent;
    is_part = inner.is_part;
    stratum = inner.stratum;
    // A result of this stage that goes to take_result_ is not a result of the whole search, but the
    // visitor must still see it if it checks the search by double counting.
    if (is_result || is_parent || counts_flags()) visitor_.found(*this);
    if (inner.is_result && take_result_) take_result_(inner);
  }
  void charge(Work work) override { visitor_.charge(work); }
  bool counts_flags() const override { return visitor_.counts_flags(); }
  void parent_group(const BigInt& order) override { visitor_.parent_group(order); }
  void flags_to_children(const Flags& flags, const BigInt& parent_group_order) override {
    visitor_.flags_to_children(renumber(flags), parent_group_order);
  }

 private:
  Node node() override {
    Node node = inner_->node();
    node.push_back(mark_);
    return node;
  }
  LinearCode code() override { return inner_->code(); }
  const BigInt& group_order() override { return inner_->group_order(); }
  const Flags& flags_to_parents() override { return renumber(inner_->flags_to_parents()); }

  const Flags& renumber(const Flags& flags) {
    flags_.level = levels_.first + flags.level * levels_.step;
    flags_.count = flags.count;
    return flags_;
  }

  Visitor& visitor_;
  std::uint32_t mark_;
  Levels levels_;
  TakeResult take_result_;
  FoundClass* inner_ = nullptr;
  Flags flags_;
};

}  // namespace codeclass
