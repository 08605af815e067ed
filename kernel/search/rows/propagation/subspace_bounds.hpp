// The bounds that a minimum distance puts on a new row, by residual codes [HP03, Section 2.7].
//
// View the parent as a multiset of points, and let S be a subspace of its space. For each linear
// form u on S, the points (P | a) with P in S and a + u(P) = 0 form a subspace of the child's
// space, which is said to lie "above" S. Let limit(S) bound the number of columns of the child in
// any subspace above S. If S is the whole space, the subspaces above it are the hyperplanes of the
// new words, so limit(S) = n - d for an [n, k, d] child. Now let T be a hyperplane of S. A subspace
// above T lies in q subspaces above S, which divide among them the columns of S outside T. So
//
//     limit(T) = limit(S) - ceil((columns in S - columns in T) / q).
//
// This is the argument of Griesmer's bound, with the parent's own numbers. The bounds of small
// subspaces follow from those of the hyperplanes, but a partial row breaks them much sooner. If the
// child's dual distance is at least t + 2, a subspace of dimension t also holds at most t columns.
#pragma once

#include <algorithm>
#include <vector>

#include "base/work.hpp"
#include "code/words/word_table.hpp"
#include "search/rows/propagation/packing_problem.hpp"

namespace codeclass {

// What the new words must satisfy.
struct NewWords {
  // Entry w says whether a new word may have weight w, for w from 0 to the length of the child.
  const std::vector<bool>& allowed_weights;
  // This divides all weights of the child.
  int divisor = 1;
  // The child's dual distance must be at least this.
  int dual_distance = 0;

  int length() const { return static_cast<int>(allowed_weights.size()) - 1; }
  // A new word may have at most this many zeros in the columns of the parent.
  int most_zeros() const {
    return allowed_weights.end() - std::ranges::find(allowed_weights, true) - 1;
  }
};

class SubspaceBounds {
 public:
  explicit SubspaceBounds(WorkMeter& meter) : meter_(meter) {}

  // Adds the bounds of the hyperplanes to the problem, whose points are the columns of `words`.
  // `wanted` must stay valid for the later calls.
  void start(const Field& field, const WordTable& words, const NewWords& wanted,
             PackingProblem& problem);
  // Returns whether choose() with a larger budget might find more subspaces than it did last time.
  bool has_more() const { return has_more_; }
  // Replaces the subspaces chosen before by the best ones that have at most `budget` bounds
  // together. It also ranks the points so that these bounds take effect early.
  void choose(int budget);

 private:
  using Word = BitMatrix::Word;
  // This is a set of columns, as a bit mask. Codes with more than max_columns columns get only the
  // bounds of the hyperplanes.
  using Columns = unsigned __int128;
  static constexpr int max_columns = 128;

  struct Subspace {
    Columns columns;
    // This is the number of the parent's columns in the subspace.
    int size;
    int limit;
    int dimension;
    // This bit mask selects rows of the parent whose combinations give each linear form on the
    // subspace exactly once.
    std::uint32_t rows;
    double merit;
  };

  template <class Visit>
  static void for_each_column(Columns columns, Visit visit);
  void mark_zeros(const Field& field, const WordTable& words);
  void find_zero_columns();
  const std::vector<int>& words_of(std::uint32_t rows);
  double merit(int size, int limit);
  void find_subspaces(int breadth);
  void add_hyperplanes_of(const Subspace& space, int modulus, int breadth);
  void keep_best(int count);
  void keep_within(int budget);
  void rank_points();
  void add_bounds_of(const Subspace& space);

  WorkMeter& meter_;
  PackingProblem* problem_ = nullptr;
  const NewWords* wanted_ = nullptr;
  int q_ = 0;
  int dimension_ = 0;
  int word_count_ = 0;
  bool has_more_ = false;
  // These are the bounds that choose() keeps: the caller's, and those of the hyperplanes.
  std::vector<PackingProblem::Run> fixed_runs_;
  // The row of the variable x(P, a) is the set of the words u with a + u(P) = 0.
  BitMatrix marks_;
  // This is the transpose of marks_.
  BitMatrix hyperplanes_;
  std::vector<int> point_of_column_;
  // Row j is the set of the words that are zero in column j.
  BitMatrix column_marks_;
  // This is the transpose of column_marks_.
  BitMatrix zero_columns_;
  std::vector<Subspace> chosen_;
  // These are the best subspaces found so far in the dimension that is being searched.
  std::vector<Subspace> level_;
  // A subspace is added to level_ only if its merit exceeds this.
  double least_merit_ = 0;
  std::vector<int> words_;
  // This holds the set of the variables of one subspace.
  BitMatrix variables_;
  // This caches merit(size, limit). An entry is negative until it has been computed.
  std::vector<double> merits_;
};

}  // namespace codeclass
