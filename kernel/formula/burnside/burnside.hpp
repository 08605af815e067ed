// This file counts, by Burnside's lemma, the orbits of the linear or semilinear group of GF(q)^k on
// the multisets of projective points that span GF(q)^k. These orbits correspond to the equivalence
// classes of k-dimensional codes without zero columns.
#pragma once

#include <optional>
#include <vector>

#include "base/big_int.hpp"
#include "field/field.hpp"

namespace codeclass {

struct PointMultisets {
  const Field* field = nullptr;
  // This is the number of field automorphisms in the group that acts on the points: 1 for the
  // linear group, and e for the semilinear group over GF(p^e).
  int field_automorphisms = 1;
  std::optional<int> max_multiplicity;
  // If this is set, only those multisets of points are counted that miss some hyperplane, and so
  // lie in an affine space. It may be set only over GF(2).
  bool affine = false;
  int max_size = 1;
  int max_rank = 0;
};

// Returns a table whose entry [rank][size] is the number of orbits of the linear or semilinear
// group of GF(q)^rank on the multisets of `size` projective points that span that space and meet
// the conditions in `multisets`.
std::vector<std::vector<BigInt>> count_point_orbits(const PointMultisets& multisets);

// Estimates the seconds that count_point_orbits would take. The estimate comes from a count of
// operations, so it is the same on every machine. It is infinite if q^max_rank >= 2^63.
double point_orbit_seconds(const PointMultisets& multisets);

}  // namespace codeclass
