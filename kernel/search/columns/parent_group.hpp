#pragma once

#include <array>
#include <utility>
#include <vector>

#include "base/bits.hpp"
#include "base/orbit.hpp"
#include "search/columns/workspace.hpp"

namespace codeclass {

// This class finds the orbits of a code's automorphism group on the columns that may be added to
// its generator or parity-check matrix M. That is step 2 of canonical augmentation
// (search/tree.hpp).
//
// An automorphism permutes and scales the columns of M, and so induces a semilinear map of the
// space that they span. Columns in one orbit of these maps give equivalent children, and two
// children whose new columns are the canonical ones to delete (parent_test.hpp) are equivalent only
// in that case [BBK21, Section II-B]. The group is computed when it is first needed, which for many
// parents is never.
template <class Space>
class ParentGroup {
 public:
  explicit ParentGroup(ColumnWorkspace<Space>& parent) : parent_(parent) {
    resize_in_steps(orbit_sizes_, parent.space.size());
  }

  // Discards the stored automorphism group. It must be called whenever another matrix is to be
  // extended.
  void forget() { is_known_ = false; }

  const BigInt& order() {
    find_group();
    return order_;
  }

  // Keeps the least candidate column from each orbit of the code's automorphism group, where
  // columns are compared as packed integers. The candidates must be in ascending order, and be a
  // union of orbits.
  void keep_orbit_representatives(CandidateList& candidates) {
    for (const Vector x : candidates) orbit_sizes_[x] = 1;
    if (candidates.size() <= 1) return;
    find_group();
    if (generators_.empty()) return;
    parent_.work.add(candidates.size() * generators_.size() * price::column_image<Space>);
    std::size_t total = 0;
    for (const Vector x : candidates) {
      if (orbit_sizes_[x] != 0) total += mark_orbit(x);
    }
    ensure(total == candidates.size(), "the parent's group permutes the candidate columns");
    candidates.keep_if([&](Vector x) { return orbit_sizes_[x] != 0; });
  }

  // Returns the number of vectors in the orbit of the column x under the code's automorphism group,
  // scalar multiples included. x must have been kept by keep_orbit_representatives().
  unsigned long vectors_in_orbit(Vector x) const {
    return x == 0 ? 1 : static_cast<unsigned long>(orbit_sizes_[x]) * parent_.group.scalars;
  }

 private:
  // A semilinear map of the space of columns. It applies a field automorphism to a column's
  // entries, and then the linear map that sends each unit vector e_i to e_i + shifts[i]. Most
  // automorphisms of a code fix most e_i, and over GF(2) the zero shifts are skipped.
  struct SemilinearMap {
    // Bit i is set if shifts[i] is not zero.
    std::uint32_t moved_units = 0;
    int frobenius = 0;
    std::array<Vector, max_space_bits> shifts;
  };

  void find_group() {
    if (is_known_) return;
    const Space& space = parent_.space;
    const SystematicMatrix<Space>& matrix = parent_.matrix;
    generators_.clear();
    if (parent_.try_symmetries(/*is_child=*/false)) {
      order_ = parent_.symmetries.order();
      for (const auto& permutation : parent_.symmetries.generators()) {
        add_generator(0, [&](int i) { return matrix[permutation[i]]; });
      }
    } else {
      const Labelling& labelling = parent_.label();
      order_ = labelling.group_order;
      for (const Isometry& isometry : labelling.generators) {
        add_generator(isometry.frobenius, [&](int i) {
          const Element factor = space.field().invert(isometry.scalars[i]);
          return space.multiply(factor, matrix[isometry.permutation[i]]);
        });
      }
    }
    is_known_ = true;
  }

  // Stores, as a generator of the code's group acting on columns, the semilinear map that has this
  // field automorphism and sends the unit vector e_i to image_of_unit(i). A map that only
  // multiplies by a scalar that isometries may use is left out, because the candidate columns are
  // listed up to those scalars.
  template <class ImageOfUnit>
  void add_generator(int frobenius, ImageOfUnit image_of_unit) {
    const Space& space = parent_.space;
    if (space.dimension() == 0) return;
    const Element minus_one = space.field().negate(1);
    const Element scalar = space.entry(image_of_unit(0), 0);
    bool is_scalar = frobenius == 0 && parent_.group.has_scalar(space.field(), scalar);
    SemilinearMap& map = generators_.emplace_back();
    map.frobenius = frobenius;
    for (int i = 0; i < space.dimension(); ++i) {
      const Vector unit_image = image_of_unit(i);
      map.shifts[i] = space.add(unit_image, space.multiply(minus_one, space.unit(i)));
      map.moved_units |= map.shifts[i] != 0 ? bit(i) : 0;
      is_scalar &= unit_image == scalar * space.unit(i);
    }
    if (is_scalar) generators_.pop_back();
  }

  Vector apply(const SemilinearMap& map, Vector v) const {
    const Space& space = parent_.space;
    Vector result = Space::is_binary ? v : 0;
    if constexpr (Space::is_binary) {
      for (const int i : Bits(map.moved_units)) result ^= map.shifts[i] * space.entry(v, i);
    } else {
      for (int i = 0; i < space.dimension(); ++i) {
        const Element entry = space.field().frobenius(space.entry(v, i), map.frobenius);
        result = space.add(result, space.multiply(entry, space.add(map.shifts[i], space.unit(i))));
      }
    }
    return result;
  }

  // Finds the orbit of the candidate column `least` under the code's automorphism group, by a
  // breadth-first search. It returns the size of the orbit and stores it in orbit_sizes_[least],
  // and sets the entries of the orbit's other members to 0.
  std::size_t mark_orbit(Vector least) {
    orbit_.assign(1, least);
    orbit_sizes_[least] = 0;
    orbit(
        orbit_, generators_,
        [&](Vector x, const SemilinearMap& g) { return parent_.space.representative(apply(g, x)); },
        [&](Vector x) { return std::exchange(orbit_sizes_[x], 0) != 0; });
    return orbit_sizes_[least] = orbit_.size();
  }

  ColumnWorkspace<Space>& parent_;
  bool is_known_ = false;
  std::vector<SemilinearMap> generators_;
  BigInt order_;
  // For a candidate column x, entry x is the number of candidates in the orbit of x under the
  // code's automorphism group if x is the least of them, and otherwise 0.
  std::vector<std::uint32_t> orbit_sizes_;
  std::vector<Vector> orbit_;
};

}  // namespace codeclass
