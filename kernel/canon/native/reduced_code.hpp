// This is the first step in computing a canonical form. It removes the automorphisms that need no
// search: those that permute repeated coordinates or equivalent direct summands.
//
// Two coordinates are twins if their columns, in a generator matrix of the code or in one of its
// dual, differ by a scalar that the equivalence allows. Once they are scaled alike, any permutation
// of twins is an automorphism. So each set of twins is replaced by one coordinate, with a colour
// that records what it stands for. That can make new twins, and is repeated until there are none.
// The remaining code is split into indecomposable direct summands, which are unique [Slepian60].
#pragma once

#include <span>
#include <vector>

#include "base/disjoint_sets.hpp"
#include "code/isometry.hpp"
#include "field/padded_matrix.hpp"

namespace codeclass {

// A bundle is a set of coordinates of the given code that have been merged into one. For the length
// n and i < n, bundle i is just coordinate i. Each later bundle is the union of earlier ones,
// called its members, whose columns were proportional in a generator matrix or in a parity-check
// matrix. The colour of a bundle does not depend on how the code is written, and two bundles have
// the same colour only if they are built in the same way.
struct Bundle {
  int colour;
  // This is the number of coordinates of the given code that have been merged into this set (a
  // bundle) because their columns were proportional.
  int size;
  int first_member;
  int member_count;
};

// This is one of several coordinates that were merged into one because their columns were
// proportional. `bundle` is its index in ReducedCode::bundles(). If they were columns of a
// generator matrix, its column was `ratio` times the one that is kept; in a parity-check matrix it
// was 1 / `ratio` times that column.
struct BundleMember {
  int bundle;
  Element ratio;
};

// This is an indecomposable direct summand of the code that remains once coordinates with
// proportional columns have been merged. Its coordinates are called points.
struct Component {
  // Coordinate p of the summand stands for a set of merged coordinates of the given code.
  // bundles[p] is the index of that set in ReducedCode::bundles(), and colours[p] is its colour,
  // which automorphisms must preserve.
  std::vector<int> bundles;
  std::vector<int> colours;
  // If this is set, `basis` spans the dual of the direct summand, because the dual has the smaller
  // dimension. Otherwise it spans the summand itself.
  bool is_dual = false;
  PaddedMatrix basis;
};

class ReducedCode {
 public:
  void assign(const LinearCode& code, IsometryGroup group, std::span<const int> colours);

  std::span<const Bundle> bundles() const { return bundles_; }
  // A bundle is a set of coordinates that were merged because their columns were proportional. This
  // returns the smaller bundles from which it was formed, in ascending order of their
  // Bundle::colour.
  std::span<const BundleMember> members(const Bundle& bundle) const {
    return {members_.data() + bundle.first_member, static_cast<std::size_t>(bundle.member_count)};
  }

  int component_count() const { return static_cast<int>(components_.size()); }
  void extract(int index, Component& component) const;

 private:
  // A Line is a row or a column of A in the generator matrix (I | A). The columns of A are columns
  // of that matrix, and up to sign the rows of A are columns of the parity-check matrix (-A^T | I).
  // So each line stands for a coordinate, or for a set of merged coordinates, whose index in
  // bundles_ is `bundle`. A row and a column meet in the element of entries_ whose index is the sum
  // of their offsets.
  struct Line {
    std::size_t offset;
    int bundle;
  };
  // A Shape summarises a line, that is, a row or a column of A in the generator matrix (I | A), so
  // that proportional lines are found quickly. In the functions below, `across` lists the columns
  // of A if the line is a row, and the rows if it is a column.
  struct Shape {
    int weight;
    // This is the position of the first non-zero entry of the row or column.
    int leader;
    // Dividing the row or column by this scalar normalises it. It is the first non-zero entry if
    // the equivalence allows all scalars, and in general the allowed_part() of that entry
    // (code/point_multiset.hpp).
    Element unit;
    // This is a hash of the entries of a row or column of a matrix, after division by the
    // normalising scalar `unit`. So two rows, or two columns, have the same hash if they differ by
    // a scalar that the equivalence allows.
    std::uint32_t hash;
    // If the row or column has at most 64 entries, bit i is set exactly if entry i is not zero.
    std::uint64_t support;
  };
  // This is a coordinate, `member`, that is about to be merged into the coordinate of `survivor`,
  // because their columns are proportional in the generator matrix or in the parity-check matrix.
  struct Twin {
    Line* survivor;
    int colour;
    BundleMember member;
  };

  Element entry(const Line& a, const Line& b) const { return entries_[a.offset + b.offset]; }
  Shape shape_of(const Line& line, std::span<const Line> across) const;
  bool are_twins(int a, int b, std::span<const Line> lines, std::span<const Line> across) const;
  bool merge_twins(bool in_dual);
  void bundle_twins();
  void colour_bundles_from(int first);
  bool supports_are_connected(std::size_t entries) const;
  void find_components();

  const Field* field_ = nullptr;
  IsometryGroup group_;
  int scalar_step_ = 1;
  const Element* entries_ = nullptr;
  std::vector<Line> rows_;
  std::vector<Line> columns_;
  std::vector<Bundle> bundles_;
  std::vector<BundleMember> members_;
  // For each indecomposable direct summand, this lists in ascending order the rows and columns of A
  // that belong to it, where (I | A) generates the code. If A has r rows, row i has the number i
  // and column j the number r + j.
  std::vector<std::vector<int>> components_;

  std::vector<int> scratch_;
  std::vector<Shape> shapes_;
  std::vector<Twin> twins_;
  DisjointSets sets_;
};

}  // namespace codeclass
