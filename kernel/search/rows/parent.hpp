// A code without zero columns, laid out for adding a row to it.
#pragma once

#include <span>
#include <vector>

#include "code/point_multiset.hpp"
#include "code/words/word_table.hpp"

namespace codeclass {

// The first k points of a parent are the unit vectors, called its basis points. The other points
// follow in one of two orders, which is also the order in which an enumerator fills in the new row.
enum class PointOrder {
  // The points are sorted by ascending multiplicity.
  multiplicities,
  // Take the residual code with respect to a word of minimum weight, then the residual code of
  // that, and so on. The points of the innermost code come first, and points that belong to the
  // same codes of the chain are sorted by multiplicity. A new row must give each of these codes a
  // large distance too, which near the Griesmer bound prunes the search early.
  residuals,
};

// The chain of PointOrder::residuals ends at this dimension. Going deeper would prune little, and
// would force repeated points into the basis.
constexpr int least_residual_dimension = 3;
// All q^k words of a parent are tabulated, and the searches by lengthening allow at most 2^22
// words.
constexpr int max_parent_dimension = 22;
// Arrays with an entry for each basis point have this size. It suffices because the q^k words are
// numbered by an int.
constexpr int max_basis_points = 32;

class Parent {
 public:
  // With IsometryGroup::scalar_step above 1, distinct points of a code may be proportional.
  explicit Parent(const Field& field, int scalar_step = 1)
      : field_(&field), scalar_step_(scalar_step) {}

  // Takes the code, reorders its points and changes its basis. The table of words needs q^k bytes
  // for each point.
  void assign(const PointMultiset& code, PointOrder order = PointOrder::multiplicities);

  const Field& field() const { return *field_; }
  const PointMultiset& code() const { return code_; }
  int dimension() const { return code_.points.rows(); }
  int point_count() const { return code_.points.columns(); }
  int length() const { return starts_.back(); }
  int multiplicity(int point) const { return code_.multiplicities[point]; }
  // The columns of a point are start(point) .. start(point + 1) - 1.
  int start(int point) const { return starts_[point]; }
  // Returns the index that a point of the code passed to assign() has after the reordering.
  int place_of(int given_point) const { return places_[given_point]; }
  std::span<const int> places() const { return places_; }

  // A point of multiplicity 1 is called simple. This returns the columns of the simple points that
  // are not basis points.
  std::span<const int> simple_columns() const { return simple_columns_; }

  // Returns the entries of a row in the columns of one point.
  template <class Entry>
  std::span<Entry> at(int point, std::span<Entry> row) const {
    return row.subspan(start(point), multiplicity(point));
  }

  bool has_proportional_points() const { return !projective_.empty(); }
  // Returns the first point that is proportional to this one, and this one's first non-zero entry.
  // It may be called only if has_proportional_points().
  GroupedColumns::Column projective_point(int point) const { return projective_[point]; }
  // These count proportional points as one. Without any point, the minimum is the largest int.
  int min_multiplicity() const { return min_multiplicity_; }
  int max_multiplicity() const { return max_multiplicity_; }

  // These give access to the table of all q^k words of the parent; see WordTable.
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
  // This is a workspace of choose_basis.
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
