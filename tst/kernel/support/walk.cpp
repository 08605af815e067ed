#include "support/walk.hpp"

#include <algorithm>

namespace codeclass {
namespace {

class WalkVisitor final : public Visitor {
 public:
  explicit WalkVisitor(const WalkOptions& options) : options_(options) {}

  void found(FoundClass& found) override {
    if (found.is_parent) pending.push_back(found.node());
    if (found.is_result) ++result.counts[found.cell];
    if (found.is_result && options_.on_result) options_.on_result(found);
    if (counts_links()) {
      const Links& links = found.links_to_parents();
      result.link_balance[links.stage] -= Rational(links.ways) / found.group_order();
    }
  }
  void charge(Work work) override { result.work += work; }
  bool counts_links() const override { return options_.count_links; }
  void links_to_children(const Links& links, const BigInt& parent_group_order) override {
    result.link_balance[links.stage] += Rational(links.ways) / parent_group_order;
  }

  std::vector<Node> pending;
  Walk result;

 private:
  const WalkOptions& options_;
};

}  // namespace

long Walk::total() const {
  long sum = 0;
  for (const auto& [cell, count] : counts) sum += count;
  return sum;
}

bool Walk::links_balance() const {
  return std::all_of(link_balance.begin(), link_balance.end(),
                     [](const auto& stage) { return stage.second == 0; });
}

Walk walk(const SearchTree& tree, const WalkOptions& options) {
  WalkVisitor visitor(options);
  const auto expander = tree.make_expander();
  expander->visit_roots(visitor);
  while (!visitor.pending.empty()) {
    const Node node = std::move(visitor.pending.back());
    visitor.pending.pop_back();
    expander->visit_children(node, visitor);
  }
  return visitor.result;
}

}  // namespace codeclass
