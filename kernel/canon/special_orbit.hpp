// This is the last step of the test by which canonical augmentation accepts or rejects a code,
// called the child, that was made by adding coordinates to a smaller code. The searches that add
// columns and those that add rows share it.
//
// A child is accepted only if one of its new coordinates lies in its special orbit [BBK21, Section
// II]. That is one orbit of its automorphism group on the coordinates, picked in the same way in
// all equivalent codes. A search first ranks the coordinates by values that no isometry changes. If
// several coordinates share the best value, the special orbit is the orbit of the one among them
// that comes first in the canonical form. Two canonical labellings of equivalent codes differ by an
// isometry between the codes, so this choice does not depend on how the child is written.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "canon/canonizer.hpp"

namespace codeclass {

// Decides whether canonical augmentation accepts a code whose coordinates from `first_new` on have
// just been added. `child` is its canonical labelling, and `tied` lists, in any order, all older
// coordinates that the caller's invariants rank as high as the new ones. Among the new and the tied
// coordinates, take the one that comes first in the canonical form. Returns whether its orbit under
// the automorphism group contains a new coordinate.
inline bool new_coordinate_is_special(const Labelling& child, std::span<const int> tied,
                                      int first_new) {
  const std::vector<int>& place = child.to_canonical.permutation;
  auto first = std::min_element(place.begin() + first_new, place.end()) - place.begin();
  for (const int i : tied) {
    if (place[i] < place[first]) first = i;
  }
  return std::find(child.orbits.begin() + first_new, child.orbits.end(), child.orbits[first]) !=
         child.orbits.end();
}

}  // namespace codeclass
