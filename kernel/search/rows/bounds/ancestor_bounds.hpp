// Necessary conditions for a code to be an ancestor of a wanted code (a result), that is, to arise
// from one by repeated shortening. The search by lengthening generates only codes that meet them.
//
// The conditions (ChildConditions) depend on the points at which a code may be shortened to give
// its parent, which are called its eligible points. Whether these have minimum or maximum
// multiplicity, the following holds: if a code meets its conditions, then the code shortened at any
// eligible point meets its own. The completeness of the search and its verification by double
// counting both rest on that.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "search/rows/row_problem.hpp"

namespace codeclass {

// The parent of a code in the search tree is the code shortened at one of its points. This says
// which points may be chosen for that; they are called eligible.
enum class Shortening {
  // To get its parent, a code is shortened at a point of minimum multiplicity, as in
  // [BBK21, Corollary 9].
  at_min_multiplicity,
  // To get its parent, a code is shortened at a point of maximum multiplicity. A projective code is
  // shortened at a point that lies in the supports of the most dual words of minimum weight.
  at_max_multiplicity,
};

// These are the parameters of a code from which AncestorBounds decides how a row and new columns
// may be added to it: its length and dimension (`cell`), the extreme multiplicities of its points,
// and its dual distance.
struct ParentShape {
  Cell cell;
  int min_multiplicity = 0;
  int max_multiplicity = 0;
  // The dual distance is computed only for projective codes, and only in the searches that shorten
  // at points of maximum multiplicity. Otherwise it is left at 2.
  int dual_distance = 2;
};

// What a code that was made by adding a row (a child) must satisfy to be a wanted code or an
// ancestor of one in the search tree, apart from the conditions on its weights and on
// self-orthogonality. The limits on multiplicities also ensure that the point of its added columns
// has minimum or maximum multiplicity, as the search requires.
struct ChildConditions {
  // A wanted code that is built by adding rows to the code under test (the child) has at most this
  // many more rows. If this is 0, no row is added to the child.
  int steps = 0;
  // The dual distance of the code with the new row must be at least this.
  int dual_distance = 2;
  int min_multiplicity = 1;
  int max_multiplicity = 0;
  // If this is set, the sum of the squares of the multiplicities of the points of the code with the
  // new row must not exceed it.
  std::optional<int> max_square_sum = {};
  // If this is set, it is the dimension of the hull of the wanted codes. Each added row changes
  // that dimension by at most 1, so the hull dimension of the code under test must differ from it
  // by at most `steps`, the number of rows that may still be added.
  std::optional<int> hull_dimension;
  // If this is set, no coordinate of the code with the new row may lie in the supports of more dual
  // words of weight `dual_distance` than the coordinate that was just added.
  bool compares_dual_words = false;
};

class AncestorBounds {
 public:
  explicit AncestorBounds(const Problem& problem);
  virtual ~AncestorBounds() = default;

  virtual int max_new_columns(const ParentShape& parent) const = 0;
  // Returns the conditions on a code that adds one row and r columns to a code with the parameters
  // `parent`, or nothing if no such code is wanted or is an ancestor of a wanted code.
  virtual std::optional<ChildConditions> conditions(const ParentShape& parent, int r) const = 0;
  const ChildConditions& conditions_on_results() const { return on_results_; }
  // Translates the conditions on a code that adds a row and r columns to `parent` into limits on
  // x(P, a), the number of columns at the parent's point P in which the new row has the entry a.
  CountLimits count_limits(const Parent& parent, int r, const ChildConditions& conditions) const;

  int max_length() const { return max_length_; }
  // This number divides the multiplicity of every point of every code that the search needs, and so
  // it divides the number of columns that are added with each row.
  int multiplicity_divisor() const { return multiplicity_divisor_; }
  // Returns the lengths that the problem asks for and that a code with the length and dimension of
  // `cell` supplies: its own length, and greater ones if zero columns may be appended.
  std::span<const int> result_lengths(Cell cell) const;

 protected:
  int max_dimension() const { return static_cast<int>(lengths_.size()) - 1; }
  // Returns the lengths n >= cell.n for which the problem asks for codes of dimension cell.k.
  std::span<const int> lengths_from(Cell cell) const;
  bool allows_zero_columns() const { return on_results_.dual_distance == 1; }
  // Returns a lower bound on the length of a code of dimension k and distance d.
  int least_length(int k, int d) const;

  Problem problem_;

 private:
  int max_length_ = 0;
  int multiplicity_divisor_ = 1;
  // lengths_[k] lists, in ascending order, the lengths n for which the problem asks for [n, k]
  // codes.
  std::vector<std::vector<int>> lengths_;
  ChildConditions on_results_;
};

std::unique_ptr<AncestorBounds> make_min_multiplicity_bounds(const Problem& problem);
std::unique_ptr<AncestorBounds> make_max_multiplicity_bounds(const Problem& problem,
                                                             bool uses_square_sums);

}  // namespace codeclass
