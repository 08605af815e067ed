// This file implements Algorithms 1 and 2 of [BBK21, Sections II-B and II-C]. Both add columns to a
// matrix M = (I | A), starting from M = I, and differ only in the code that M stands for.
//
//               Algorithm 1 (Side::generator)          Algorithm 2 (Side::parity_check)
//   the code    M is its generator matrix              M is its parity-check matrix
//   the root    the whole space, [k, k]                the zero code, [n - k, 0]
//   a column x  is in GF(q)^k, and makes an [i, k]     is in GF(q)^(n-k), and makes an [i, s] code
//               code into an [i + 1, k] code           into an [i + 1, s + 1] code: a new row
//   admissible  distance >= d - (columns left),        distance >= d,
//               dual distance >= d'                    dual distance >= d' - (columns left)
//   the parent  the child, punctured at a coordinate   the child, shortened at a coordinate
//               of its special orbit                   of its special orbit
//
// Here d and d' are the least distance and dual distance that are wanted at length n. The other
// constraints make further rules of admissibility (column_rules.hpp). The "special orbit" is a
// canonically chosen orbit of the child's automorphism group on its coordinates.
#pragma once

#include <algorithm>
#include <bit>
#include <memory>
#include <utility>

#include "search/columns/extension_finder.hpp"
#include "search/columns/parent_group.hpp"
#include "search/columns/parent_test.hpp"
#include "search/tree.hpp"

namespace codeclass {

// This class finds the children of one matrix M = (I | A) at a time: the matrices (M | x), with one
// more column, that the search accepts. A node of the search is the list of the columns of A. While
// a child is being reported, this object is also the FoundClass that describes it.
template <class Space>
class ColumnExpander final : private FoundClass {
 public:
  ColumnExpander(const ColumnRules& rules, std::unique_ptr<Canonizer> canonizer)
      : rules_(rules),
        parent_{rules.problem().group,
                Space(*rules.problem().field, rules.rows(), rules.problem().group.scalars),
                std::move(canonizer)} {}

  // The node `parent` of the search tree stands for a matrix. This tabulates the weights in the
  // cosets of the null space of that matrix without its last column. The node's siblings in the
  // search differ from it only in that column, so they all share this table.
  void prepare(const Node& parent, Visitor& visitor) {
    const auto shared = std::span(parent).first(parent.empty() ? 0 : parent.size() - 1);
    const std::size_t steps = parent_.cosets.steps_needed(shared);
    if (steps == 0) return;
    visitor.charge(steps * price::coset_table_step(parent_.space));
    parent_.cosets.load(shared);
  }

  void visit_children(const Node& parent, Visitor& visitor) {
    load(parent, visitor);
    augment();
    parent_.work.flush();
  }

 private:
  // This runs one step of Algorithm 1 or 2 of [BBK21], which add a column x to a generator or
  // parity-check matrix M. A matrix is admissible if it may still grow into a wanted one. The
  // recursion is left to the caller, which expands each reported child in turn, perhaps on another
  // thread.
  //
  //   Augmentation(M):
  //     X := the columns x for which (M | x) is admissible               the paper's Ch(C)
  //     keep one x from each orbit of the automorphism group of M on X   the paper's Ch*(C)
  //     for each x that is kept:
  //       if (M | x) passes the parent test:
  //         output its code if it has length n, and otherwise do Augmentation((M | x))
  //
  // The code below departs from this order for speed. It applies the cheap half of the parent test
  // (comparing a hash of coset weights for x and the old columns) before it computes the orbits,
  // and the costly half of admissibility (the tests on the whole code) after that. This is valid
  // because each test gives the same answer for all columns x of an orbit.
  void augment() {
    find_extensions();
    parent_test_.drop_by_first_invariant(candidates_);
    keep_orbit_representatives();
    for (const Vector x : candidates_) {
      if (!obeys_whole_code_rules(x, columns_left_)) continue;
      if (passes_parent_test(x) && inherits_conditions(x)) report(x);
    }
  }

  void load(const Node& parent, Visitor& visitor) {
    visitor_ = &visitor;
    counts_flags_ = visitor.counts_flags();
    parent_.work.start(visitor);
    parent_.work.add(price::column_parent + price::coset_table_step(parent_.space));
    parent_.matrix.assign(parent);
    parent_.cosets.load(parent);
    group_.forget();
    cell = rules_.cell(parent_.matrix.length() + 1);
    columns_left_ = rules_.max_length() - cell.n;
    ensure(columns_left_ >= 0, "a parent is shorter than the longest wanted code");
    is_parent = columns_left_ > 0;
  }

  void find_extensions() {
    extensions_.list(columns_left_, candidates_);
    if (rules_.limits_null_space_multiplicity() && !candidates_.empty()) {
      multiplicity_bound_ = parent_.matrix.null_space_multiplicity_bound();
    }
    if (counts_flags_) report_flags_to_children();
  }

  // Keeps one candidate for the next column of a matrix from each orbit of the automorphism group
  // of its code. If several lengths are wanted, a child that will be extended further may also be a
  // result at its own length. In that case this lists in complete_candidates_ the kept columns with
  // which the row space has only allowed weights already.
  void keep_orbit_representatives() {
    group_.keep_orbit_representatives(candidates_);
    may_be_both_ = is_parent && rules_.wants_length(cell.n);
    if (!may_be_both_) return;
    complete_candidates_.fill(
        [&](Vector* buffer) { return std::ranges::copy(candidates_, buffer).out - buffer; });
    extensions_.keep_feasible_row_weights(0, complete_candidates_);
  }

  bool passes_parent_test(Vector x) {
    special_orbit_size_ = parent_test_.special_orbit_size(x);
    return special_orbit_size_ != 0;
  }

  void report(Vector x) {
    new_column_ = x;
    is_result =
        !is_parent || (may_be_both_ && std::ranges::binary_search(complete_candidates_, x) &&
                       obeys_whole_code_rules(x, 0));
    if (counts_flags_ && !is_parent) check_group_order();
    parent_.work.charge(price::column_child);
    visitor_->found(*this);
  }

  bool obeys_whole_code_rules(Vector x, int columns_left) {
    return all_children_obey(columns_left) || child_obeys(x, columns_left);
  }
  bool all_children_obey(int columns_left) const {
    return !rules_.has_whole_code_rules() &&
           rules_.multiplicity_is_feasible(multiplicity_bound_, columns_left);
  }
  bool child_obeys(Vector x, int columns_left) {
    const TrialColumn trial(parent_.matrix, x);
    // If the only constraint left to test is the limit on the number of proportional columns of the
    // code, then a cheap upper bound on that number may accept the extended matrix without building
    // its code.
    if (!rules_.has_whole_code_rules()) {
      parent_.work.charge(price::null_space_multiplicity_bound);
      const int bound = parent_.matrix.null_space_multiplicity_bound();
      if (rules_.multiplicity_is_feasible(bound, columns_left)) return true;
    }
    parent_.work.charge(price::whole_code_rules);
    return rules_.code_is_feasible(code_of_matrix(), columns_left);
  }

  bool inherits_conditions(Vector x) {
    if (rules_.hereditary().empty()) return true;
    const TrialColumn trial(parent_.matrix, x);
    return rules_.hereditary().hold_for(code_of_matrix(), parent_.work);
  }

  LinearCode code_of_matrix() const {
    return rules_.side() == Side::generator ? parent_.matrix.row_space()
                                            : parent_.matrix.null_space();
  }

  LinearCode code() override {
    const TrialColumn trial(parent_.matrix, new_column_);
    return code_of_matrix();
  }

  Node node() override {
    const TrialColumn trial(parent_.matrix, new_column_);
    return {parent_.matrix.added().begin(), parent_.matrix.added().end()};
  }

  // Returns |Aut(C)| for the code C that arises from the parent P by adding the column x. Let O be
  // the orbit of the new coordinate under Aut(C), and s the number of scalars that isometries may
  // use. The stabilizer of that coordinate in Aut(C) has s times the order of the stabilizer of the
  // vector x in Aut(P). So the orbit-stabilizer theorem gives
  // |Aut(C)| = |O| s |Aut(P)| / |orbit of x|.
  const BigInt& group_order() override {
    // group_.order() may compute the automorphism group of the code being extended, and add to the
    // run's estimated running time, parent_.work. That counter is saved and restored, so that the
    // total does not depend on whether the caller asks for group orders.
    const WorkMeter uncharged = parent_.work;
    child_order_ = group_.order() * (special_orbit_size_ * parent_.group.scalars);
    parent_.work = uncharged;
    const unsigned long orbit_size = group_.vectors_in_orbit(new_column_);
    if (orbit_size > 1) divide_exactly(child_order_, orbit_size);
    return child_order_;
  }

  // A "child" is a code that arises from a "parent" code by adding a column. This checks the order
  // of the child's automorphism group, as derived from the parent's, by computing the child's group
  // directly. If a generator of the parent's group were missing, one orbit of columns could split
  // and give the same class twice, with derived orders that still satisfy every mass formula. A
  // child that is extended further has its group computed then, so this check is for the others. It
  // is skipped if the new column has a trivial stabilizer in the parent's group.
  void check_group_order() {
    if (group_.order() == group_.vectors_in_orbit(new_column_)) return;
    const BigInt& derived = group_order();
    const TrialColumn trial(parent_.matrix, new_column_);
    ensure(parent_.try_symmetries(/*is_child=*/true) ? derived == parent_.symmetries.order()
                                                     : derived == parent_.label().group_order,
           "a code's group has the order that follows from its parent's group");
  }

  // Reports the term of the matrix M that is being extended in the double count that verifies the
  // search: the number of vectors x for which the matrix (M | x) obeys the constraints. The
  // candidates are listed up to the scalars that isometries may use, so each non-zero one is
  // counted once for each such scalar.
  void report_flags_to_children() {
    const unsigned long scalars = parent_.group.scalars;
    unsigned long count = candidates_.size() * scalars;
    if (!candidates_.empty() && *candidates_.begin() == 0) count -= scalars - 1;
    if (!all_children_obey(columns_left_) || !rules_.hereditary().empty()) {
      for (const Vector x : candidates_) {
        if (!child_obeys(x, columns_left_) || !inherits_conditions(x))
          count -= x == 0 ? 1 : scalars;
      }
    }
    visitor_->parent_group(group_.order());
    if (count == 0) return;
    flags_.level = cell.n;
    flags_.count = count;
    visitor_->flags_to_children(flags_, group_.order());
  }

  // Returns the term of the newly extended matrix in the double count that verifies the search: the
  // number of its columns that can be deleted without lowering the rank, times the number of
  // scalars that isometries may use.
  const Flags& flags_to_parents() override {
    const int eligible = cell.n - std::popcount(parent_test_.ineligible(new_column_));
    flags_.level = cell.n;
    flags_.count = eligible * parent_.group.scalars;
    return flags_;
  }

  const ColumnRules& rules_;
  ColumnWorkspace<Space> parent_;
  ExtensionFinder<Space> extensions_{rules_, parent_};
  ParentGroup<Space> group_{parent_};
  ColumnParentTest<Space> parent_test_{parent_};
  CandidateList candidates_{parent_.cosets.padded_size()};
  // If one of these candidate columns is added to the current matrix, all weights of the row space
  // are allowed already, so that the extended matrix may give a result without further columns.
  CandidateList complete_candidates_{parent_.cosets.padded_size()};

  // The next five members are set once for each parent matrix, and are the same for all its
  // children.
  Visitor* visitor_ = nullptr;
  bool counts_flags_ = false;
  // This is set if the matrices with one more column than the current one have one of the wanted
  // lengths, and must also be extended further because a greater length is wanted too.
  bool may_be_both_ = false;
  // This many more columns can follow the one that is being added, before the greatest wanted
  // length is reached.
  int columns_left_ = 0;
  // This is an upper bound on the number of proportional non-zero columns in a generator matrix of
  // the null space of (M | x), for the current matrix M and any new column x. It is set only if
  // that null space is the wanted code, and the problem limits that number.
  int multiplicity_bound_ = 0;

  // These describe the extended code that is being reported: its new column, the size of that
  // coordinate's orbit under its automorphism group, the order of that group, and its term of the
  // check by double counting.
  Vector new_column_ = 0;
  int special_orbit_size_ = 0;
  BigInt child_order_;
  Flags flags_;
};

}  // namespace codeclass
