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
  // These are the constraints of the problem that the underlying search, `relaxed`, ignores. They
  // must be tested on each of its results.
  std::vector<const Constraint*> constraints;
  std::unique_ptr<SearchTree> relaxed;
};

// This is a class of codes whose code() is the representative that the problem's constraints ask
// for.
class RepresentedClass final : public FoundClass {
 public:
  RepresentedClass(FoundClass& found, const Problem& problem)
      : FoundClass(found), found_(found), problem_(problem) {}

  Node node() override { return found_.node(); }
  LinearCode code() override { return representative_of(problem_, found_.code()); }
  const BigInt& group_order() override { return found_.group_order(); }
  const BigInt& mass_order() override { return found_.mass_order(); }
  const Flags& flags_to_parents() override { return found_.flags_to_parents(); }

 private:
  FoundClass& found_;
  const Problem& problem_;
};

// This class wraps the Expander (the object that lists the children of a node) of a search that
// ignores some constraints of the problem. It receives each code that the search finds, and passes
// it on as a result only if it meets those constraints too.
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
  // Passes a class of codes that the wrapped search has found on to visitor_, which receives the
  // search's output. If the class violates one of the constraints that the search ignored, it is
  // not passed on as a result. It is still passed on if it must be extended further, or if the
  // visitor checks the search by double counting.
  void found(FoundClass& found) override {
    const bool was_result = found.is_result;
    found.is_result = was_result && passes(found);
    if (found.is_result) {
      RepresentedClass result(found, tree_.problem);
      visitor_->found(result);
    } else if (found.is_parent || counts_flags()) {
      visitor_->found(found);
    }
    found.is_result = was_result;
  }
  bool passes(FoundClass& found) {
    const LinearCode code = found.code();
    CheckedCode checked(
        code, [&] { return found.group_order(); }, tree_.problem.kind);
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
