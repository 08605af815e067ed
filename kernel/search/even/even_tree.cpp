#include "search/even/even_tree.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "search/columns/column_tree.hpp"
#include "search/even/punctures.hpp"
#include "search/prices.hpp"
#include "search/relay.hpp"

namespace codeclass {
namespace {

class EvenExpander final : public Expander {
 public:
  EvenExpander(const Problem& problem, const SearchTree& even_tree, CanonizerKind canonizer)
      : problem_(problem),
        canonizer_(canonizer),
        even_(even_tree.make_expander()),
        punctures_(problem, canonizer) {}

  void visit_roots(Visitor& visitor) override {
    Relay relay = even_relay(visitor);
    even_->visit_roots(relay);
  }

  void prepare(const Node& parent, Visitor& visitor) override {
    if (parent.back() != even_stage) return;
    inner_node_.assign(parent.begin(), parent.end() - 1);
    even_->prepare(inner_node_, visitor);
  }

  void visit_children(const Node& parent, Visitor& visitor) override {
    inner_node_.assign(parent.begin(), parent.end() - 1);
    if (parent.back() == even_stage) {
      Relay relay = even_relay(visitor);
      return even_->visit_children(inner_node_, relay);
    }

    // Here the parent is a punctured even code, to which a last column is to be added. Its node of
    // the search tree holds one entry for each non-unit column of a systematic generator matrix
    // (generator_side_node()), then the dimension k, and then the marker column_stage.
    ensure(parent.back() == column_stage && parent.size() >= 2, "a node names its stage");
    const int k = static_cast<int>(inner_node_.back());
    inner_node_.pop_back();
    const Cell cell{k + static_cast<int>(inner_node_.size()) + 1, k};
    visitor.charge(price::punctured_code_tables(cell.n - 1, k));
    // The double count that verifies a search compares two sums for each numbered level of the
    // search tree. The search that adds a last column to a punctured even code knows only one
    // dimension k, so its levels are offset by a multiple of k to keep different dimensions apart.
    Relay relay(visitor, column_stage,
                {level_of(column_stage, k * problem_.cells.back().n), even_search_stages});
    column_step(cell).visit_children(inner_node_, relay);
  }

 private:
  struct ColumnStep {
    std::unique_ptr<SearchTree> tree;
    std::unique_ptr<Expander> expander;
  };

  Relay even_relay(Visitor& visitor) {
    return {visitor,
            even_stage,
            {level_of(even_stage, 0), even_search_stages},
            [this, &visitor](FoundClass& even) { punctures_.visit(even, visitor); }};
  }

  // Returns the object that extends a code by one column of its generator matrix (Algorithm 1 of
  // [BBK21]), to reach the length and dimension in `cell`. It is made on first use, and serves only
  // to add the last column to a punctured even code.
  Expander& column_step(Cell cell) {
    ColumnStep& step = column_steps_[cell];
    if (!step.expander) {
      step.tree = make_column_tree(with_cells(problem_, {cell}), Side::generator, canonizer_);
      step.expander = step.tree->make_expander();
    }
    return *step.expander;
  }

  const Problem& problem_;
  CanonizerKind canonizer_;
  std::unique_ptr<Expander> even_;
  Punctures punctures_;
  std::map<Cell, ColumnStep> column_steps_;
  Node inner_node_;
};

}  // namespace

std::optional<std::string> even_tree_unsupported_reason(const Problem& problem) {
  const Constraints& constraints = problem.constraints;
  const Constraints distances_alone{constraints.distance, std::min(constraints.dual_distance, 2)};
  if (problem.field->order() != 2 || constraints.distance < 3 || constraints != distances_alone) {
    return "it is for binary codes with d >= 3 and no further constraint";
  }
  for (const Cell cell : problem.cells) {
    if (cell.k == 0 || cell.k == cell.n) return "it needs 0 < k < n";
    if (!needs_column_step(problem)) continue;
    if (auto reason =
            column_tree_unsupported_reason(with_cells(problem, {cell}), Side::generator)) {
      return reason;
    }
  }
  return std::nullopt;
}

Problem even_problem(const Problem& problem) {
  const int parity_bit = needs_column_step(problem) ? 0 : 1;
  Problem even = problem;
  even.constraints = {
      .distance = problem.constraints.distance + parity_bit, .dual_distance = 1, .divisor = 2};
  for (Cell& cell : even.cells) cell.n += parity_bit;
  return even;
}

std::unique_ptr<SearchTree> make_even_tree(const Problem& problem,
                                           std::unique_ptr<SearchTree> even_tree,
                                           CanonizerKind canonizer) {
  const std::string rule = "parity/1+" + even_tree->rule();
  return tree_from(rule, [problem, even = std::move(even_tree), canonizer] {
    return std::make_unique<EvenExpander>(problem, *even, canonizer);
  });
}

}  // namespace codeclass
