// A Parent is a code without zero columns, laid out for adding a row to its generator matrix.
#pragma once

#include <span>
#include <vector>

#include "code/point_multiset.hpp"
#include "code/words/word_table.hpp"

namespace codeclass {

// The order in which the distinct columns ("points") of a k-dimensional code are put before a row
// is added to it. The k unit vectors always come first, and are called the basis points. The order
// of the others matters because the search fills in the new row in that order.
enum class PointOrder {
  // The code's points (its distinct columns) are sorted by ascending multiplicity.
  multiplicities,
  // Take the code's residual code with respect to a word of minimum weight, then the residual code
  // of that, and so on. The points of the innermost code come first, and points that belong to the
  // same codes of the chain are sorted by multiplicity. A row that is added to the code must give
  // each of these codes a large distance too, which near the Griesmer bound prunes the search for
  // such rows early.
  residuals,
};

// PointOrder::residuals sorts the columns of a code along a chain of nested residual codes, and
// that chain ends at this dimension. Smaller residual codes would hardly prune the search for a new
// row, and would force repeated columns into the information set.
constexpr int least_residual_dimension = 3;
// The searches by lengthening tabulate all q^k words of each code to which they add a row. They
// allow at most 2^22 words, so k is at most this.
constexpr int max_parent_dimension = 22;
// Arrays with an entry for each of the k unit vectors among a code's columns have this size. It
// suffices because the q^k words of the code are numbered by an int.
constexpr int max_basis_points = 32;

class Parent {
 public:
  // The scalars that isometries may use form a subgroup of index `scalar_step` in GF(q)^*. If that
  // index is above 1, columns that are proportional may still count as distinct points of the code.
  explicit Parent(const Field& field, int scalar_step = 1)
      : field_(&field), scalar_step_(scalar_step) {}

  // Stores the code with its points in the given order, and changes its basis so that the first k
  // points are the unit vectors. It also tabulates all words, which needs q^k bytes for each point.
  void assign(const PointMultiset& code, PointOrder order = PointOrder::multiplicities);

  const Field& field() const { return *field_; }
  const PointMultiset& code() const { return code_; }
  int dimension() const { return code_.points.rows(); }
  int point_count() const { return code_.points.columns(); }
  int length() const { return starts_.back(); }
  int multiplicity(int point) const { return code_.multiplicities[point]; }
  // The equal columns that make up a point are consecutive, and have the indices start(point) ..
  // start(point + 1) - 1.
  int start(int point) const { return starts_[point]; }
  // assign() reorders the points (distinct columns) of the code that it is given. Entry j is the
  // new index of that code's point j.
  std::span<const int> places() const { return places_; }

  // Returns the indices of the columns that occur only once in the generator matrix (the "simple"
  // points), apart from the k unit vectors.
  std::span<const int> simple_columns() const { return simple_columns_; }

  // Returns the entries that a row has in the equal columns that make up one point of the code.
  template <class Entry>
  std::span<Entry> at(int point, std::span<Entry> row) const {
    return row.subspan(start(point), multiplicity(point));
  }

  bool has_proportional_points() const { return !projective_.empty(); }
  // Returns the index of the code's first point that is a scalar multiple of `point`, together with
  // the first non-zero coordinate of `point` itself. It may be called only if
  // has_proportional_points().
  GroupedColumns::Column projective_point(int point) const { return projective_[point]; }
  // These return the least and the greatest multiplicity of a projective point of the code, so
  // proportional columns count together. For a code of length 0, the minimum is the largest int.
  int min_multiplicity() const { return min_multiplicity_; }
  int max_multiplicity() const { return max_multiplicity_; }

  // These give access to the table of all q^k words of this code (WordTable). It holds the entries
  // of all words at each point, padded with zeros to lanes() entries.
  const WordTable& words() const { return words_; }
  int word_count() const { return words_.word_count(); }
  int lanes() const { return words_.lanes(); }
  const Element* entries(int point) const { return words_.entries(point); }

 private:
  void choose_basis(const PointMultiset& code, const std::vector<int>& depths);
  void find_projective_points();

  const Field* field_;
  int scalar_step_;
  PointMultiset code_;
  // choose_basis brings a copy of the code to reduced echelon form here.
  PointMultiset reduced_;
  std::vector<int> starts_;
  std::vector<int> simple_columns_;
  std::vector<int> places_;
  std::vector<GroupedColumns::Column> projective_;
  int min_multiplicity_ = 0;
  int max_multiplicity_ = 0;
  WordTable words_;
};

}  // namespace codeclass
