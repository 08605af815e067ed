// The space GF(q)^n as a module for a prescribed group of isometries, in standard coordinates.
//
// In the standard coordinates, each orbit of the group on the coordinates is a range of consecutive
// positions, and the longest orbits come first. Two orbits have the same "type" if some linear
// isometry from one to the other commutes with the group and uses only scalars that the equivalence
// of codes allows. Orbits of one type are adjacent, and the generators of the group act on them in
// the same way. The composition series of GF(q)^n runs through the orbits in turn, so for each j
// the words that are zero outside the first j orbits form one of its terms.
#pragma once

#include <memory>
#include <vector>

#include "code/composition_series.hpp"

namespace codeclass {

struct AmbientModule {
  // This is an orbit of the prescribed group on the coordinates. It consists of the coordinates
  // start, ..., end - 1. `first_factor` is the index in `factors` of the first composition factor
  // of the module GF(q)^n that lies on these coordinates.
  struct Orbit {
    int start;
    int end;
    int first_factor;
    // This is the index in `orbits` of the first orbit of coordinates of the same type as this one.
    // Two orbits have the same type if the prescribed group acts on them in the same way, scalars
    // included.
    int first_of_type;
    // The isometries that commute with the prescribed group can move the first coordinate of this
    // orbit exactly to those of its coordinates that are at these offsets from `start`. They are
    // called the base coordinates of the orbit.
    std::vector<int> base_offsets;
  };
  struct Factor {
    int orbit;
    // This is the composition factor itself, a simple module for the prescribed group. Its basis
    // words are restricted to the one orbit of coordinates on which the factor lies.
    std::shared_ptr<const CompositionFactor> simple;
  };

  // Builds the module GF(q)^n for the group that the isometries in `given` generate. There must be
  // at least one, and all must lie in `isometries`, the group that defines the equivalence of
  // codes.
  AmbientModule(const Field& ground_field, IsometryGroup isometries,
                const std::vector<Isometry>& given);

  int length() const { return orbits.back().end; }
  const Orbit& orbit_of(int factor) const { return orbits[factors[factor].orbit]; }
  bool starts_orbit(int factor) const {
    return factor == factors.size() || orbit_of(factor).first_factor == factor;
  }

  // Returns an isometry that commutes with the prescribed group and maps `coordinate` to the first
  // coordinate of that group's orbit on the coordinates with the index `last`. It acts on the
  // orbits 0, ..., `last`. `coordinate` must lie in one of those on which the group acts as on the
  // orbit `last`, at one of its Orbit::base_offsets.
  Isometry moving_to_last(int coordinate, int last) const;

  const Field& field;
  IsometryGroup equivalence;
  std::vector<Isometry> generators;
  // This isometry maps the coordinates used here, in which each orbit of the prescribed group is a
  // range of consecutive positions, to the coordinates in which the caller gave the group.
  Isometry to_given;
  bool is_abelian = true;
  std::vector<Orbit> orbits;
  std::vector<Factor> factors;
};

}  // namespace codeclass
