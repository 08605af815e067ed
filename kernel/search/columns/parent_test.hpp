// This is step 3 of canonical augmentation (search/tree.hpp): the parent test of Algorithms 1 and 2
// of [BBK21], which add a column x to a generator or parity-check matrix M.
//
// A child (M | x) can be reached from many parents, one for each column that could be deleted. The
// test accepts it only if x lies in its special orbit: one orbit of the child's automorphism group
// on its coordinates, picked in the same way in equivalent codes. Deleting any column of that orbit
// gives the same class, the canonical parent, so each class is accepted from one parent only.
//
// A coordinate is eligible unless the row space has a word of weight 1 there, as deleting that
// column would lower the rank. The new coordinate is always eligible, since M has full rank. Let
// W(y) be the weight enumerator of coset y of the child's null space, evaluated at a fixed number
// modulo 2^32 (coset_table.hpp), so that its values can be compared. Among the eligible columns p,
// the special orbit is picked by three rules, each on the ties of the last:
//
//   1. the greatest first invariant, W(p);
//   2. the greatest second invariant, a hash of the values of W on the lines from p to the columns;
//   3. the first place in the canonical form (canon/special_orbit.hpp).
//
// The paper defines the special orbit by rule 3 alone [BBK21, Section II-A], and then puts
// invariants before it, as here (Section II-D). Our invariants and canonical form are not the
// paper's, so the parents differ but the classes are the same. Also, a zero column is eligible
// here, which lets the search list codes of dual distance 1.
//
// Rule 1 costs q look-ups for a column, and decides most children. Rule 3 is skipped if all columns
// still tied are known to lie in the orbit of x, for then that orbit wins in any case.
#pragma once

#include <algorithm>
#include <bit>
#include <vector>

#include "base/bits.hpp"
#include "canon/special_orbit.hpp"
#include "search/columns/workspace.hpp"

namespace codeclass {

template <class Space>
class ColumnParentTest {
 public:
  explicit ColumnParentTest(ColumnWorkspace<Space>& parent) : parent_(parent) {
    resize_in_steps(greatest_old_invariant_, parent.cosets.padded_size());
  }

  // Drops the candidate columns x that cannot be the canonical last column of (M | x), because an
  // old column p has W(p) > W(x). Here W(y), the "first invariant", is a hash of the weight
  // enumerator of the coset {w : (M | x) w = y}. This is rule 1 of the parent test. Only the old
  // columns that can be deleted from M without lowering its rank are compared.
  void drop_by_first_invariant(CandidateList& candidates) {
    const SystematicMatrix<Space>& matrix = parent_.matrix;
    weight_one_ = matrix.weight_one_coordinates();
    old_columns_.assign(matrix.added().begin(), matrix.added().end());
    for (const int i : Bits((bit(matrix.rows()) - 1) & ~weight_one_)) {
      old_columns_.push_back(matrix[i]);
    }
    // A new column is dropped if an old column has a greater invariant, a hash of the weights in a
    // coset. Over GF(2), computing the greatest invariant of the old columns for every possible new
    // column, in one vectorised pass, may be cheaper than testing the candidates one by one.
    if constexpr (Space::is_binary) {
      const Work pass = price::first_invariants_of_space(old_columns_.size(), parent_.space.size());
      if (pass + candidates.size() < price::first_invariants_of_candidate * candidates.size()) {
        parent_.work.add(pass + candidates.size());
        greatest_enumerators(parent_.space, parent_.cosets.enumerators(), old_columns_,
                             greatest_old_invariant_.data());
        candidates.keep_if(
            [&](Vector x) { return greatest_old_invariant_[x] <= new_invariant(x); });
        return;
      }
    }
    drop_column_by_column(candidates);
  }

  // Completes the parent test of canonical augmentation for a new column x that
  // drop_by_first_invariant() has kept. The test picks one orbit of the automorphism group of
  // (M | x) on its coordinates, in a canonical way. This returns the size of that orbit if the new
  // coordinate lies in it, and otherwise 0.
  int special_orbit_size(Vector x) {
    const bool wins_alone = greatest_old_invariant_[x] < new_invariant(x) && weight_one_ == 0;
    return wins_alone ? 1 : break_ties(x);
  }

  // Returns, as a bit mask, the coordinates whose columns cannot be deleted from the extended
  // matrix (M | x) without lowering its rank.
  std::uint32_t ineligible(Vector x) const { return weight_one_ & ~parent_.space.support(x); }

 private:
  std::uint32_t new_invariant(Vector x) const { return parent_.cosets.with(x)(x); }

  // Drops each candidate column x for which some old column of (M | x) has a greater invariant than
  // x. The invariant of a column p is a hash of the weight enumerator of the coset with syndrome p.
  // This takes the old columns one at a time. About one candidate in j + 1 survives j of them, so
  // the later ones cost little. This function and break_ties are not inlined, because that takes
  // more instructions.
  [[gnu::noinline]] void drop_column_by_column(CandidateList& candidates) {
    const std::uint32_t* w = parent_.cosets.enumerators();
    const int q = parent_.space.field().order();
    for (const Vector x : candidates) greatest_old_invariant_[x] = 0;
    for (const Vector p : old_columns_) {
      parent_.work.add(candidates.size() * price::first_invariant<Space>(q));
      // Let W(y) = w[y] be the weight enumerator of the coset {v : Mv = y}, evaluated at t =
      // enumerator_argument. The invariant of a column y of (M | x) is W(y) plus t times the sum of
      // W(y + a x) over a != 0. W is constant on the non-zero multiples of a vector. So when y is
      // the old column p, that sum equals the sum of W(x + a p). When y is the new column x, it is
      // W(0) + (q - 2) W(x).
      const ChildEnumerators<Space> with_p = parent_.cosets.with(p);
      const std::uint32_t zero_term = enumerator_argument * w[0];
      candidates.keep_if([&](Vector x) {
        const std::uint32_t of_p = with_p(x) - w[x] + w[p];
        const std::uint32_t of_x = w[x] * (1 + enumerator_argument * (q - 2)) + zero_term;
        greatest_old_invariant_[x] = std::max(greatest_old_invariant_[x], of_p);
        return of_p <= of_x;
      });
    }
  }

  [[gnu::noinline]] int break_ties(Vector x) {
    if (!wins_or_ties_on_first_invariant(x)) return 0;
    if (!only_twins_are_tied(x) && !wins_or_ties_on_second_invariant(x)) return 0;
    const int all_tied = static_cast<int>(tied_.size()) + 1;
    if (only_twins_are_tied(x)) return all_tied;

    const int new_coordinate = parent_.matrix.length();
    const TrialColumn trial(parent_.matrix, x);
    if (parent_.try_symmetries(/*is_child=*/true) &&
        std::popcount(parent_.symmetries.orbit(new_coordinate)) == all_tied) {
      return all_tied;
    }
    const Labelling& child = parent_.label();
    if (!new_coordinate_is_special(child, tied_, new_coordinate)) return 0;
    return static_cast<int>(std::ranges::count(child.orbits, child.orbits[new_coordinate]));
  }

  // Returns false if an old column p of (M | x) has a greater first invariant than the new column
  // x, and otherwise lists in tied_ those with an equal one. That invariant is a hash of the weight
  // enumerator of the coset {w : (M | x) w = p}. Only the columns that can be deleted without
  // lowering the rank are compared, including those for which that holds only thanks to x.
  bool wins_or_ties_on_first_invariant(Vector x) {
    const SystematicMatrix<Space>& matrix = parent_.matrix;
    const ChildEnumerators<Space> child = parent_.cosets.with(x);
    const std::uint32_t of_x = child(x);
    const std::uint32_t skipped = ineligible(x);
    const int q = parent_.space.field().order();
    parent_.work.charge(matrix.length() * q * price::vector_operation<Space>);
    invariants_.resize(matrix.length());
    tied_.clear();
    for (int i = 0; i < matrix.length(); ++i) {
      invariants_[i] = child(matrix[i]);
      if (invariants_[i] < of_x || (i < matrix.rows() && (skipped & bit(i)) != 0)) continue;
      if (invariants_[i] > of_x) return false;
      tied_.push_back(i);
    }
    return true;
  }

  // The coordinates in tied_ agree with the new column x in a first, cheap invariant, a hash of the
  // weight enumerator of the coset whose syndrome is the column. This returns false if one of them
  // has a greater second_invariant() than x, and otherwise keeps in tied_ only those with an equal
  // one.
  bool wins_or_ties_on_second_invariant(Vector x) {
    const Work q = parent_.space.field().order();
    const Work pairs = (tied_.size() + 1) * parent_.matrix.length();
    parent_.work.add(pairs * (q - 1) * q * price::vector_operation<Space>);
    const std::uint64_t of_x = second_invariant(x, x);
    std::size_t kept = 0;
    for (const int i : tied_) {
      const std::uint64_t of_i = is_twin(i, x) ? of_x : second_invariant(parent_.matrix[i], x);
      if (of_i > of_x) return false;
      if (of_i == of_x) tied_[kept++] = i;
    }
    tied_.resize(kept);
    return true;
  }

  // Returns an invariant of the column p of the matrix (M | x): the sum of
  // pair_hash(W(c), W(p + a c)) over all its columns c and all scalars a != 0. Here W(y) is a hash
  // of the weight enumerator of the coset {w : (M | x) w = y}.
  std::uint64_t second_invariant(Vector p, Vector x) const {
    const Space& space = parent_.space;
    const ChildEnumerators<Space> child = parent_.cosets.with(x);
    std::uint64_t sum = 0;
    const auto add_line = [&](Vector c, std::uint32_t of_c) {
      space.for_each_multiple(c, [&](Vector v) { sum += pair_hash(of_c, child(space.add(p, v))); });
    };
    for (int i = 0; i < parent_.matrix.length(); ++i) add_line(parent_.matrix[i], invariants_[i]);
    add_line(x, child(x));
    return sum;
  }

  // Returns whether coordinate i and the new coordinate of (M | x) are "twins": their columns are
  // equal up to a scalar that isometries may use, either in (M | x) or in a generator matrix of its
  // null space. An automorphism of the code then exchanges the two. The second case requires row i
  // of (M | x) to have weight 2.
  bool is_twin(int i, Vector x) const {
    const Space& space = parent_.space;
    if (space.representative(parent_.matrix[i]) == x) return true;
    if (i >= space.dimension() || (weight_one_ & bit(i)) == 0) return false;
    return parent_.group.has_scalar(space.field(), space.field().negate(space.entry(x, i)));
  }

  bool only_twins_are_tied(Vector x) const {
    return std::ranges::all_of(tied_, [&](int i) { return is_twin(i, x); });
  }

  ColumnWorkspace<Space>& parent_;
  // Bit i is set if the row space of the parent matrix has a word of weight 1 at coordinate i, so
  // that deleting column i would lower the rank.
  std::uint32_t weight_one_ = 0;
  // These are the columns of the parent matrix that can be deleted without lowering its rank.
  std::vector<Vector> old_columns_;
  // Entry x is the greatest W(p) over the columns p in old_columns_, where W(p) is a hash of the
  // weight enumerator of the coset {w : (M | x) w = p}.
  std::vector<std::uint32_t> greatest_old_invariant_;
  // For column number i of the matrix (M | x) that is being tested, say p, entry i is a hash of the
  // weight enumerator of the coset {w : (M | x) w = p}.
  std::vector<std::uint32_t> invariants_;
  // When a column is added to the matrix, invariants of the coordinates are compared in turn to
  // pick the canonical one to delete. These old coordinates have the same values as the new one in
  // all invariants so far.
  std::vector<int> tied_;
};

}  // namespace codeclass
