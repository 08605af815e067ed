// States three conditions on a row that is added to a code as linear congruences modulo a power of
// the characteristic: self-orthogonality, divisibility of the weights, and odd weight on given sets
// of columns (RowProblem::odd_sets). The unknown x(P, a), for a != 0, is the number of columns at
// the code's point P in which the row has the entry a.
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
  using Word = PackedResidues::Word;

  // Sets up the linear congruences that divisibility, self-orthogonality and RowProblem::odd_sets
  // impose on a row that is added to a code, and brings them to Howell form. Returns false if they
  // have no solution.
  bool assign(const RowProblem& problem, RowSink& sink);

  const PackedResidues& residues() const { return residues_; }

  // Returns whether the linear congruences on the new row imply self-orthogonality, where that is
  // required, and that all weights are divisible by weight_modulus(). That is the largest power of
  // the characteristic that divides the required divisor of the weights. The result is false if
  // some congruences were left out to save time, or if more of them have the same last point of the
  // code than fit into a machine word, so that the backtracking cannot apply them all.
  bool is_complete() const { return is_complete_; }
  int weight_modulus() const { return weight_modulus_; }

  // Returns whether this point and all before it are unit vectors of multiplicity 1. The normal
  // form (row_problem.hpp) makes an added row zero there, so the congruences on that row have no
  // unknowns for such a point.
  bool is_fixed(int point) const { return point < fixed_points_; }

  // The congruences on the new row have unknowns for each point of the code, and are sorted by the
  // last point whose unknowns they involve. This returns how many of them involve only points
  // before `point`.
  int count_before(int point) const { return count_before_[point]; }
  // Returns the probability that random values of the unknowns satisfy those linear congruences on
  // the new row that involve `point` and no later point of the code.
  double pass_rate(int point) const { return pass_rates_[point]; }

  // Each congruence says that constant + (sum of coefficient(P, a) x(P, a)) = 0. Here x(P, a) is
  // the number of columns at the point P in which the new row has the entry a != 0. These return
  // the constants, or the coefficients of x(point, value), of the congruences `first` to `end` - 1,
  // as packed residues.
  Word constants(int first, int end) const { return pack(first, end, {0, 0}); }
  Word coefficients(int first, int end, int point, Element value) const {
    return pack(first, end, slots_[unknown(point, value)]);
  }

 private:
  // A congruence is stored with several coefficients in each machine word. This gives the word that
  // holds the coefficient of one unknown, and its position in that word.
  struct Slot {
    int word;
    int position;
  };

  int unknown(int point, Element value) const {
    // The unknown counts the columns at `point` in which the new row has the entry `value`. The
    // unknowns are numbered from 1, because index 0 of a congruence holds its constant term.
    return (point - fixed_points_) * values_ + value;
  }
  Word* row(int index) { return &rows_[std::size_t(index) * width_]; }
  int get(const Word* words, Slot slot) const {
    return residues_.get(words[slot.word], slot.position);
  }
  Word pack(int first, int end, Slot slot) const {
    Word packed = 0;
    for (int i = first; i < end; ++i) {
      const Word* const pivot_row = &rows_[(pivot_count_ - 1 - std::size_t(i)) * width_];
      packed |= residues_.place(get(pivot_row, slot), i - first);
    }
    return packed;
  }

  template <class Coefficient>
  void add_row(const Parent& parent, int constant, Coefficient&& coefficient);
  void add_form(const RowProblem& problem);
  void add_odd_sets(const RowProblem& problem);
  void add_orthogonal_words(const RowProblem& problem);
  void add_divisibility(const RowProblem& problem, RowSink& sink);
  void choose_test_words(const Parent& parent);
  int eliminate(Slot slot);

  PackedResidues residues_;
  int weight_modulus_ = 1;
  bool is_complete_ = true;
  int fixed_points_ = 0;
  // This is q - 1. The congruences on a new row have one unknown for each point of the code and
  // each non-zero entry that the row may have there.
  int values_ = 1;
  std::vector<Slot> slots_;
  int width_ = 0;
  // This matrix has a row of width_ machine words for each linear congruence on the row that is
  // added to a code. The pivot rows of the elimination come first, from the unknowns of the code's
  // last point backwards, and then the rows that are not yet reduced.
  std::vector<Word> rows_;
  int row_count_ = 0;
  int pivot_count_ = 0;
  std::vector<int> count_before_;
  std::vector<double> pass_rates_;
  std::vector<int> test_words_;
  released::Cost steps_ = 0;
};

}  // namespace codeclass
