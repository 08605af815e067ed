// A node of the search for the codes that a prescribed group fixes. It holds such a code, which is
// a submodule of GF(q)^n, and names the composition factor of GF(q)^n that is to be added to it
// next.
#pragma once

#include <optional>

#include "search/prescribed/dimension_bounds.hpp"
#include "search/prescribed/lifts.hpp"
#include "search/tree.hpp"

namespace codeclass {

struct PrescribedNode {
  // This is the index of the prescribed group in the search's list of groups. The list has several
  // under the option automorphismOrder, which tries each type of automorphism of a given prime
  // order.
  int group;
  SeriesPosition position;
  // This is the code built so far. It ends with the orbit of coordinates on which the next
  // composition factor lies. At the root of the search for a group, it has length 0.
  LinearCode code;
  // If this is set, the node is one part of a large expansion: of the numbered words (lifts) that
  // can extend the code, it tries only those in this range.
  std::optional<LiftRange> part = {};

  Node stored() const;
  static PrescribedNode read(const Field& field, const Node& stored);
};

}  // namespace codeclass
