// The parent test of the search by lengthening, which accepts each class of codes from one parent
// only.
//
// A code C' can be shortened at any of its points, and each choice gives a code from which C' can
// be made [BBK21, Lemma 10]. So that C' is reported only once, a rule picks one orbit of Aut(C') on
// its points, the special orbit. If C' was made by adding a row and some columns, those columns
// form one projective point, its new point. C' passes the test if that point lies in that orbit.
// The rule may use only properties that isometries preserve. It narrows the points down in four
// stages, and stops as soon as the new point is discarded, or all remaining points are known to be
// in its orbit.
//
//   1. Keep the eligible points. In the searches `*-min-multiplicity` they are those of minimum
//      multiplicity, which is canonical lengthening [BBK21, Corollary 9]. In the searches
//      `*-max-multiplicity` they are those of maximum multiplicity, and if C' is projective, those
//      that lie in the most dual words of minimum weight (dual_words.hpp).
//   2. Take the three smallest weights that occur in C', in turn, and keep the points at which the
//      fewest words of that weight vanish. Those are the words of the shortened code, so this
//      compares the first terms of weight enumerators, as lexicographical lengthening
//      does [BBK21, Corollary 11]. Most children fail here.
//   3. Keep the points P with the smallest hash of the following: for each other point Q, how many
//      words vanish at both P and Q. The words are those of the commonest of the three weights.
//   4. Take the orbit of the point that comes first in the canonical form, as
//      canon/special_orbit.hpp explains.
//
// Checkpoints rely on this rule, so changing any of it, even the hash function, needs a new version
// number (SearchTree::rule).
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "canon/canonizer.hpp"
#include "search/rows/bounds/ancestor_bounds.hpp"
#include "search/rows/parent_test/dual_words.hpp"

namespace codeclass {

// Computes a canonical labelling and the automorphism group of the distinct points of a code.
// Points of different multiplicities must have different `colours`. `order` becomes the order of
// the automorphism group of the whole code, with its repeated columns.
const Labelling& label_points(Canonizer& canonizer, const Problem& problem,
                              const PointMultiset& code, std::span<const int> colours,
                              BigInt& order, WorkMeter& meter);

class RowParentTest {
 public:
  // `weights` are the allowed non-zero weights, in ascending order. The methods below are the
  // stages of the test that the lengthened code in `child` came from its canonical parent. Each
  // tests the code that `child` holds at that time, and may be called only if that code has passed
  // the earlier stages.
  RowParentTest(const Problem& problem, std::span<const int> weights, Child& child,
                Canonizer& canonizer, WorkMeter& meter);

  void forget_parent() {
    sets_.forget_parent();
    dual_words_.forget_parent();
  }

  // This is stage 1 of the test that the child, a code with a new row and new columns, came from
  // its canonical parent. If the conditions ask for it, it returns false when some point lies in
  // more dual words of minimum weight than the new column. That the new columns form a point of
  // minimum or maximum multiplicity, as required, is enforced by the solver that finds the row and
  // by ConditionCheck.
  bool is_eligible(const ChildConditions& conditions);
  int eligible_points();
  // Stage 2 of the test for the canonical parent returns false if shortening the lengthened code at
  // another point that stage 1 has kept gives fewer words of low weight than shortening it at its
  // new columns.
  bool may_pass();
  // Returns whether the lengthened code came from its canonical parent. It runs the last stages, 3
  // and 4, of that test, which use an invariant of pairs of points and then the canonical form.
  bool passes();

  // These may be called after passes() has accepted a lengthened code. group_order() is the order
  // of that code's automorphism group if the test had to compute a canonical form, and otherwise
  // null. If it is null, the orbit of the point of the code's new columns under that group is
  // known, and has orbit_size() points.
  const BigInt* group_order() const { return has_group_order_ ? &group_order_ : nullptr; }
  int orbit_size() const { return 1 + static_cast<int>(same_orbit_.size()); }

 private:
  static constexpr int weights_compared = 3;

  // These are the `count` words of one weight in a code that was made by adding a row. They are
  // those of the parent code, and the q - 1 non-zero multiples of each word in `new_words`, which
  // is a subset of the coset (new row) + (parent code).
  struct WordsOfWeight {
    ParentWords* of_parent = nullptr;
    std::vector<WordBits> new_words;
    int count = 0;
  };

  bool find_next_weight();
  int count_vanishing(const WordsOfWeight& words, const ChildPoint& point) const;
  bool is_not_better(const ChildPoint& other);
  void recognise_same_orbit();
  std::uint64_t pair_hash(WordsOfWeight& words, const ChildPoint& other);
  bool has_least_pair_hash();
  bool is_in_special_orbit();

  const Problem& problem_;
  std::span<const int> weights_;
  // This is q - 1, the number of non-zero multiples of a word.
  int multiples_;
  int symmetric_weight_;
  Child& child_;
  Canonizer& canonizer_;
  WorkMeter& meter_;
  WordSets sets_;
  DualWordCounts dual_words_;
  bool compares_dual_words_ = false;

  // These are the lengthened code's words of each of its three smallest non-zero weights. Only the
  // first weights_found_ entries have been computed so far.
  std::array<WordsOfWeight, weights_compared> low_weights_;
  int weights_found_ = 0;
  // The weights that occur in the lengthened code are found in ascending order. The search for the
  // next one continues at this index in weights_, the list of allowed weights.
  int next_weight_ = 0;
  // These are the lengthened code's points that no invariant so far has distinguished from the
  // point of its new columns.
  std::vector<ChildPoint> tied_;
  // An automorphism of the lengthened code is known to map each of these points to the point of its
  // new columns. So they were removed from tied_, the points that are still to be compared with it.
  std::vector<ChildPoint> same_orbit_;
  // For each point of the lengthened code, this holds a hash of its multiplicity and of how many
  // words of one weight, the same for all points, vanish there. The point of the code's new columns
  // comes last.
  std::vector<std::uint64_t> keys_;
  std::vector<WordBits> subset_;
  std::vector<int> tied_indices_;
  std::vector<int> colours_;
  bool has_group_order_ = false;
  BigInt group_order_;
};

}  // namespace codeclass
