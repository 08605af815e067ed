// Finds the children of one code in the search by lengthening: the codes with one more row and some
// more columns that have it as their canonical parent. RowExpander::visit_children outlines the
// algorithm.
#include <utility>

#include "base/integers.hpp"
#include "search/prices.hpp"
#include "search/rows/bounds/condition_check.hpp"
#include "search/rows/cache/cache_policy.hpp"
#include "search/rows/orbits/row_orbits.hpp"
#include "search/rows/parent_test/parent_test.hpp"
#include "search/rows/reports.hpp"
#include "search/rows/row_node.hpp"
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
        cache_(tree),
        policy_(tree),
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
  // [BBK21] uses Corollary 11 to discard most of the codes C', and removes the remaining duplicates
  // by their canonical forms. Here that corollary is one stage of a complete test of whether C is
  // the canonical parent, so no list of codes is kept. That stage is cheap and rejects most rows,
  // so it runs before the test of whether a row is the first of its orbit. It gives the same answer
  // for all rows of an orbit, as do the constraints on C' (ChildConditions), and so the order of
  // the tests does not change what is reported.
  void visit_children(const Node& node, Visitor& visitor) override {
    start(node, visitor);
    find_extensions([&] {
      if (!parent_test_.may_pass() || !meets_conditions()) return;
      if (is_orbit_representative() && passes_parent_test() &&
          (counts_flags_ || inherits_conditions()))
        report();
    });
    finish();
  }

  void visit_roots(Visitor& visitor) override {
    visitor.charge(price::report);
    const bool is_wanted = problem_.constraints.hull_dimension.value_or(0) == 0;
    // The root of the search tree is the code of length 0 and dimension 0, from which all others
    // are built by adding rows.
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
  // Step 1 of canonical augmentation lists the ways to add a row and r new columns to the current
  // code. For each, it sets child_ to the larger code. It calls `visit` if the projective point of
  // the new columns is eligible, that is, among the points at which the rule for the canonical
  // parent may shorten the larger code.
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
        if (uses_cache(r)) {
          cache_.enumerate(builder_.problem(), sink);
        } else {
          policy_.enumerate(builder_.problem(), conditions_.steps > 0, sink);
        }
        meter_.charge(price::row_problem(r));
      } while (!is_part_ && builder_.advance_new_entries());
      if (flags_.count != 0) visitor_->flags_to_children(flags_, compute_parent_group());
    }
  }

  // Step 2 of canonical augmentation returns whether the row just added is the one to keep from its
  // orbit under the automorphism group of the parent code. If the search for rows may be split into
  // independent tasks, one orbit may have rows in several tasks, and so its lexicographically least
  // row is kept. Otherwise the first row found is kept.
  bool is_orbit_representative() {
    compute_parent_group();
    if (tree_.method.splits) return orbits_.is_least(child_.row(), child_.new_entries());
    return orbits_.is_first(child_.row(), child_.new_entries());
  }

  // Step 3 of canonical augmentation returns whether the code that is being extended is the
  // canonical parent of child_, the code with the new row.
  bool passes_parent_test() { return parent_test_.passes(); }

  // Step 4 of canonical augmentation reports the accepted code child_ to the visitor, which
  // receives the output of the search. A code that may be extended further has so far met only the
  // weaker constraints on the ancestors of a wanted code. So it is tested against the problem's own
  // constraints before it counts as a result.
  void report() {
    cell = child_.cell();
    is_parent = conditions_.steps > 0;
    has_child_order_ = false;
    const std::span<const int> lengths = bounds_.result_lengths(cell);
    const bool is_wanted =
        !lengths.empty() && (!is_parent || check_.holds(bounds_.conditions_on_results()));
    meter_.add(price::report);
    if (is_parent) {
      const bool child_uses_cache =
          uses_cache(child_.new_columns()) || policy_.children_use_cache(parent_order_, meter_);
      child_cache_depth_ = child_uses_cache ? cache_depth_ + 1 : 0;
      stratum = static_cast<int>(child_.points().size());
    }
    report_at_lengths(*visitor_, *this, lengths.first(is_wanted ? lengths.size() : 0),
                      problem_.group);
  }

  // Makes the code stored in `node`, a node of the search tree, the one to be extended. If the rows
  // that can be added to it come from a list cached for one of its ancestors, that list is made
  // ready, and the estimated time for this is reported to `sink`.
  void decode(const Node& node, WorkSink& sink) {
    node_ = &node;
    decode_node(*problem_.field, node, decoded_);
    const int depth = cache_depth_of(node);
    cache_depth_ = depth > 0 && cache_.prepare(decoded_, depth, sink) ? depth : 0;
  }

  // Returns whether the rows that can be added to the current code with r new columns are selected
  // from a list of rows that was cached for one of its ancestors in the search tree.
  bool uses_cache(int r) const { return cache_depth_ > 0 && r == 1; }

  void start(const Node& node, Visitor& visitor) {
    visitor_ = &visitor;
    counts_flags_ = visitor.counts_flags();
    has_parent_ = has_group_ = false;
    meter_.start(visitor);
    FreeOfCharge tables_of_siblings(visitor);
    is_part_ = PartNode::is_one(node);
    if (is_part_) part_.decode(node);
    decode(is_part_ ? part_.code : node, tables_of_siblings);
    meter_.add(price::node(node.size(), decoded_.dimension()));
  }

  void finish() {
    if (counts_flags_) visitor_->parent_group(compute_parent_group());
    meter_.flush();
  }

  Cell parent_cell() const { return {decoded_.length(), decoded_.dimension()}; }

  // Returns true if the list of addable rows that was cached for an ancestor proves that the
  // current code has no child in the search tree. Most codes that use the cache end here, before
  // their words are tabulated. The list covers only children with one new column, so the upper
  // bound on the number of new columns must rule out those with more. That bound may assume a point
  // of multiplicity 1, because the last column of a code that uses the cache is such a point.
  bool cache_shows_no_child() {
    return cache_depth_ > 0 && !cache_.make_own_list(counts_flags_, meter_) &&
           bounds_.max_new_columns({.cell = parent_cell(), .min_multiplicity = 1}) <= 1;
  }

  void load_parent() {
    if (std::exchange(has_parent_, true)) return;
    const Cell size = parent_cell();
    visitor_->charge(price::parent_tables(decoded_.points.columns(), size.k,
                                          saturated_power(problem_.field->order(), size.k)));
    parent_.assign(decoded_,
                   cache_depth_ > 0 ? PointOrder::multiplicities : tree_.point_order(size));
    child_.set_parent(parent_);
    check_.forget_parent();
    parent_test_.forget_parent();
    shape_ = {size, parent_.min_multiplicity(), parent_.max_multiplicity()};
    if (tree_.method.shortening == Shortening::at_max_multiplicity &&
        shape_.max_multiplicity == 1) {
      shape_.dual_distance = check_.parent_dual_distance();
    }
  }

  // Computes the automorphism group of the code that is being extended, gives its generators to
  // orbits_, and returns its order. For many codes every new row is rejected before its orbit under
  // this group is needed, so the group is computed only on the first call.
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

  // Sets up the conditions on a row that is added to the current code together with r new columns.
  // Returns false if no code made in this way can be a wanted code or an ancestor of one in the
  // search tree.
  bool pose_row_problem(int r) {
    const std::optional<ChildConditions> conditions = bounds_.conditions(shape_, r);
    if (!conditions) return false;
    conditions_ = *conditions;
    const CountLimits counts = bounds_.count_limits(parent_, r, conditions_);
    if (counts.most < r) return false;
    RowProblem& problem = builder_.build(parent_, r, counts);
    tree_.hereditary.find_orthogonal_words(parent_.code().points, problem.orthogonal_words);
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

  // Sets child_ to the parent code with this row added. The row comes with new columns, and this
  // returns whether their projective point is among those at which the rule for the canonical
  // parent may shorten child_. If distinct points of the parent are proportional, the solver that
  // found the row could not enforce the limits on the child's multiplicities, so they are checked
  // here.
  bool make_child(std::span<const Element> row, const Line* zeros) {
    meter_.charge(price::child(zeros != nullptr ? 0 : row.size(), parent_.lanes()));
    child_.assign(row, builder_.problem().new_entries, zeros);
    if (parent_.has_proportional_points() && !check_.has_multiplicities(conditions_)) return false;
    return parent_test_.is_eligible(conditions_);
  }

  // Returns whether child_, the code with the new row, meets the constraints on a wanted code or on
  // an ancestor of one in the search tree. In a run that is verified by double counting,
  // count_flags has already checked this.
  bool meets_conditions() { return counts_flags_ || check_.holds(conditions_); }

  // Returns whether child_, the code with the new row, meets the problem's hereditary constraints.
  // These may be costly, so they are tested only once for each class, unless the run is verified by
  // double counting.
  bool inherits_conditions() {
    return tree_.hereditary.empty() || tree_.hereditary.hold_for(code(), meter_);
  }

  // The remaining functions supply data about the code just found (child_) to the receiver of the
  // search's output, and serve the verification by double counting. What is counted are flags:
  // pairs of a code that meets the constraints of the search (ChildConditions) and a point at which
  // the rule for the canonical parent may shorten it.

  // The search is verified by counting the pairs of a code and an extension of it from both sides.
  // The new row of child_ is in a normal form, and so represents many extensions of the parent
  // code. This adds their number to flags_.count, in the units of RowOrbits::add_flags. Returns
  // false, and adds nothing, if child_ fails the constraints in conditions_.
  bool count_flags() {
    if (!check_.holds(conditions_) || !inherits_conditions()) return false;
    orbits_.add_flags(child_.row(), child_.new_entries(), flags_.count);
    return true;
  }

  const Flags& flags_to_parents() override {
    return child_flags_ = {cell.k, orbits_.flag_scale() * parent_test_.eligible_points()};
  }

  // Returns |Aut(C')| for the code C' that was made from C by adding a row and some new columns,
  // which form one projective point. Unless the test for the canonical parent has computed it, the
  // orbit-stabilizer theorem is applied twice. |Aut(C')| is the size of the orbit of the new
  // columns' point under Aut(C') times the order of that point's stabilizer, and that order follows
  // from |Aut(C)| and the size of the new row's orbit under Aut(C).
  const BigInt& group_order() override {
    if (parent_test_.group_order() != nullptr) return *parent_test_.group_order();
    if (std::exchange(has_child_order_, true)) return child_order_;
    child_order_ = parent_order_ * orbits_.flag_scale();
    child_order_ *= parent_test_.orbit_size();
    divide_exactly(child_order_, orbits_.flags_of_orbit());
    if (counts_flags_ && !is_parent) confirm_group_order(child_order_);
    return child_order_;
  }

  // Checks the `order` of the automorphism group of child_, a code made by adding a row and some
  // columns to C. That order was derived from Aut(C), and is now computed directly. If a generator
  // of Aut(C) were missing, an orbit of Aut(C) on the new rows would split into several, and each
  // would be reported with too large an order. A mass formula, which sums 1 / |Aut|, would not
  // reveal that. Only children that are not extended need this check, as the others have their
  // group computed later. It is skipped if the order is the least that the scalars, the
  // permutations of equal columns and the orbit of the new columns' point under the child's group
  // allow.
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
  LinearCode code() override { return {*problem_.field, child_.code().expanded()}; }

  const RowTree& tree_;
  const Problem& problem_;
  const AncestorBounds& bounds_;
  std::unique_ptr<Canonizer> canonizer_;
  Visitor* visitor_ = nullptr;
  bool counts_flags_ = false;
  WorkMeter meter_;

  const Node* node_ = nullptr;
  PointMultiset decoded_;
  // The rows that can be added to the current code are selected from the cached list of its
  // ancestor this many steps back in the search tree. It is 0 if no list is used, which includes
  // the case that the ancestor has too many rows to store.
  int cache_depth_ = 0;
  // This is set if the current node of the search tree stands for only some of the extensions of
  // its code, namely those that part_ describes.
  bool is_part_ = false;
  PartNode part_;
  bool has_parent_ = false;
  Parent parent_;
  ParentShape shape_;
  bool has_group_ = false;
  BigInt parent_order_;

  RowProblemBuilder builder_;
  ExtensionCache cache_;
  CachePolicy policy_;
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
