// Let G be the prescribed group. Its centralizer consists of the linear isometries that commute
// with every element of G and use only scalars that the equivalence of codes allows. The
// centralizer permutes the G-invariant codes, so the search needs only one code from each of its
// orbits on them. In the functions below, the code has the coordinates of the orbits 0, ...,
// `orbit` of G.
#pragma once

#include <vector>

#include "base/work.hpp"
#include "search/prescribed/ambient_module.hpp"

namespace codeclass {

// This is a group of automorphisms of a code.
struct SymmetryGroup {
  std::vector<Isometry> generators;
  BigInt order;
};

// Let G be the prescribed group, and let O be the orbit of G with the index `orbit`, which holds
// the last coordinates of the code. Returns the group of the linear automorphisms of the code that
// commute with G and act as the identity on the coordinates of O. Its order is always exact, but if
// some element of G has a field automorphism, the generators may generate only a subgroup.
SymmetryGroup symmetries_fixing_last_orbit(const AmbientModule& module, int orbit,
                                           const LinearCode& code, WorkMeter& meter);

// Returns whether the code passes the parent test of canonical augmentation. The canonical parent
// of a code that the prescribed group G fixes is the code shortened on one orbit of G on the
// coordinates, which is chosen as follows. Take the orbits on which G acts as it does on the last
// one, and keep those to which the restriction of the code has the greatest dimension. Among their
// base coordinates (the possible images of an orbit's first coordinate under the centralizer of G),
// pick one by invariants of the low-weight words, and then by a canonical labelling. The test
// passes if an automorphism of the code in the centralizer of G maps that coordinate to the first
// one of the last orbit.
//
// `rank` is the dimension of the code restricted to its last orbit. If `is_exact` is false, only
// the dimensions of the restrictions are compared, so some codes pass that the full test would
// reject.
bool has_canonical_last_orbit(const AmbientModule& module, int orbit, const LinearCode& code,
                              int rank, bool is_exact, WorkMeter& meter);

// The option `verify` calls this for each code that has_canonical_last_orbit() rejects, since the
// search must then reach the code from another parent. It returns true if the code has a greater
// rank on another coordinate orbit of the prescribed group G than on the last, among the orbits on
// which G acts alike. Otherwise, if `is_exact` is set, it moves each coordinate that could start
// the last orbit to that place, unless an automorphism that commutes with G does so, and returns
// whether one of the resulting codes passes has_canonical_last_orbit().
bool has_other_parent(const AmbientModule& module, int orbit, const LinearCode& code, bool is_exact,
                      WorkMeter& meter);

}  // namespace codeclass
