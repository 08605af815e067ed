#include "search/subtraction/subtraction_tree.hpp"

#include <set>

#include "base/integers.hpp"
#include "base/text.hpp"
#include "search/code_node.hpp"
#include "search/known_class.hpp"
#include "search/prices.hpp"
#include "search/subtraction/candidates.hpp"

namespace codeclass {
namespace {

// To list the children of a code that have length n and dimension k, the search goes through
// q^(n-k-1) syndromes and needs five bytes for each. So it refuses problems with more syndromes
// than this.
constexpr std::uint64_t max_syndromes = std::uint64_t{1} << 24;

// Returns the form under which the codes are self-orthogonal, if there is one. Either a constraint
// names it, or it follows from the divisor of the weights.
std::optional<Form> form_of_subtraction(const Problem& problem) {
  const Constraints& constraints = problem.constraints;
  if (constraints.self_orthogonal || !problem.uses_bounds) return constraints.self_orthogonal;
  return form_of_divisible_codes(problem.field->order(), constraints.divisor);
}

class SubtractionExpander final : public Expander {
 public:
  SubtractionExpander(const SubtractionLevels& levels, IsometryGroup group, CanonizerKind canonizer)
      : levels_(levels),
        group_(group),
        canonizer_(make_canonizer(canonizer)),
        candidates_(levels.size()) {}

  void visit_roots(Visitor& visitor) override {
    const SubtractionLevel& level = levels_[0];
    const LinearCode code = level.step.root();
    KnownClass root(code, canonizer_->label(code, group_, level.step.colours()).group_order,
                    node_of_code(code));
    root.is_result = code.dimension() == 0 ? level.results.any() : level.results[2];
    root.is_parent = levels_.size() > 1;
    visitor.found(root);
    visitor.charge(price::report);
  }

  void visit_children(const Node& stored, Visitor& visitor) override {
    const LinearCode parent = code_in_node(levels_[0].step.field, stored);
    const int level = (parent.length() + 1) / 2;
    visitor_ = &visitor;
    meter_.start(visitor);
    children_.clear();
    flags_to_children_ = 0;
    candidates(level).for_each(
        parent, [&](const Matrix& rows, std::uint64_t copies) { offer(level, rows, copies); },
        meter_);
    meter_.flush();
    if (!visitor.counts_flags()) return;
    const BigInt order =
        canonizer_->label(parent, group_, levels_[level - 1].step.colours()).group_order;
    visitor.parent_group(order);
    visitor.flags_to_children({levels_[level].step.length, to_big(flags_to_children_)}, order);
  }

 private:
  Candidates& candidates(int level) {
    if (!candidates_[level])
      candidates_[level] = std::make_unique<Candidates>(levels_, level, *canonizer_, group_);
    return *candidates_[level];
  }

  // Completes the parent test for the child code that the rows span, and reports the child if it
  // passes and no equivalent child of this parent has been reported. `copies` is the number of
  // children for which this one stands.
  //
  // The function also keeps the double count that verifies the search. That counts, once from the
  // parents and once from the children, the pairs of a code and an isotropic vector that has the
  // best invariants among those that can be subtracted from it.
  void offer(int level, const Matrix& rows, std::uint64_t copies) {
    SpecialVector& special = candidates(level).special();
    const SubtractionStep& step = levels_[level].step;
    const int weight = special.minimum_weight();
    const bool is_result = levels_[level].results[weight];
    const bool is_parent = levels_.can_be_parent(level, weight, special.minimum_words());
    if (!is_result && !is_parent) return;
    LinearCode code(step.field, rows);
    if (!is_result && levels_.looks_ahead_to(level + 1) && !has_candidate(level + 1, code)) return;
    flags_to_children_ += copies;

    const Labelling& labelling = canonizer_->label(code, group_, step.colours());
    meter_.charge(price::self_dual_labelling(step.length, step.dimension, labelling.search_nodes));
    if (!special.is_special(labelling)) return;
    if (!children_.insert(image(code, labelling.to_canonical).generator()).second) return;
    Node node = is_parent ? node_of_code(code) : Node();
    KnownClass child(std::move(code), labelling.group_order, std::move(node),
                     {step.length, to_big(special.tied_vectors() * step.block_isometries)});
    child.is_result = is_result;
    child.is_parent = is_parent;
    child.stratum = weight;
    visitor_->found(child);
  }

  bool has_candidate(int level, const LinearCode& parent) {
    bool is_found = false;
    candidates(level).for_each(
        parent, [&](const Matrix& /*rows*/, std::uint64_t /*copies*/) { is_found = true; }, meter_);
    return is_found;
  }

  SubtractionLevels levels_;
  IsometryGroup group_;
  std::unique_ptr<Canonizer> canonizer_;
  // Entry i is the object that lists the candidate children of the length that levels_[i]
  // describes. It is made when it is first needed.
  std::vector<std::unique_ptr<Candidates>> candidates_;

  // These members describe the parent code whose children are being listed.
  Visitor* visitor_ = nullptr;
  WorkMeter meter_;
  // These are the canonical forms of the children of the current parent that have been reported.
  // They keep an equivalent child from being reported again.
  std::set<Matrix> children_;
  std::uint64_t flags_to_children_ = 0;
};

class SubtractionTree final : public SearchTree {
 public:
  SubtractionTree(const Problem& problem, CanonizerKind canonizer, int version)
      : group_(problem.group),
        canonizer_(canonizer),
        version_(version),
        levels_(problem, *form_of_subtraction(problem), version) {}

  std::unique_ptr<Expander> make_expander() const override {
    return std::make_unique<SubtractionExpander>(levels_, group_, canonizer_);
  }
  std::string rule() const override { return "subtraction/" + std::to_string(version_); }

 private:
  IsometryGroup group_;
  CanonizerKind canonizer_;
  int version_;
  SubtractionLevels levels_;
};

}  // namespace

std::optional<std::string> subtraction_tree_unsupported_reason(const Problem& problem) {
  const Field& field = *problem.field;
  const std::optional<Form> form = form_of_subtraction(problem);
  const Cell goal = problem.cells.back();
  for (const auto [n, k] : problem.cells) {
    if (!form || k != witt_index(field, *form, n))
      return "it is for self-dual and maximal self-orthogonal codes";
    if ((goal.n - n) % subtraction_period(field, *form) != 0)
      return text("the lengths must differ by multiples of ", subtraction_period(field, *form));
  }
  if (problem.group.scalars != scalars_preserving(field, *form)) {
    return "it needs an equivalence with just the scalars that preserve the form";
  }
  if (goal.n > max_subtraction_length ||
      saturated_power(field.order(), goal.n - goal.k - 1) > max_syndromes) {
    return "q^(n-k-1) is above 2^24";
  }
  return std::nullopt;
}

std::unique_ptr<SearchTree> make_subtraction_tree(const Problem& problem, CanonizerKind canonizer,
                                                  int version) {
  return std::make_unique<SubtractionTree>(problem, canonizer, version);
}

}  // namespace codeclass
