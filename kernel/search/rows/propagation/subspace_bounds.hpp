// The bounds that a minimum distance puts on a new row, by residual codes [HP03, Section 2.7].
//
// View the code to which the row is added (the parent) as a multiset of points, and let S be a
// subspace of its space. For each linear form u on S, the points (P | a) with P in S and
// a + u(P) = 0 form a subspace of the space of the lengthened code (the child), which is said to
// lie "above" S. Let limit(S) bound the number of columns of the child in any subspace above S. If
// S is the whole space, the subspaces above it are the hyperplanes of the words that involve the
// new row, so limit(S) = n - d for an [n, k, d] child. Now let T be a hyperplane of S. A subspace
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

// The conditions on a code (the child) that is made by adding a row to a parent code. Its "new
// words" are row + w for the words w of the parent.
struct NewWords {
  // Entry w says whether a word that involves the new row may have weight w, for w from 0 to the
  // length of the lengthened code.
  const std::vector<bool>& allowed_weights;
  // This divides all weights of the code with the new row.
  int divisor = 1;
  // The code with the new row must have at least this dual distance.
  int dual_distance = 0;

  int length() const { return static_cast<int>(allowed_weights.size()) - 1; }
  // Returns the most zeros that a word which involves the new row may have: the length of the
  // lengthened code minus the least allowed weight.
  int most_zeros() const {
    return allowed_weights.end() - std::ranges::find(allowed_weights, true) - 1;
  }
};

class SubspaceBounds {
 public:
  explicit SubspaceBounds(WorkMeter& meter) : meter_(meter) {}

  // Adds to `problem` one inequality for each word w of the parent code, which says that row + w
  // has at most wanted.most_zeros() zeros. `words` tabulates those words at the problem's points.
  // `wanted` must stay valid for the later calls.
  void start(const Field& field, const WordTable& words, const NewWords& wanted,
             PackingProblem& problem);
  // Returns whether choose() with a larger budget might find more subspaces than it did last time.
  // Each subspace of the code's projective space gives inequalities that prune the search for a new
  // row.
  bool has_more() const { return has_more_; }
  // Chooses the subspaces of the parent code's projective space whose inequalities are most likely
  // to prune the search for a new row, with at most `budget` inequalities in all, and puts these
  // into the problem in place of those from the previous call. It also sets the order in which the
  // solver prefers the points, so that the inequalities take effect early.
  void choose(int budget);

 private:
  using Word = BitMatrix::Word;
  // This is a set of the parent code's columns, as a bit mask. Codes with more than max_columns
  // columns get only the bounds on the zeros of whole words, which start() adds, and none on the
  // zeros within smaller subspaces.
  using Columns = unsigned __int128;
  static constexpr int max_columns = 128;

  struct Subspace {
    Columns columns;
    // This is the number of the parent's columns in the subspace.
    int size;
    int limit;
    int dimension;
    // This bit mask selects rows of the parent's generator matrix whose linear combinations give
    // each linear form on the subspace exactly once.
    std::uint32_t rows;
    double merit;
  };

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
  // These are the inequalities of the integer programme that stay when choose() replaces those from
  // subspaces: the caller's own, and the bounds on the zeros of whole words from start().
  std::vector<PackingProblem::Run> fixed_runs_;
  // This matrix has a row for each variable x(P, a), which stands for the entry a of the new row at
  // the point P. That row is the set of the parent code's words u with a + u(P) = 0.
  BitMatrix marks_;
  // This is the transpose of marks_. Row u is the set of the variables x(P, a) whose sum is the
  // number of zeros of (new row) + u, for the word u of the parent code.
  BitMatrix hyperplanes_;
  std::vector<int> point_of_column_;
  // Row j is the set of the parent code's words that are zero in column j.
  BitMatrix column_marks_;
  // This is the transpose of column_marks_. Row u is the set of the columns in which word u of the
  // parent code is zero.
  BitMatrix zero_columns_;
  std::vector<Subspace> chosen_;
  // The beam search for subspaces goes down one dimension at a time. Of the subspaces that it has
  // found so far in the current dimension, these are the ones whose inequalities are most likely to
  // prune the search for a new row.
  std::vector<Subspace> level_;
  // A subspace is considered for pruning, and stored in level_, only if merit(), its estimated
  // chance of pruning a partial row, exceeds this.
  double least_merit_ = 0;
  std::vector<int> words_;
  // This workspace holds the set of the variables x(P, a) whose point P lies in one subspace.
  // x(P, a) counts the columns at P in which the new row has the entry a.
  BitMatrix variables_;
  // This caches merit(size, limit), the chance that a random partial row has more than `limit`
  // zeros in `size` columns. An entry is negative until it has been computed.
  std::vector<double> merits_;
};

}  // namespace codeclass
