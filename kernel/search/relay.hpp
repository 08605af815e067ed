// The class Relay lets a search for codes run another search as one of its stages, and build on the
// codes that this other search finds.
#pragma once

#include <functional>
#include <utility>

#include "search/tree.hpp"

namespace codeclass {

// A search may consist of several stages, each with a search tree of its own. A Relay receives the
// classes of codes and the estimated running time that the tree of one stage reports, and passes
// them to the Visitor that takes the output of the whole search. It appends the number `mark` to
// each node, so that the node's stage can be recognised later. It also renumbers the levels of the
// check by double counting (Flags, in tree.hpp), so that no two stages share a level.
class Relay final : public Visitor, private FoundClass {
 public:
  // The check by double counting keeps separate sums for each level of a search tree. When one
  // search runs as a stage of a larger one, its level i is reported to the whole search as level
  // first + i * step.
  struct Levels {
    int first;
    int step;
  };
  using TakeResult = std::function<void(FoundClass&)>;

  // A Relay passes the output of one stage of a search on to `visitor`. If `take_result` is given,
  // it receives the codes that are the results of that stage, and they are not reported as results
  // of the whole search.
  Relay(Visitor& visitor, std::uint32_t mark, Levels levels, TakeResult take_result = nullptr)
      : visitor_(visitor), mark_(mark), levels_(levels), take_result_(std::move(take_result)) {}

  void found(FoundClass& inner) override {
    inner_ = &inner;
    cell = inner.cell;
    is_result = inner.is_result && !take_result_;
    is_parent = inner.is_parent;
    is_part = inner.is_part;
    stratum = inner.stratum;
    // A code that is only an intermediate result goes to take_result_, which builds on it. But
    // visitor_, which takes the output of the whole search, must still see that code if it checks
    // the search by double counting.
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
