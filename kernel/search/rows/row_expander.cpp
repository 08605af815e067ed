// Finds the children of one code in the search by lengthening. RowExpander::visit_children outlines
// the algorithm.
#include <utility>

#include "base/integers.hpp"
#include "search/prices.hpp"
#include "search/rows/bounds/condition_check.hpp"
#include "search/rows/cache/row_source.hpp"
#include "search/rows/orbits/row_orbits.hpp"
#include "search/rows/parent_test/parent_test.hpp"
#include "search/rows/reports.hpp"
#include "search/rows/row_tree.hpp"

namespace codeclass {
namespace {

class RowExpander final : public Expander, private FoundClass {
 public:
  explicit RowExpander(const RowTree& tree)
      : tree_(tree),
        problem_(tree.problem),
        bounds_(*tree.bounds),
        canonizer_(make_canonizer(tree.canonizer)),
        parent_(*problem_.field, problem_.group.scalar_step(*problem_.field)),
        builder_(problem_),
        source_(tree),
        check_(problem_.constraints.hull_form, child_, meter_),
        parent_test_(problem_, tree.weights, child_, *canonizer_, meter_),
        orbits_(parent_, problem_.group, meter_) {}

  // Lengthening [BBK21, Section III], as canonical augmentation. For an [n, k] code C:
  //
  //   for each number r of new columns that a wanted code can need        Lemma 8, Corollary 9
  //     for each new row that gives an [n + r, k + 1] code C'             Lemma 7
  //       if the row is the first of its orbit under Aut(C)
  //         if C is the canonical parent of C'                            Lemma 10, Corollary 11
  //           report C'
  //
  // [BBK21] uses Corollary 11 to discard most children, and removes the remaining duplicates by
  // their canonical forms. Here that corollary is the first stage of a complete parent test, so no
  // list of codes is kept. The first stage is cheap and rejects most rows, so it runs before the
  // test of the orbit. It gives the same answer for all rows of an orbit, as do the
  // ChildConditions, and so the order of the tests does not change what is reported.
  void visit_children(const Node& node, Visitor& visitor) override {
    start(node, visitor);
    find_extensions([&] {
      if (!parent_test_.may_pass() || !meets_conditions()) return;
      if (is_orbit_representative() && passes_parent_test()) report();
    });
    finish();
  }

  void visit_roots(Visitor& visitor) override {
    visitor.charge(price::report);
    const bool is_wanted = problem_.constraints.hull_dimension.value_or(0) == 0;
    // The root is the code of length 0.
    KnownClass root({*problem_.field, Matrix()}, problem_.group.field_automorphisms,
                    Node(node_header, 0));
    root.is_parent = true;
    report_at_lengths(visitor, root, is_wanted ? bounds_.result_lengths({0, 0}) : std::span<int>(),
                      problem_.group);
  }

  void prepare(const Node& node, Visitor& visitor) override {
    if (!PartNode::is_one(node) && cache_depth_of(node) > 0) decode(node, visitor);
  }

 private:
  // Step 1 lists the extensions. For each one whose new point is eligible, this sets child_ to it
  // and calls `visit`.
  template <class Visit>
  void find_extensions(Visit visit) {
    if (cache_shows_no_child()) return;
    load_parent();
    RowCallback sink(meter_, [&](std::span<const Element> row, const Line* zeros) {
      if (make_child(row, zeros) && (!counts_flags_ || count_flags())) visit();
    });
    const int step = bounds_.multiplicity_divisor();
    for (int r = step, most = bounds_.max_new_columns(shape_); r <= most; r += step) {
      if ((is_part_ && r != part_.new_entries.size()) || !pose_row_problem(r)) continue;
      do {
        source_.enumerate(builder_.problem(), conditions_.steps > 0, sink);
        meter_.charge(price::row_problem(r));
      } while (!is_part_ && builder_.advance_new_entries());
      if (flags_.count != 0) visitor_->flags_to_children(flags_, compute_parent_group());
    }
  }

  // Step 2 keeps one row from each orbit of Aut(C). If the row problem may be split, the rows of
  // one orbit may lie in several parts, which are solved independently. Then the least row of the
  // orbit is kept, and otherwise the first that is found.
  bool is_orbit_representative() {
    compute_parent_group();
    if (tree_.method.splits) return orbits_.is_least(child_.row(), child_.new_entries());
    return orbits_.is_first(child_.row(), child_.new_entries());
  }

  // Step 3 keeps the child only if C is its canonical parent.
  bool passes_parent_test() { return parent_test_.passes(); }

  // Step 4 reports the child. A child that may have children of its own has met only the weaker
  // conditions on ancestors, so it is tested again before it counts as a result.
  void report() {
    cell = child_.cell();
    is_parent = conditions_.steps > 0;
    has_child_order_ = false;
    const std::span<const int> lengths = bounds_.result_lengths(cell);
    const bool is_wanted =
        !lengths.empty() && (!is_parent || check_.holds(bounds_.conditions_on_results()));
    meter_.add(price::report);
    if (is_parent) {
      child_cache_depth_ = source_.cache_depth_of_child(parent_order_, meter_);
      stratum = static_cast<int>(child_.points().size());
    }
    report_at_lengths(*visitor_, *this, lengths.first(is_wanted ? lengths.size() : 0),
                      problem_.group);
  }

  // The rest of this class serves those four steps. The next functions prepare the parent.

  void decode(const Node& node, WorkSink& sink) {
    node_ = &node;
    decode_node(*problem_.field, node, decoded_);
    source_.prepare(decoded_, sink);
  }

  void start(const Node& node, Visitor& visitor) {
    visitor_ = &visitor;
    counts_flags_ = visitor.counts_flags();
    has_parent_ = has_group_ = false;
    meter_.start(visitor);
    FreeOfCharge tables_of_siblings(visitor);
    is_part_ = PartNode::is_one(node);
    if (is_part_) part_.decode(node);
    decode(is_part_ ? part_.code : node, tables_of_siblings);
    meter_.add(price::node(node.size(), decoded_.code.dimension()));
  }

  void finish() {
    if (counts_flags_) visitor_->parent_group(compute_parent_group());
    meter_.flush();
  }

  Cell parent_cell() const { return {decoded_.code.length(), decoded_.code.dimension()}; }

  // Returns true if the extension cache proves that the code has no child. Most codes that use the
  // cache end here, before their words are tabulated. The cache covers only children with one new
  // column, so the bounds must rule out the others. They can use that a code which uses the cache
  // has a point of multiplicity 1, namely its last column.
  bool cache_shows_no_child() {
    return source_.uses_cache() && !source_.cache_has_rows(counts_flags_, meter_) &&
           bounds_.max_new_columns({.cell = parent_cell(), .min_multiplicity = 1}) <= 1;
  }

  void load_parent() {
    if (std::exchange(has_parent_, true)) return;
    const Cell size = parent_cell();
    visitor_->charge(price::parent_tables(decoded_.code.points.columns(), size.k,
                                          saturated_power(problem_.field->order(), size.k)));
    parent_.assign(decoded_.code,
                   source_.uses_cache() ? PointOrder::multiplicities : tree_.point_order(size));
    child_.set_parent(parent_);
    check_.forget_parent();
    parent_test_.forget_parent();
    shape_ = {size, parent_.min_multiplicity(), parent_.max_multiplicity()};
    if (tree_.method.shortening == Shortening::at_max_multiplicity &&
        shape_.max_multiplicity == 1) {
      shape_.dual_distance = check_.parent_dual_distance();
    }
  }

  // Gives the generators of Aut(C) to orbits_, and returns its order. Many parents have no row that
  // reaches step 2, so the group is computed only when it is first needed.
  const BigInt& compute_parent_group() {
    if (std::exchange(has_group_, true)) return parent_order_;
    load_parent();
    if (parent_.dimension() == 0) {
      orbits_.set_generators(
          {Isometry{.frobenius = problem_.group.field_automorphisms > 1 ? 1 : 0}});
      return parent_order_ = problem_.group.field_automorphisms;
    }
    const PointMultiset& points = parent_.code();
    const Labelling& labelling =
        label_points(*canonizer_, problem_, points, points.multiplicities, parent_order_, meter_);
    orbits_.set_generators(labelling.generators);
    return parent_order_;
  }

  // The next functions deal with the children that have r new columns.

  // Sets up the row problem for r new columns. Returns false if no such child can lead to a result.
  bool pose_row_problem(int r) {
    const std::optional<ChildConditions> conditions = bounds_.conditions(shape_, r);
    if (!conditions) return false;
    conditions_ = *conditions;
    const CountLimits counts = bounds_.count_limits(parent_, r, conditions_);
    if (counts.most < r) return false;
    RowProblem& problem = builder_.build(parent_, r, counts);
    if (tree_.method.splits) {
      problem.postpone = [this](const PartialSolution& part) {
        const PartNode node = {*node_, builder_.problem().new_entries, part};
        report_part(*visitor_, parent_, compute_parent_group(), node.encode());
      };
    }
    problem.part = is_part_ ? &part_.solution : nullptr;
    const bool tells_dual_distance = conditions_.compares_dual_words && tree_.method.version > 1;
    problem.dual_distance = tells_dual_distance ? conditions_.dual_distance : 0;
    if (is_part_) problem.new_entries = part_.new_entries;
    orbits_.start(problem);
    if (conditions_.compares_dual_words) {
      builder_.require_dual_distance(conditions_.dual_distance, meter_);
    }
    flags_.level = parent_.dimension() + 1;
    flags_.count = 0;
    return true;
  }

  // Sets child_, and returns false if its new point is not eligible. If the parent has proportional
  // points, the row problem could not enforce the limits on multiplicities, so they are checked
  // here.
  bool make_child(std::span<const Element> row, const Line* zeros) {
    meter_.charge(price::child(zeros != nullptr ? 0 : row.size(), parent_.lanes()));
    child_.assign(row, builder_.problem().new_entries, zeros);
    if (parent_.has_proportional_points() && !check_.has_multiplicities(conditions_)) return false;
    return parent_test_.is_eligible(conditions_);
  }

  // When flags are counted, count_flags has already checked this.
  bool meets_conditions() { return counts_flags_ || check_.holds(conditions_); }

  // The last functions serve the double counting of flags, and answer a visitor's questions about a
  // child. A flag is a pair of a code that meets its ChildConditions and one of its eligible
  // points.

  // Adds the flags that child_ stands for to the sum that is counted from the parents. Returns
  // false, and adds nothing, if child_ fails its conditions.
  bool count_flags() {
    if (!check_.holds(conditions_)) return false;
    orbits_.add_flags(child_.row(), child_.new_entries(), flags_.count);
    return true;
  }

  const Flags& flags_to_parents() override {
    return child_flags_ = {cell.k, orbits_.flag_scale() * parent_test_.eligible_points()};
  }

  // This applies the orbit-stabilizer theorem twice. For the child C', |Aut(C')| is the size of the
  // new point's orbit times the order of its stabilizer, and that order follows from |Aut(C)| and
  // the size of the row's orbit.
  const BigInt& group_order() override {
    if (parent_test_.group_order() != nullptr) return *parent_test_.group_order();
    if (std::exchange(has_child_order_, true)) return child_order_;
    child_order_ = parent_order_ * orbits_.flag_scale();
    child_order_ *= parent_test_.orbit_size();
    divide_exactly(child_order_, orbits_.flags_of_orbit());
    if (counts_flags_ && !is_parent) confirm_group_order(child_order_);
    return child_order_;
  }

  // Checks the order that was derived from the parent's group. If a generator of Aut(C) were
  // missing, an orbit of rows would split into several, and each would be reported with too large
  // an order. No sum of 1 / |Aut| would reveal that. A child that is expanded has its group
  // computed at that time. For the other children it is computed here, unless the order is the
  // least that the scalars, the permutations of equal columns and the orbit of the new point allow.
  void confirm_group_order(const BigInt& order) {
    const PointMultiset& points = child_.code();
    BigInt other = problem_.group.scalars * parent_test_.orbit_size();
    for (const int m : points.multiplicities) {
      if (m > 1) other *= big_factorial(m);
    }
    if (order != other)
      label_points(*canonizer_, problem_, points, points.multiplicities, other, meter_);
    ensure(order == other, "a child's group has the order that follows from its parent's");
  }

  Node node() override {
    return child_node(*node_, parent_, child_.row(), child_.new_entries(), child_cache_depth_);
  }
  LinearCode code() override {
    Matrix rows;
    child_.code().expand(rows);
    return {*problem_.field, std::move(rows)};
  }

  const RowTree& tree_;
  const Problem& problem_;
  const AncestorBounds& bounds_;
  std::unique_ptr<Canonizer> canonizer_;
  Visitor* visitor_ = nullptr;
  bool counts_flags_ = false;
  WorkMeter meter_;

  const Node* node_ = nullptr;
  RowNode decoded_;
  // This is set if the node asks only for the extensions in part_, and not for all of them.
  bool is_part_ = false;
  PartNode part_;
  bool has_parent_ = false;
  Parent parent_;
  ParentShape shape_;
  bool has_group_ = false;
  BigInt parent_order_;

  RowProblemBuilder builder_;
  RowSource source_;
  ChildConditions conditions_;
  Flags flags_;
  Child child_;
  int child_cache_depth_ = 0;
  bool has_child_order_ = false;
  BigInt child_order_;
  Flags child_flags_;
  ConditionCheck check_;
  RowParentTest parent_test_;
  RowOrbits orbits_;
};

}  // namespace

std::unique_ptr<Expander> RowTree::make_expander() const {
  return std::make_unique<RowExpander>(*this);
}

}  // namespace codeclass
