#include "search/filter.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace codeclass {
namespace {

struct FilteredTree final : SearchTree {
  std::unique_ptr<Expander> make_expander() const override;
  std::string rule() const override { return relaxed->rule(); }
  bool repeats_classes() const override { return relaxed->repeats_classes(); }

  Problem problem;
  // The relaxed tree does not enforce these constraints of the problem.
  std::vector<const Constraint*> constraints;
  std::unique_ptr<SearchTree> relaxed;
};

// This class is the visitor of the relaxed tree's expander. It checks each result before it passes
// it on to the caller's visitor.
class FilteredExpander final : public Expander, private Visitor {
 public:
  explicit FilteredExpander(const FilteredTree& tree) : tree_(tree) {}

  void visit_roots(Visitor& visitor) override {
    visitor_ = &visitor;
    relaxed_->visit_roots(*this);
  }
  void visit_children(const Node& parent, Visitor& visitor) override {
    visitor_ = &visitor;
    relaxed_->visit_children(parent, *this);
  }
  void prepare(const Node& parent, Visitor& visitor) override {
    relaxed_->prepare(parent, visitor);
  }

 private:
  // A class that fails the check is not a result, but it can still be a parent, and it keeps its
  // term in the double count.
  void found(FoundClass& found) override {
    const bool was_result = found.is_result;
    found.is_result = was_result && passes(found);
    if (found.is_result || found.is_parent || counts_flags()) visitor_->found(found);
    found.is_result = was_result;
  }
  bool passes(FoundClass& found) {
    const LinearCode code = found.code();
    CheckedCode checked(code, [&] { return found.group_order(); });
    const bool meets_all = std::ranges::all_of(tree_.constraints, [&](const Constraint* one) {
      return one->check(tree_.problem, *one->value_in(tree_.problem), checked);
    });
    charge(checked.work + code.generator().entries().size() * code.dimension());
    return meets_all;
  }

  void charge(Work work) override { visitor_->charge(work); }
  bool counts_flags() const override { return visitor_->counts_flags(); }
  void parent_group(const BigInt& order) override { visitor_->parent_group(order); }
  void flags_to_children(const Flags& flags, const BigInt& parent_group_order) override {
    visitor_->flags_to_children(flags, parent_group_order);
  }

  const FilteredTree& tree_;
  std::unique_ptr<Expander> relaxed_ = tree_.relaxed->make_expander();
  Visitor* visitor_ = nullptr;
};

std::unique_ptr<Expander> FilteredTree::make_expander() const {
  return std::make_unique<FilteredExpander>(*this);
}

}  // namespace

std::unique_ptr<SearchTree> filtered_tree(const Problem& problem, SupportedConstraints supported,
                                          std::unique_ptr<SearchTree> relaxed) {
  auto tree = std::make_unique<FilteredTree>();
  tree->constraints = unsupported_constraints(problem, supported);
  if (tree->constraints.empty()) return relaxed;
  tree->problem = problem;
  tree->relaxed = std::move(relaxed);
  return tree;
}

}  // namespace codeclass
