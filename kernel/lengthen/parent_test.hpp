// Whether a child's tail is the point at which it is to be shortened. Among the points of least
// multiplicity, that is the one on which the fewest light words vanish. Ties go to an invariant of
// pairs of points, and then to the canonical form.
#pragma once

#include "canon/canonizer.hpp"
#include "lengthen/child.hpp"
#include "problem/problem.hpp"

namespace codeclass {

class RowParentTest {
 public:
  // `weights` are those that a non-zero word may have, ascending. All costs are added to `work`.
  RowParentTest(const Problem& problem, std::span<const int> weights, Canonizer& canonizer,
                Work& work);

  void forget_parent() { has_tables_ = false; }

  // The cheap first half of the test.
  bool may_pass(Child& child);
  // The second half, for the child that last passed the first.
  bool passes(Child& child);

  // After a pass, the order of the child's group if the test had to find it. If not, the group
  // moves the tail to orbit_size() points.
  const BigInt* group_order() const { return has_group_order_ ? &group_order_ : nullptr; }

  int orbit_size() const { return 1 + static_cast<int>(mates_.size()); }

 private:
  using Bits = std::uint64_t;

  // The parent's words of one weight, all scalar multiples included.
  struct OldWords {
    bool is_known = false;
    int count = 0;
    std::vector<Bits> members;
    std::vector<int> vanishing;      // by point
    std::vector<int> simple_points;  // those with the fewest vanishing words first
  };

  void tabulate(const Child& child);
  const Bits* words_with(int point, Element value) const {
    return &words_with_[(std::size_t(point) * field_order_ + value) * width_];
  }
  const OldWords& old_words(Child& child, int weight_index);
  int mark_weight(const Child& child, const Line* zeros, int length, int weight, Bits* marks) const;
  bool loses_to_simple_point(Child& child);
  bool leads_at(Child& child, const OldWords& old);
  void set_mates_aside(Child& child);
  int count_vanishing(const Part& part, const Bits* old_words, const Bits* new_words) const;
  std::uint64_t pair_invariant(Child& child, const Bits* old_words, const Bits* new_words);
  bool leads_in_pairs(Child& child);
  bool leads_in_canonical_form(Child& child);

  std::span<const int> weights_;
  IsometryGroup group_;
  int symmetric_weight_;
  Canonizer& canonizer_;
  Work& work_;

  bool has_tables_ = false;
  int field_order_ = 0;
  int width_ = 0;                 // of a set of words
  std::vector<Bits> words_with_;  // by point and value: those that adding the value makes 0 there
  std::vector<OldWords> old_words_;

  std::vector<int> rivals_;  // the parts that tie with the tail so far
  std::vector<int> mates_;   // those known to be in its orbit
  std::vector<std::uint64_t> part_keys_;
  std::vector<Bits> new_words_;
  int richest_weight_index_ = 0;
  std::vector<Bits> old_subset_;
  std::vector<Bits> new_subset_;
  std::vector<int> colours_;
  bool has_group_order_ = false;
  BigInt group_order_;
};

// The group of a multiset's code, acting on its points. `colours` has the multiplicities in its
// low 16 bits. The order is that of the code with each point repeated.
const Labelling& label_points(Canonizer& canonizer, const Field& field, const PointMultiset& code,
                              IsometryGroup group, std::span<const int> colours, BigInt& order);

// The nominal cost of that.
Work labelling_work(const Field& field, const PointMultiset& code);

}  // namespace codeclass
