// States self-orthogonality, divisibility and RowProblem::odd_sets as linear congruences modulo a
// power of the characteristic. The unknowns are the counts x(P, a) for a != 0 (row_problem.hpp).
//
// The system is brought to Howell form [Howell86], the echelon form for a modulus that is not
// prime. Then whatever the system implies for the first points alone follows from those congruences
// that involve no later point, so a backtrack search never extends a prefix that cannot satisfy it.
#pragma once

#include <vector>

#include "search/rows/backtrack/packed_residues.hpp"
#include "search/rows/row_problem.hpp"

namespace codeclass {

class Congruences {
 public:
  // Returns false if there is no solution. The first `fixed_points` points take only the value 0.
  bool assign(const RowProblem& problem, int fixed_points, RowSink& sink);

  const PackedResidues& residues() const { return residues_; }

  // Returns whether the congruences imply self-orthogonality, where that is required, and that all
  // weights are divisible by weight_modulus(), the largest power of the characteristic that divides
  // the divisor. It is false if some congruences were left out to save time.
  bool is_complete() const { return is_complete_; }
  int weight_modulus() const { return weight_modulus_; }

  bool is_fixed(int point) const { return point < fixed_points_; }

  // The congruences are sorted by the last point that they involve. This returns how many of them
  // involve only points before `point`.
  int count_before(int point) const { return count_before_[point]; }
  // Returns the fraction of all values of the unknowns that satisfy the congruences whose last
  // point is `point`.
  double pass_rate(int point) const { return pass_rates_[point]; }

  // Congruence `index` says that constant(index) + (sum of coefficient(index, P, a) x(P, a)) = 0.
  int constant(int index) const { return get(pivot_row(index), {0, 0}); }
  int coefficient(int index, int point, Element value) const {
    return get(pivot_row(index), slots_[unknown(point, value)]);
  }

 private:
  using Word = PackedResidues::Word;
  // The place of an unknown's coefficient in a packed row.
  struct Slot {
    int word;
    int position;
  };

  int unknown(int point, Element value) const {
    return (point - fixed_points_) * values_ + value;  // Index 0 is that of the constant.
  }
  Word* row(int index) { return &rows_[std::size_t(index) * width_]; }
  const Word* pivot_row(int index) const {
    return &rows_[(pivot_count_ - 1 - std::size_t(index)) * width_];
  }
  int get(const Word* words, Slot slot) const {
    return residues_.get(words[slot.word], slot.position);
  }

  template <class Coefficient>
  void add_row(const Parent& parent, int constant, Coefficient&& coefficient);
  void add_form(const RowProblem& problem);
  void add_odd_sets(const RowProblem& problem);
  void add_divisibility(const RowProblem& problem, RowSink& sink);
  void choose_test_words(const Parent& parent);
  int eliminate(Slot slot);

  PackedResidues residues_;
  int weight_modulus_ = 1;
  bool is_complete_ = true;
  int fixed_points_ = 0;
  // This is q - 1, the number of unknowns for each point.
  int values_ = 1;
  std::vector<Slot> slots_;
  int width_ = 0;
  // This matrix holds first the pivot rows, from the last point backwards, and then the rows that
  // are not yet reduced.
  std::vector<Word> rows_;
  int row_count_ = 0;
  int pivot_count_ = 0;
  std::vector<int> count_before_;
  std::vector<double> pass_rates_;
  std::vector<int> test_words_;
  released::Cost steps_ = 0;
};

}  // namespace codeclass
