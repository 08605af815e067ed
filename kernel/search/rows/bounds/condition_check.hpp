// Tests whether a code that was made by adding a row to a parent code meets its ChildConditions:
// the constraints on its multiplicities, its dual distance and its hull.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <vector>

#include "base/big_int.hpp"
#include "base/integers.hpp"
#include "search/prices.hpp"
#include "search/rows/bounds/ancestor_bounds.hpp"
#include "search/rows/child.hpp"

namespace codeclass {

class ConditionCheck {
 public:
  // The object keeps a reference to `child`, and each call tests the lengthened code that `child`
  // holds at that time.
  ConditionCheck(Form hull_form, Child& child, WorkMeter& meter)
      : hull_form_(hull_form), child_(child), meter_(meter) {}

  void forget_parent() { parent_words_.clear(); }

  // Returns whether the child, a code to which a row has just been added, meets the `conditions` on
  // its multiplicities, dual distance and hull. Its new row must come from a RowEnumerator, which
  // has enforced some of them already. The condition that the new column lies in the most dual
  // words of minimum weight (compares_dual_words) is not tested here, but by RowParentTest.
  bool holds(const ChildConditions& conditions) {
    if (!has_multiplicities(conditions)) return false;
    if (conditions.max_square_sum && square_sum() > *conditions.max_square_sum) return false;
    if (conditions.dual_distance > 3 && !has_dual_distance(conditions.dual_distance)) return false;
    return !conditions.hull_dimension ||
           std::abs(hull_dimension() - *conditions.hull_dimension) <= conditions.steps;
  }

  // Returns whether the multiplicities of the points of the child, the parent code with a row
  // added, are within the limits of `conditions`. If no two points of the parent are proportional,
  // the solver that found the new row has enforced the lower limit, and a point (P | a) of the
  // child has at most the multiplicity of the parent's point P. So the child's points often need
  // not be looked at.
  bool has_multiplicities(const ChildConditions& conditions) {
    const int most = conditions.max_multiplicity;
    if (child_.new_columns() > most) return false;
    const Parent& parent = child_.parent();
    if (!parent.has_proportional_points() && parent.max_multiplicity() <= most) return true;
    return std::ranges::all_of(child_.points(), [&](const ChildPoint& p) {
      return p.multiplicity >= conditions.min_multiplicity && p.multiplicity <= most;
    });
  }

  // Returns the dual distance of the parent, the code to which rows are added, which must be
  // projective. For the whole space GF(q)^k with k > 1 it returns k + 1.
  int parent_dual_distance() {
    const Parent& parent = child_.parent();
    meter_.add(price::elementary_steps(parent.word_count()));
    if (parent_words_.empty()) count_words(child_.parent_zeros(), parent_words_);
    words_.assign(parent_words_.begin(), parent_words_.end());
    int t = 3;
    while (all_are_independent({parent.length(), parent.dimension()}, t)) ++t;
    return t;
  }

 private:
  // Returns the sum of the squares of the multiplicities of the points of the child, the code with
  // the new row. That equals the sum, over all columns, of the multiplicity of the column's point.
  int square_sum() {
    int sum = child_.new_columns() * child_.new_columns();
    for (const ChildPoint& p : child_.points()) sum += p.count * p.multiplicity;
    return sum;
  }

  // `zeros` holds a number of zeros for each word of the parent code. This sets histogram[z] to how
  // many of those numbers equal z.
  void count_words(const Line* zeros, std::vector<int>& histogram) const {
    const Parent& parent = child_.parent();
    histogram.assign(parent.length() + 1, 0);
    child_.counter().kernels().add_to_histogram(zeros, parent.word_count(), histogram.data());
  }

  bool has_dual_distance(int distance) {
    const Parent& parent = child_.parent();
    meter_.add(price::elementary_steps(parent.word_count()));
    if (parent_words_.empty()) count_words(child_.parent_zeros(), parent_words_);
    count_words(child_.zeros(), new_words_);
    words_.assign(child_.cell().n + 1, 0);
    for (int zeros = 0; zeros <= parent.length(); ++zeros) {
      words_[zeros + child_.new_columns()] += parent_words_[zeros];
      words_[zeros] += static_cast<unsigned long>(new_words_[zeros]) * (parent.field().order() - 1);
    }
    return all_are_independent(child_.cell(), std::min(distance - 1, child_.cell().n));
  }

  // Returns whether every t columns of an [n, k] code are independent, which means that its dual
  // distance is above t. The code has words_[z] words with z zeros. At least q^(k-t) words vanish
  // on any t columns, with equality exactly if they are independent. So the condition is that the
  // sum of binomial(z, t) words_[z] over all z equals binomial(n, t) q^(k-t). This is one of the
  // MacWilliams identities.
  bool all_are_independent(Cell cell, int t) {
    meter_.add(price::binomial_moment);
    if (t > cell.k) return false;
    mpz_bin_uiui(sum_.get_mpz_t(), cell.n, t);
    sum_ *=
        static_cast<unsigned long>(saturated_power(child_.parent().field().order(), cell.k - t));
    for (int zeros = t; zeros <= cell.n; ++zeros) {
      if (words_[zeros] == 0) continue;
      mpz_bin_uiui(term_.get_mpz_t(), zeros, t);
      mpz_submul_ui(sum_.get_mpz_t(), term_.get_mpz_t(), words_[zeros]);
    }
    return sum_ == 0;
  }

  // Returns the dimension of the hull of the child, the code with the new row. That is the
  // dimension of the code minus the rank of its Gram matrix.
  int hull_dimension() {
    meter_.add(price::hull_dimension(child_.cell().n, child_.cell().k));
    child_.code().expand(rows_);
    return rows_.rows() - gram_rank(child_.parent().field(), hull_form_, rows_);
  }

  Form hull_form_;
  Child& child_;
  WorkMeter& meter_;
  // Entry z is the number of words with z zeros in the parent, the code to which a row is added.
  std::vector<int> parent_words_;
  // Entry z is the number of words w of the parent code for which (new row) + w has z zeros in the
  // parent's columns.
  std::vector<int> new_words_;
  // Entry z is the number of words with z zeros in the code whose dual distance is being tested,
  // which is the code before or after the new row is added.
  std::vector<unsigned long> words_;
  BigInt sum_;
  BigInt term_;
  Matrix rows_;
};

}  // namespace codeclass
