// This is the first step of the native canonizer: it removes the symmetries that need no search.
//
// Two coordinates are twins if their columns differ by an allowed scalar, in a generator matrix of
// the code or in one of its dual. Once they are scaled alike, any permutation of twins is an
// automorphism. So a class of twins is replaced by one coordinate, with a colour that records what
// it stands for. That can make new twins, and is repeated until there are none. What is left is
// split into indecomposable direct summands, which are unique [Slepian60].
#pragma once

#include <span>
#include <vector>

#include "base/disjoint_sets.hpp"
#include "code/isometry.hpp"
#include "field/padded_matrix.hpp"

namespace codeclass {

// A bundle is a set of the given coordinates that acts as one coordinate. For i < n, bundle i is
// coordinate i. Each later bundle is the union of earlier ones that were twins, which are called
// its members. Colours do not depend on how the code is written, and two bundles have the same
// colour only if they are built in the same way.
struct Bundle {
  int colour;
  // This is the number of coordinates in the bundle.
  int size;
  int first_member;
  int member_count;
};

// The column of a member is `ratio` times the column of the bundle that contains it.
struct BundleMember {
  int bundle;
  Element ratio;
};

// This is an indecomposable summand of the reduced code. Its coordinates are called points.
struct Component {
  // For each point, these two vectors give the bundle that it stands for, and that bundle's colour.
  std::vector<int> bundles;
  std::vector<int> colours;
  // If this is set, `basis` spans the dual of the summand, which has the smaller dimension.
  bool is_dual = false;
  PaddedMatrix basis;
};

class ReducedCode {
 public:
  void assign(const LinearCode& code, IsometryGroup group, std::span<const int> colours);

  std::span<const Bundle> bundles() const { return bundles_; }
  // Returns the members of a bundle, in ascending order of colour.
  std::span<const BundleMember> members(const Bundle& bundle) const {
    return {members_.data() + bundle.first_member, static_cast<std::size_t>(bundle.member_count)};
  }

  int component_count() const { return static_cast<int>(components_.size()); }
  void extract(int index, Component& component) const;

 private:
  // A Line is a row or a column of A in the generator matrix (I | A), with the bundle that
  // it stands for. The columns of A are columns of the code, and up to sign the rows of A are
  // columns of the dual. The entry where a row meets a column is at the sum of their offsets.
  struct Line {
    std::size_t offset;
    int bundle;
  };
  // A Shape is a summary of the entries of a line. The lines of the other kind are said to lie
  // across it.
  struct Shape {
    int weight;
    // This is the first position at which the line is not zero.
    int leader;
    // This is the allowed_part() of the entry at that position (code/point_multiset.hpp).
    Element unit;
    // This is a hash of the entries divided by `unit`, so twins have the same hash.
    std::uint32_t hash;
  };
  // This is a line that is about to be merged into the line `survivor`.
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
  void find_components();

  const Field* field_ = nullptr;
  IsometryGroup group_;
  int scalar_step_ = 1;
  const Element* entries_ = nullptr;
  std::vector<Line> rows_;
  std::vector<Line> columns_;
  std::vector<Bundle> bundles_;
  std::vector<BundleMember> members_;
  // Each component is the ascending list of its lines. With r rows, row i has the number i and
  // column j the number r + j.
  std::vector<std::vector<int>> components_;

  std::vector<int> scratch_;
  std::vector<Shape> shapes_;
  std::vector<Twin> twins_;
  DisjointSets sets_;
};

}  // namespace codeclass
